"""What is scored in a sentence, as sets of facts. Each measure compares the gold set with the test set."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

from ccgconv.core.dependencies.extraction import SentenceDependencies
from ccgconv.core.derivation import Derivation, as_token, leaves
from ccgconv.core.escapes import comparable
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.relations import Relation
from ccgconv.core.spans import spans
from ccgconv.core.tree import Tree

Facts = dict[str, set[tuple[Any, ...]]]

# What evalb leaves out, told by the word since preprocessing changes tags.
_PUNCTUATION = re.compile("""[-,.:;?!'"`‘’“”«»…–—]+""")
_ROOTS = frozenset({"", "ROOT", "TOP", "S1"})
_NO_WORDS = frozenset({"-NONE-", "CODE", "``", "''", '"'})
_ANNOTATION = re.compile("(?<=.)[-=|].*")


def derivation_facts(derivation: Derivation) -> Facts:
    steps, words = spans(derivation), leaves(derivation)
    arcs = {
        (dependant, head, step.children[1 - side].category, step.children[side].category, step.category)
        for step, _, _, head, dependant, _ in steps
        if dependant is not None
        for side in [min(step.head, 1)]
    }
    digits = {(span.start, span.end, span.step.category): span.step.head for span in reversed(steps)}
    return {
        "supertags": {(at, leaf.category.text) for at, leaf in enumerate(words)},
        "tags": {(at, leaf.tag) for at, leaf in enumerate(words)},
        "brackets": set(digits),
        "unlabelled_brackets": {bracket[:2] for bracket in digits},
        "head_digits": {(*bracket, digit) for bracket, digit in digits.items()},
        "head_words_phs": arcs,
        "head_words_s": {arc[:3] for arc in arcs},
        "head_words": {arc[:2] for arc in arcs},
    }


def dependency_facts(sentence: SentenceDependencies) -> Facts:
    marked = {(link.argument, link.functor, link.category, link.slot, link.reach) for link in sentence.dependencies}
    return {
        "labelled": {link[:4] for link in marked},
        "unlabelled": {link[:2] for link in marked},
        "marked": set(marked),
    }


def relation_facts(relations: Sequence[Relation]) -> Facts:
    """Relations name words and not positions, so one that occurs twice counts twice."""
    plain = [
        (type, comparable(head), comparable(dependant), detail.lower()) for type, head, dependant, detail in relations
    ]
    return {"relations": _with_copies([relation[:3] for relation in plain]), "relations_in_detail": _with_copies(plain)}


def _with_copies(facts: Sequence[tuple[Any, ...]]) -> set[tuple[Any, ...]]:
    return {(*fact, copy) for fact, count in Counter(facts).items() for copy in range(count)}


def scored_words(tree: Tree) -> list[Tree]:
    """The tagged words that Parseval counts."""
    return _phrases(tree, ())[0]


def tree_facts(tree: Tree, ignored: Collection[str] = ()) -> Facts:
    """As evalb does, a phrase counts as often as it occurs, with no function tags, and PRT is ADVP."""
    words, phrases = _phrases(tree, ignored)
    return {
        "tags": {(at, word.label) for at, word in enumerate(words)},
        "brackets": _with_copies(phrases),
        "unlabelled_brackets": _with_copies([phrase[:2] for phrase in phrases]),
    }


def _phrases(tree: Tree, ignored: Collection[str]) -> tuple[list[Tree], list[tuple[int, int, str]]]:
    allow_deep_trees()
    words: list[Tree] = []
    phrases = []

    def walk(node: Tree) -> None:
        start, label = len(words), _ANNOTATION.sub("", node.label)
        if node.label in _NO_WORDS:
            return
        if node.word is not None and not _PUNCTUATION.fullmatch(node.word):
            words.append(Tree(node.label, word=as_token(node.word)))
        for child in node.children:
            walk(child)
        if node.children and len(words) > start and label not in _ROOTS and label not in ignored:
            phrases.append((start, len(words), "ADVP" if label == "PRT" else label))

    walk(tree)
    return words, phrases
