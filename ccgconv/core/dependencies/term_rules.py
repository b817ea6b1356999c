"""How each rule builds the term of a step from the terms of its children."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ccgconv.core.categories.category import (
    FORWARD,
    Category,
    Functor,
    Reach,
    is_atom,
    is_predicate,
    is_punctuation,
    matches,
    spine,
)
from ccgconv.core.categories.modifiers import with_modifier_featureless
from ccgconv.core.dependencies.cells import LongRange, Term
from ccgconv.core.dependencies.terms import (
    ARGUMENT,
    HEAD,
    RESULT,
    blank_term,
    connect,
    coordinate,
    headed_term,
    share,
    with_reach,
)
from ccgconv.core.derivation import Derivation, Step
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.type_changes import type_change

# A unary step gets its child's term twice.
TermRule = Callable[[Step, Term, Term], Term]


def _forward_application(step: Step, left: Term, right: Term) -> Term:
    _, result, argument = left
    assert result and argument
    connect(argument, right)
    return result


def _backward_application(step: Step, left: Term, right: Term) -> Term:
    _, result, argument = right
    assert result and argument
    connect(argument, left)
    return result


def _compose(step: Step, functor: Term, other: Term, degree: int) -> Term:
    """`degree` counts the arguments of `other` that are passed up."""
    if degree == 0:
        return _forward_application(step, functor, other)
    other_head, other_result, passed_up = other
    assert other_result
    result = _compose(step, functor, other_result, degree - 1)
    # A modifier leaves the head as it was; any other functor heads what it composes with.
    is_modifier = functor[RESULT] is functor[ARGUMENT]
    return other_head if is_modifier else result[HEAD], result, passed_up


def _degree(step: Step, functor: Derivation) -> int:
    arguments_left = len(spine(functor.category)) - 1
    return len(spine(step.category)) - arguments_left


def _forward_composition(step: Step, left: Term, right: Term) -> Term:
    functor, _ = step.children
    return _compose(step, left, right, _degree(step, functor))


def _backward_composition(step: Step, left: Term, right: Term) -> Term:
    _, functor = step.children
    return _compose(step, right, left, _degree(step, functor))


def _forward_substitution(step: Step, left: Term, right: Term) -> Term:
    """(X/Y)/Z and Y/Z give X/Z: X/Y composes with Y/Z, and the two share Z."""
    _, functor, left_wants = left
    right_wants = right[ARGUMENT]
    assert isinstance(step.category, Functor) and functor and left_wants and right_wants
    head, result, _ = _compose(step, functor, right, degree=1)
    return head, result, share(step.category.argument, right_wants, left_wants)


def _backward_substitution(step: Step, left: Term, right: Term) -> Term:
    return _forward_substitution(step, right, left)


def _raising(step: Step, child: Term, _: Term) -> Term:
    assert isinstance(step.category, Functor)
    result = blank_term(step.category.result)
    return child[HEAD], result, ([], result, child)


def _topicalisation(step: Step, child: Term, _: Term) -> Term:
    return _raising(step, with_reach(child, Reach.UNBOUNDED), child)


def _coordination(step: Step, left: Term, right: Term) -> Term:
    return coordinate(step.category, left, right)


def _changed(parent: Category, child: Category, term: Term) -> Term:
    """The term of a type change. A modifier hands what it modifies to a predicate that lacks it."""
    if _keeps_term(parent, child):
        return term
    changed = headed_term(parent, term[HEAD])
    modified, missing = changed[ARGUMENT], term[ARGUMENT]
    if not (isinstance(parent, Functor) and isinstance(child, Functor) and modified and missing):
        return changed
    gap = missing[HEAD]
    if is_atom(parent.argument, "NP", "N"):
        if child.slash == FORWARD and is_atom(child.argument, "NP"):
            gap.append(LongRange(Reach.UNBOUNDED, modified[HEAD]))  # "the net she mended _"
        elif is_predicate(child) and child.target.feature not in ("to", "dcl", "b"):
            gap.append(LongRange(Reach.BOUNDED, modified[HEAD]))  # "the net _ lying there"
    elif is_predicate(child):
        if is_predicate(parent.argument) and (subject := modified[ARGUMENT]):
            gap.append(LongRange(Reach.BOUNDED, subject[HEAD]))  # "she left _ singing"
    elif is_atom(child.argument, "S") and parent.target.name == "S":
        gap.append(modified[HEAD])  # ", she said ," reports the clause that it interrupts
    return changed


@cache
def _keeps_term(parent: Category, child: Category) -> bool:
    """Whether the change only renames atoms, as from N to NP."""
    becomes_modifier = parent.is_modifier and not child.is_modifier
    return _slashes(parent) == _slashes(child) and not becomes_modifier


def _slashes(category: Category) -> list[tuple[str, int]]:
    """For each argument, its side and how many arguments it has itself."""
    return [(functor.slash, len(spine(functor.argument))) for functor in spine(category)]


def _type_change(step: Step, left: Term, right: Term) -> Term:
    first, last = step.children[0].category, step.children[-1].category
    if last.marks.conj:  # it is coordinated with what it will be given
        partner = blank_term(last)
        return right[HEAD], coordinate(last, partner, right), partner
    parent = with_modifier_featureless(step.category)
    if is_punctuation(first):
        return _changed(parent, last, right)
    return _changed(parent, first, left)


def _unlike_coordination(step: Step, _: Term, right: Term) -> Term:
    _conjunction, conjunct = step.children
    return _changed(step.category, conjunct.category, right)


def _unhat(step: Step, child: Term, _: Term) -> Term:
    """The same as the type change that the hat stands for."""
    is_topic = type_change(step.category, step.children[0].category) is Rule.TOPICALISATION
    return (_topicalisation if is_topic else _type_change)(step, child, child)


def _left(step: Step, left: Term, right: Term) -> Term:
    return left


def _right(step: Step, left: Term, right: Term) -> Term:
    return right


def unlicensed(step: Step, left: Term, right: Term) -> Term:
    """With no rule to go by, the head child keeps its term if it keeps its category, and else its head."""
    child, term = (step.children[-1], right) if step.head else (step.children[0], left)
    return term if matches(step.category, child.category) else headed_term(step.category, term[HEAD])


TERM_RULES: dict[Rule, TermRule] = {
    Rule.FORWARD_APPLICATION: _forward_application,
    Rule.BACKWARD_APPLICATION: _backward_application,
    Rule.FORWARD_COMPOSITION: _forward_composition,
    Rule.FORWARD_CROSSED_COMPOSITION: _forward_composition,
    Rule.GENERALISED_FORWARD_COMPOSITION: _forward_composition,
    Rule.BACKWARD_COMPOSITION: _backward_composition,
    Rule.BACKWARD_CROSSED_COMPOSITION: _backward_composition,
    Rule.GENERALISED_BACKWARD_COMPOSITION: _backward_composition,
    Rule.FORWARD_SUBSTITUTION: _forward_substitution,
    Rule.FORWARD_CROSSED_SUBSTITUTION: _forward_substitution,
    Rule.BACKWARD_SUBSTITUTION: _backward_substitution,
    Rule.BACKWARD_CROSSED_SUBSTITUTION: _backward_substitution,
    Rule.FORWARD_RAISING: _raising,
    Rule.BACKWARD_RAISING: _raising,
    Rule.TOPICALISATION: _topicalisation,
    Rule.CONJUNCTION: _right,
    Rule.FLAT_CONJUNCTION: _right,
    Rule.COORDINATION: _coordination,
    Rule.UNLIKE_COORDINATION: _unlike_coordination,
    Rule.LEFT_PUNCTUATION: _right,
    Rule.RIGHT_PUNCTUATION: _left,
    Rule.TYPE_CHANGE: _type_change,
    Rule.COMMA_TYPE_CHANGE: _type_change,
    Rule.UNHAT: _unhat,
    Rule.UD_TYPE_CHANGE: _type_change,
}
