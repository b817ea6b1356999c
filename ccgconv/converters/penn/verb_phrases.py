"""Finds the verbs of a clause or a verb phrase."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import CONJUNCT, HEAD, Node
from ccgconv.core.penn_tags import FINITE_VERBS, VERBS


def main_verbs(node: Node) -> list[Node]:
    """The verb that heads a verb phrase or a clause, or one for each conjunct."""
    if node.word:
        return [node] if node.label in VERBS else []
    if node.is_coordination():
        conjuncts = [child for child in node.children if child.role in (HEAD, CONJUNCT)]
        return [verb for conjunct in conjuncts for verb in main_verbs(conjunct)]
    for child in node.children:
        if child.label in VERBS:
            return main_verbs(child)
    phrases = [child for child in node.children if child.label == "VP"]
    unfronted = [phrase for phrase in phrases if "TPC" not in phrase.tags]
    return main_verbs((unfronted or phrases)[0]) if phrases else []


def is_finite(node: Node) -> bool:
    return any(verb.label in FINITE_VERBS for verb in main_verbs(node))


def verb_of(phrase: Node) -> Node | None:
    """The last verb among the phrase's own words."""
    verb = None
    for child in phrase.children:
        if child.label in VERBS:
            verb = child
    return verb


def lowest_verb_phrase(clause: Node) -> Node | None:
    for child in clause.children:
        if child.label == "VP":
            return lowest_verb_phrase(child) or child
    return None


def is_auxiliary(word: Node) -> bool:
    return word.label in ("MD", "TO") or word.spelling in words.AUXILIARIES


def has_subject_and_verb(parts: list[Node]) -> bool:
    labels = [part.label for part in parts]
    return "VP" in labels and "NP" in labels[: labels.index("VP")] and is_finite(parts[labels.index("VP")])
