"""The combinators of CCG, each a pure function that gives the result, or None if it does not apply."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum
from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    Category,
    Functor,
    Marks,
    S,
    backward,
    forward,
    is_atom,
    is_punctuation,
    matches,
    spine,
    with_conj,
)
from ccgconv.core.categories.hats import hats, with_hat


class Rule(Enum):
    """What licenses a step of a derivation. The value is the rule's name in reports."""

    FORWARD_APPLICATION = ">"
    BACKWARD_APPLICATION = "<"
    FORWARD_COMPOSITION = ">B"
    BACKWARD_COMPOSITION = "<B"
    FORWARD_CROSSED_COMPOSITION = ">Bx"
    BACKWARD_CROSSED_COMPOSITION = "<Bx"
    GENERALISED_FORWARD_COMPOSITION = ">Bn"
    GENERALISED_BACKWARD_COMPOSITION = "<Bn"
    FORWARD_SUBSTITUTION = ">S"
    BACKWARD_SUBSTITUTION = "<S"
    FORWARD_CROSSED_SUBSTITUTION = ">Sx"
    BACKWARD_CROSSED_SUBSTITUTION = "<Sx"
    FORWARD_RAISING = ">T"
    BACKWARD_RAISING = "<T"
    CONJUNCTION = "conjunction"
    COORDINATION = "coordination"
    LEFT_PUNCTUATION = "left-punctuation"
    RIGHT_PUNCTUATION = "right-punctuation"
    GAPPING = "gapping"
    UNHAT = "unhat"
    # The kinds of step in grammars/type_changes.txt.
    TYPE_CHANGE = "type-change"
    TOPICALISATION = "topicalisation"
    COMMA_TYPE_CHANGE = "comma-type-change"
    UNLIKE_COORDINATION = "unlike-coordination"
    FLAT_CONJUNCTION = "flat-conjunction"
    UD_TYPE_CHANGE = "ud-type-change"

    # Enum's own hash is Python code, and rules are dictionary keys in the hottest loops.
    __hash__ = object.__hash__


Combinator = Callable[[Category, Category], Category | None]


def is_raised(category: Category) -> bool:
    r"""`T/(T\X)` or `T\(T/X)`."""
    return (
        isinstance(category, Functor)
        and isinstance(category.argument, Functor)
        and category.argument.result is category.result
        and category.argument.slash != category.slash
    )


@cache
def _arguments_supplied(functor: Functor) -> int | None:
    """For a functor that hands back its own argument, how many of that argument's arguments it fills.

    A modifier fills none, a raised category one, and a cluster of raised categories several.
    """
    if functor.is_modifier:
        return 0
    if is_raised(functor):
        return 1
    results = [part.result for part in reversed(spine(functor.argument))]
    is_featureless = functor.target is S and functor.result in results
    return results.index(functor.result) + 1 if is_featureless else None


def _apply(functor: Category, slash: str, argument: Category) -> Category | None:
    if not isinstance(functor, Functor) or functor.slash != slash or functor.marks.conj or argument.marks.conj:
        return None
    if functor.marks.hat or not matches(functor.argument, argument):
        return None
    supplied = _arguments_supplied(functor)
    if supplied is None:
        return functor.result if hats(argument) == hats(functor.argument) else None
    # Such a functor has no features or hats of its own: it passes on those that it meets.
    for _ in range(supplied):
        if not isinstance(argument, Functor) or argument.marks.hat:
            return None
        argument = argument.result
    return argument


def compose(functor: Category, slash: str, other: Category, degree: int) -> Category | None:
    """Apply `functor` to what is left of `other` without its last `degree` arguments, and put them back.

    A hat on the whole of either category goes to the whole of the result.
    """
    if degree == 0:
        return _apply(functor, slash, other)
    if not isinstance(other, Functor) or other.marks.conj or (functor.marks.hat and other.marks.hat):
        return None
    result = compose(with_hat(functor, 0, None), slash, other.result, degree - 1)
    return result and Functor(result, other.slash, other.argument, Marks(hat=functor.marks.hat or other.marks.hat))


def _composition(slash: str, passed_slash: str) -> Combinator:
    def combinator(left: Category, right: Category) -> Category | None:
        functor, other = (left, right) if slash == FORWARD else (right, left)
        if isinstance(other, Functor) and other.slash == passed_slash:
            return compose(functor, slash, other, 1)
        return None

    return combinator


def _generalised_composition(slash: str) -> Combinator:
    def combinator(left: Category, right: Category) -> Category | None:
        functor, other = (left, right) if slash == FORWARD else (right, left)
        degree = len(spine(other)) - len(spine(functor.argument)) if isinstance(functor, Functor) else 0
        return compose(functor, slash, other, degree) if degree > 1 else None

    return combinator


def _substitution(slash: str, shared_slash: str) -> Combinator:
    def substitute(left: Category, right: Category) -> Category | None:
        functor, other = (left, right) if slash == FORWARD else (right, left)
        if not (isinstance(functor, Functor) and isinstance(other, Functor)) or functor.marks.conj:
            return None
        if functor.marks.hat or functor.result.marks.hat:
            return None
        if functor.slash == other.slash == shared_slash and matches(functor.argument, other.argument):
            return compose(functor.result, slash, other, 1)
        return None

    return substitute


def forward_application(left: Category, right: Category) -> Category | None:
    """`X/Y  Y  =>  X`"""
    return _apply(left, FORWARD, right)


def backward_application(left: Category, right: Category) -> Category | None:
    r"""`Y  X\Y  =>  X`"""
    return _apply(right, BACKWARD, left)


def conjunction(left: Category, right: Category) -> Category | None:
    """`conj  X  =>  X[conj]`. A comma, semicolon or dash can be the conjunction."""
    return with_conj(right) if left is CONJ or is_atom(left, ",", ";", ":") else None


def coordination(left: Category, right: Category) -> Category | None:
    """`X  X[conj]  =>  X`"""
    are_alike = matches(left, right) and hats(left) == hats(right)
    return left if right.marks.conj and not left.marks.conj and are_alike else None


def left_punctuation(left: Category, right: Category) -> Category | None:
    """`,  X  =>  X`"""
    return right if is_punctuation(left) and not left.marks.conj else None


def right_punctuation(left: Category, right: Category) -> Category | None:
    """`X  ,  =>  X`"""
    return left if is_punctuation(right) and not right.marks.conj else None


def gapping(left: Category, right: Category) -> Category | None:
    """`X  Y[conj]  =>  X`, where X is a clause or a verb phrase and Y a cluster of remnants that lacks its verb."""
    if not (right.marks.conj and isinstance(right, Functor)) or left.marks.conj:
        return None
    lacks_verb = isinstance(right.argument, Functor) and right.argument.target.name == "S"
    is_cluster = lacks_verb and right.target.name == "S" and right.target.feature in ("", "adj")
    return left if is_cluster and left.target.name == "S" else None


def raise_forward(category: Category, over: Category) -> Functor:
    r"""`X  =>  T/(T\X)`"""
    return forward(over, backward(over, category))


def raise_backward(category: Category, over: Category) -> Functor:
    r"""`X  =>  T\(T/X)`"""
    return backward(over, forward(over, category))


# Where two rules give the same result, the earlier one names the step.
COMBINATORS: dict[Rule, Combinator] = {
    Rule.FORWARD_APPLICATION: forward_application,
    Rule.BACKWARD_APPLICATION: backward_application,
    Rule.LEFT_PUNCTUATION: left_punctuation,
    Rule.RIGHT_PUNCTUATION: right_punctuation,
    Rule.CONJUNCTION: conjunction,
    Rule.COORDINATION: coordination,
    Rule.FORWARD_COMPOSITION: _composition(FORWARD, FORWARD),
    Rule.BACKWARD_COMPOSITION: _composition(BACKWARD, BACKWARD),
    Rule.BACKWARD_CROSSED_COMPOSITION: _composition(BACKWARD, FORWARD),
    Rule.FORWARD_CROSSED_COMPOSITION: _composition(FORWARD, BACKWARD),
    Rule.GENERALISED_FORWARD_COMPOSITION: _generalised_composition(FORWARD),
    Rule.GENERALISED_BACKWARD_COMPOSITION: _generalised_composition(BACKWARD),
    Rule.FORWARD_SUBSTITUTION: _substitution(FORWARD, FORWARD),
    Rule.BACKWARD_SUBSTITUTION: _substitution(BACKWARD, BACKWARD),
    Rule.FORWARD_CROSSED_SUBSTITUTION: _substitution(FORWARD, BACKWARD),
    Rule.BACKWARD_CROSSED_SUBSTITUTION: _substitution(BACKWARD, FORWARD),
    Rule.GAPPING: gapping,
}


def combine(left: Category, right: Category) -> list[tuple[Rule, Category]]:
    """Every way in which a combinator joins the two categories, with its result."""
    return [(rule, result) for rule, combinator in COMBINATORS.items() if (result := combinator(left, right))]
