"""Finds, in the full conjunct of a gapped coordination, the phrases that the remnants stand for."""

from __future__ import annotations

from collections.abc import Iterator

from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, is_atom, is_predicate, matches, spine
from ccgconv.core.derivation import Derivation, Step, nodes
from ccgconv.core.rules.combinators import coordination, gapping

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
    """For each argument of the missing verb, from the outermost in, the phrase that fills it in `clause`.

    A derivation does not record which phrase that is. The subject answers to the first that fits, and the other
    remnants to the last ones, since what is left out is the start of the verb phrase.
    """
    order = {id(node): position for position, node in enumerate(nodes(clause))}
    direct = sorted(_arguments(clause), key=lambda node: order[id(node)])
    # A remnant can also stand for the object of a preposition: "at 5 in May and 6 in June".
    inside = [inner for phrase in direct if is_atom(phrase.category, "PP") for inner in _arguments(phrase)]
    found: list[Derivation | None] = []
    for functor in spine(missing):
        fitting = [
            [node for node in candidates if matches(node.category, functor.argument)] for candidates in (direct, inside)
        ]
        lacks_subject = functor.slash == BACKWARD and isinstance(clause.category, Functor)
        choices = [] if lacks_subject else fitting[0] or fitting[1]
        found.append((choices[0] if functor.slash == BACKWARD else choices[-1]) if choices else None)
        direct, inside = ([node for node in group if node is not found[-1]] for group in (direct, inside))
    return found[::-1]


def main_verb_phrase(clause: Derivation) -> Derivation:
    """The lowest verb phrase under the clause's auxiliaries."""
    phrases = [
        argument
        for argument in _arguments(clause)
        if is_predicate(argument.category) and argument.category.target.feature in _AUXILIARY_COMPLEMENTS
    ]
    return phrases[-1] if phrases else clause


def _arguments(node: Derivation) -> Iterator[Derivation]:
    """The arguments along the head path from the top, and then those of its last predicate."""
    lower = None
    while isinstance(node, Step):
        position = min(node.head, len(node.children) - 1)
        head, other = node.children[position], node.children[position - 1]
        slash, functor = FORWARD if position == 0 else BACKWARD, head.category
        if isinstance(functor, Functor) and other is not head and not other.category.marks.conj:
            if functor.slash == slash and matches(functor.argument, other.category):
                yield other
                lower = lower or (other if slash == FORWARD and is_predicate(other.category) else None)
        node = head
    if lower:
        yield from _arguments(lower)
