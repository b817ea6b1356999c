"""The steps by which two neighbouring categories can join, if one of them may first change type."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP,
    Atom,
    Category,
    Functor,
    S,
    backward,
    forward,
    is_atom,
    spine,
    with_conj,
)
from ccgconv.core.categories.modifiers import featureless, modifier
from ccgconv.core.derivation import Derivation, Step
from ccgconv.core.rules.combinators import Rule, combine, is_raised, raise_forward
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.spans import rule_of

_DECLARATIVE = Atom("S", "dcl")
OWN_TYPE_CHANGES = (NP, _DECLARATIVE, backward(_DECLARATIVE, NP))
"""What a phrase may change to whatever stands beside it."""

_COMPOSITIONS = {
    ">": (Rule.FORWARD_COMPOSITION, Rule.FORWARD_CROSSED_COMPOSITION, Rule.GENERALISED_FORWARD_COMPOSITION),
    "<": (Rule.BACKWARD_COMPOSITION, Rule.BACKWARD_CROSSED_COMPOSITION, Rule.GENERALISED_BACKWARD_COMPOSITION),
}
_APPLICATIONS = (Rule.FORWARD_APPLICATION, Rule.BACKWARD_APPLICATION)
_MOST_ARGUMENTS = 6


@cache
def joinings(left: Category, right: Category) -> tuple[tuple[Rule, Category], ...]:
    """Each result of a combinator, with the rule that `validate` would name."""
    results = dict.fromkeys(_without_determiner_feature(result) for _, result in combine(left, right))
    named = ((find_rule(result, left, right), result) for result in results if len(spine(result)) <= _MOST_ARGUMENTS)
    return tuple((rule, result) for rule, result in named if rule)


def _without_determiner_feature(category: Category) -> Category:
    return NP if category is Atom("NP", "nb") else category


@cache
def type_changes_beside(own: Category, slash: str, neighbour: Category) -> tuple[Category, ...]:
    """The categories that a type change may give a phrase, to join the neighbour that `slash` leans to."""
    return tuple(category for category in dict.fromkeys(_wanted(own, slash, neighbour)) if category is not own)


def _wanted(own: Category, slash: str, neighbour: Category) -> Iterator[Category]:
    if slash == BACKWARD and not neighbour.marks.conj:
        yield with_conj(neighbour)
    if own.marks.conj:
        yield with_conj(own, False)
    if neighbour.marks.conj:
        return
    if is_atom(neighbour.target, "S", "NP", "N"):
        yield modifier(neighbour, slash)
    if slash == FORWARD and isinstance(neighbour, Functor) and neighbour.slash == FORWARD:
        slots = spine(neighbour)
        if len(slots) > 1 and slots[0].slash == BACKWARD:
            yield raise_forward(own, featureless(slots[0].result))  # "the house that she built"
        yield forward(S, forward(S, own))  # "this house, she built"


def is_normal_form(rule: Rule, left: Derivation, right: Derivation) -> bool:
    """Composition and raising are only for what application cannot do, as in Eisner's normal form."""
    direction = rule.value[0]
    if direction not in _COMPOSITIONS:
        return True
    functor, other = (left, right) if direction == ">" else (right, left)
    made_by = rule_of(functor) if isinstance(functor, Step) else None
    if rule in _APPLICATIONS:
        is_cluster = is_raised(functor.category) and direction == "<"
        return made_by is not Rule.FORWARD_RAISING and (made_by not in _COMPOSITIONS[direction] or is_cluster)
    both_modify = functor.category.is_modifier and other.category.is_modifier
    return made_by not in _COMPOSITIONS[direction] and not both_modify
