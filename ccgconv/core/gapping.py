"""Finds, in the full conjunct of a gapped coordination, the phrases that the remnants stand for."""

from __future__ import annotations

from collections.abc import Iterator

from ccgconv.core.category import BACKWARD, FORWARD, Category, Functor, is_atom, is_predicate, matches, spine
from ccgconv.core.combinators import coordination, gapping
from ccgconv.core.derivation import Derivation, Step

_AUXILIARY_COMPLEMENTS = frozenset({"b", "to", "ng", "pt", "pss"})


def first_conjunct(node: Derivation) -> Derivation:
    """The clause with the verb, under any number of gapped conjuncts."""
    while isinstance(node, Step) and len(node.children) == 2:
        left, right = (child.category for child in node.children)
        if coordination(left, right) or not gapping(left, right):
            break
        node = node.children[0]
    return node


def correlates(clause: Derivation, missing: Category) -> list[Derivation | None]:
    """For each argument of the missing verb, from the outermost in, the phrase that fills it in `clause`."""
    arguments = list(_arguments(clause))
    # A remnant can also stand for the object of a preposition: "at 5 in May and 6 in June".
    inside = [pair for _, phrase in arguments if is_atom(phrase.category, "PP") for pair in _arguments(phrase)]
    candidates = inside + arguments
    found: list[Derivation | None] = []
    for functor in reversed(spine(missing)):
        fitting = [
            pair for pair in candidates if pair[0] == functor.slash and matches(pair[1].category, functor.argument)
        ]
        # The verb's first object is the last one that a walk from the top meets.
        found.append(fitting[-1][1] if fitting else None)
        candidates = [pair for pair in candidates if pair[1] is not found[-1]]
    return found


def main_verb_phrase(clause: Derivation) -> Derivation:
    """The lowest verb phrase under the clause's auxiliaries."""
    phrases = [argument for slash, argument in _arguments(clause) if slash == FORWARD and _is_verb_phrase(argument)]
    return phrases[-1] if phrases else clause


def _is_verb_phrase(node: Derivation) -> bool:
    return is_predicate(node.category) and node.category.target.feature in _AUXILIARY_COMPLEMENTS


def _arguments(node: Derivation) -> Iterator[tuple[str, Derivation]]:
    """The arguments along the head path from the top, and then those of its last verb phrase complement."""
    lower = None
    while isinstance(node, Step):
        position = min(node.head, len(node.children) - 1)
        head, other = node.children[position], node.children[position - 1]
        slash, functor = (FORWARD, BACKWARD)[position], head.category
        takes_other = (
            isinstance(functor, Functor) and functor.slash == slash and matches(functor.argument, other.category)
        )
        if other is not head and takes_other and not other.category.marks.conj:
            yield slash, other
            lower = lower or (other if slash == FORWARD and _is_verb_phrase(other) else None)
        node = head
    if lower:
        yield from _arguments(lower)
