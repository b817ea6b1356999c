"""The steps by which two neighbouring categories can join, if one of them may first change type."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ccgconv.core.categories.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    NP,
    Atom,
    Category,
    Functor,
    S,
    backward,
    forward,
    is_atom,
    is_punctuation,
    spine,
    with_conj,
)
from ccgconv.core.categories.modifiers import featureless, modifier
from ccgconv.core.derivation import Derivation, Step
from ccgconv.core.rules.combinators import Rule, combine, is_raised, raise_forward
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.spans import rule_of
from ccgconv.rebank.correcting.costs import step_cost

_DECLARATIVE = Atom("S", "dcl")
OWN_TYPE_CHANGES = (NP, _DECLARATIVE, backward(_DECLARATIVE, NP))
"""What a phrase may change to whatever stands beside it."""

_COMPOSITIONS = {
    ">": (Rule.FORWARD_COMPOSITION, Rule.FORWARD_CROSSED_COMPOSITION, Rule.GENERALISED_FORWARD_COMPOSITION),
    "<": (Rule.BACKWARD_COMPOSITION, Rule.BACKWARD_CROSSED_COMPOSITION, Rule.GENERALISED_BACKWARD_COMPOSITION),
}
_APPLICATIONS = (Rule.FORWARD_APPLICATION, Rule.BACKWARD_APPLICATION)
_BINARY_TYPE_CHANGES = (Rule.COMMA_TYPE_CHANGE, Rule.UNLIKE_COORDINATION, Rule.FLAT_CONJUNCTION)
_MOST_ARGUMENTS = 6

Shape = tuple[Category, ...]
"""What a phrase's type changes depend on: its category, and its children's if one is a comma or a conjunction."""


class TypeChange(NamedTuple):
    category: Category
    rule: Rule
    cost: float
    is_unary: bool
    """If not, it gives another result to a step that has a comma or a conjunction."""


@cache
def joinings(left: Category, right: Category) -> tuple[tuple[Rule, Category], ...]:
    """Each result of a combinator, with the rule that `validate` would name."""
    results = dict.fromkeys(_without_determiner_feature(result) for _, result in combine(left, right))
    named = ((find_rule(result, left, right), result) for result in results if len(spine(result)) <= _MOST_ARGUMENTS)
    return tuple((rule, result) for rule, result in named if rule)


def _without_determiner_feature(category: Category) -> Category:
    return NP if category is Atom("NP", "nb") else category


def shape_of(node: Derivation) -> Shape:
    if isinstance(node, Step) and len(node.children) == 2:
        left, right = node.children
        if is_connective(left.category) or is_connective(right.category):
            return node.category, left.category, right.category
    return (node.category,)


@cache
def type_change_to(new: Category, shape: Shape, is_like_ccgbank: bool) -> TypeChange | None:
    own, *children = shape
    rule = find_rule(new, *children) if children else None
    if rule and rule in _BINARY_TYPE_CHANGES:
        return TypeChange(new, rule, step_cost(rule, new, *children), is_unary=False)
    rule = find_rule(new, own)
    if rule is None or (rule is Rule.UD_TYPE_CHANGE and is_like_ccgbank):
        return None
    return TypeChange(new, rule, step_cost(rule, new, own), is_unary=True)


@cache
def type_changes_beside(shape: Shape, slash: str, neighbour: Category, is_like_ccgbank: bool) -> tuple[TypeChange, ...]:
    """Those by which a phrase might join the neighbour that `slash` leans to."""
    wanted = [category for category in dict.fromkeys(_wanted(shape[0], slash, neighbour)) if category is not shape[0]]
    return tuple(filter(None, (type_change_to(category, shape, is_like_ccgbank) for category in wanted)))


@cache
def is_connective(category: Category) -> bool:
    return category is CONJ or is_punctuation(category)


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
