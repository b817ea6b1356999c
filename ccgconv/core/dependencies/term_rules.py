"""How each rule builds the term of a step from the terms of its children."""

from __future__ import annotations

from collections.abc import Callable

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
from ccgconv.core.dependencies.terms import (
    LongRange,
    Term,
    blank_term,
    connect,
    coordinate,
    headed_term,
    share,
    with_reach,
)
from ccgconv.core.derivation import Step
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
    return _forward_application(step, right, left)


def _compose(step: Step, functor: Term, other: Term, degree: int) -> Term:
    if degree == 0:
        return _forward_application(step, functor, other)
    assert other[1]
    result = _compose(step, functor, other[1], degree - 1)
    # A modifier leaves the head as it was; any other functor heads what it composes with.
    return other[0] if functor[1] is functor[2] else result[0], result, other[2]


def _composition(functor_position: int) -> TermRule:
    def compose(step: Step, *terms: Term) -> Term:
        degree = len(spine(step.category)) - len(spine(step.children[functor_position].category)) + 1
        return _compose(step, terms[functor_position], terms[1 - functor_position], degree)

    return compose


def _substitution(functor_position: int) -> TermRule:
    def substitute(step: Step, *terms: Term) -> Term:
        (_, functor, wanted), other = terms[functor_position], terms[1 - functor_position]
        assert isinstance(step.category, Functor) and functor and wanted and other[2]
        head, result, _ = _compose(step, functor, other, 1)
        return head, result, share(step.category.argument, other[2], wanted)

    return substitute


def _raising(step: Step, child: Term, _: Term) -> Term:
    assert isinstance(step.category, Functor)
    result = blank_term(step.category.result)
    return child[0], result, ([], result, child)


def _topicalisation(step: Step, child: Term, _: Term) -> Term:
    return _raising(step, with_reach(child, Reach.UNBOUNDED), child)


def _coordination(step: Step, left: Term, right: Term) -> Term:
    return coordinate(step.category, left, right)


def _changed(parent: Category, child: Category, term: Term) -> Term:
    """The term of a type change. A modifier hands what it modifies to a predicate that lacks it."""
    if _slashes(parent) == _slashes(child) and (child.is_modifier or not parent.is_modifier):
        return term
    changed = headed_term(parent, term[0])
    modified, missing = changed[2], term[2]
    if not (isinstance(parent, Functor) and isinstance(child, Functor) and modified and missing):
        return changed
    feature = child.target.feature
    if is_atom(parent.argument, "NP", "N"):
        if child.slash == FORWARD and is_atom(child.argument, "NP"):
            missing[0].append(LongRange(Reach.UNBOUNDED, modified[0]))
        elif is_predicate(child) and feature not in ("to", "dcl", "b"):
            missing[0].append(LongRange(Reach.BOUNDED, modified[0]))
    elif is_predicate(child):
        if is_predicate(parent.argument) and modified[2]:
            missing[0].append(LongRange(Reach.BOUNDED, modified[2][0]))
    elif is_atom(child.argument, "S") and parent.target.name == "S":
        missing[0].append(modified[0])  # ", she said ," reports the clause that it interrupts
    return changed


def _slashes(category: Category) -> list[tuple[str, int]]:
    return [(functor.slash, len(spine(functor.argument))) for functor in spine(category)]


def _type_change(step: Step, left: Term, right: Term) -> Term:
    position = -1 if is_punctuation(step.children[0].category) else 0
    return _changed(step.category, step.children[position].category, (left, right)[position])


def _unlike_coordination(step: Step, _: Term, right: Term) -> Term:
    return _changed(step.category, step.children[1].category, right)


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
    position = -1 if step.head else 0
    term = (left, right)[position]
    return term if matches(step.category, step.children[position].category) else headed_term(step.category, term[0])


TERM_RULES: dict[Rule, TermRule] = {
    Rule.FORWARD_APPLICATION: _forward_application,
    Rule.BACKWARD_APPLICATION: _backward_application,
    Rule.FORWARD_COMPOSITION: _composition(0),
    Rule.FORWARD_CROSSED_COMPOSITION: _composition(0),
    Rule.GENERALISED_FORWARD_COMPOSITION: _composition(0),
    Rule.BACKWARD_COMPOSITION: _composition(1),
    Rule.BACKWARD_CROSSED_COMPOSITION: _composition(1),
    Rule.GENERALISED_BACKWARD_COMPOSITION: _composition(1),
    Rule.FORWARD_SUBSTITUTION: _substitution(0),
    Rule.FORWARD_CROSSED_SUBSTITUTION: _substitution(0),
    Rule.BACKWARD_SUBSTITUTION: _substitution(1),
    Rule.BACKWARD_CROSSED_SUBSTITUTION: _substitution(1),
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
}
