"""Eisner's normal form: what composition has made is never the functor of a step in the same direction.

Nor is a phrase raised only to be applied. So a derivation composes and raises only where it must.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from ccgconv.core.categories.category import BACKWARD, FORWARD, Category
from ccgconv.core.rules.combinators import Rule, compose
from ccgconv.core.rules.heads import yields_head
from ccgconv.core.rules.naming import find_rule
from ccgconv.rebank.incremental.skeleton import Binary, Phrase, Unary, Unit, slash_and_degree
from ccgconv.rebank.recategorising import UnclearError

_OPPOSITE = {FORWARD: BACKWARD, BACKWARD: FORWARD}


@dataclass(slots=True)
class _Open:
    """A phrase that the functor before it composes with, and how many of the arguments that it hands up are due."""

    phrase: Phrase
    due: int


def normal_form(phrase: Phrase) -> Phrase:
    """Raises `UnclearError` if a new step would have no rule, or another rule than it should."""
    if isinstance(phrase, Unit):
        return phrase
    if isinstance(phrase, Unary):
        return Unary(phrase.category, normal_form(phrase.child))
    if phrase.slash and _has_composed_functor(phrase):
        return _unwound(phrase)
    left, right = normal_form(phrase.left), normal_form(phrase.right)
    step = Binary(phrase.category, left, right, phrase.head, phrase.slash, phrase.degree)
    if step.slash and (_is_composed(step.functor, step.slash) or _is_raised_in_vain(step.functor, step.degree)):
        return _combined(step.functor, step.slash, step.other, step.degree, step.category)
    return step


def _has_composed_functor(step: Binary) -> bool:
    functor = step.functor
    while isinstance(functor, Binary) and functor.slash == step.slash:
        if functor.degree:
            return True
        functor = functor.functor
    return False


def _unwound(top: Binary) -> Phrase:
    """Read a chain of compositions from its first functor on, and keep each composed phrase open until it is whole.

    Rotating one step at a time would take time that grows with the square of the chain.
    """
    slash, steps = top.slash, []
    innermost: Phrase = top
    while isinstance(innermost, Binary) and innermost.slash == slash:
        steps.append(innermost)
        innermost = innermost.functor
    stack = [_Open(normal_form(innermost), 0)]
    pending = [(step.other, step.degree) for step in steps]

    def close(category: Category | None = None) -> None:
        last = stack.pop()
        stack[-1].phrase = _combined(stack[-1].phrase, slash, last.phrase, last.due, category)
        stack[-1].due += last.due - 1

    while pending:
        phrase, degree = pending.pop()
        if degree and isinstance(phrase, Binary) and phrase.slash == slash and phrase.degree <= degree:
            pending += [(phrase.other, phrase.degree), (phrase.functor, degree - phrase.degree + 1)]
            continue
        stack.append(_Open(normal_form(phrase), degree))
        while pending and len(stack) > 1 and not stack[-1].due:
            close()
    while len(stack) > 1:
        close(top.category if len(stack) == 2 else None)
    return stack[0].phrase


def _is_composed(phrase: Phrase, slash: str) -> bool:
    return isinstance(phrase, Binary) and phrase.slash == slash and phrase.degree > 0


def _is_raised_in_vain(functor: Phrase, degree: int) -> bool:
    if degree or not isinstance(functor, Unary):
        return False
    return find_rule(functor.category, functor.child.category) in (Rule.FORWARD_RAISING, Rule.BACKWARD_RAISING)


def _combined(functor: Phrase, slash: str, other: Phrase, degree: int, category: Category | None = None) -> Phrase:
    """Two phrases in normal form as one."""
    if isinstance(functor, Binary) and _is_composed(functor, slash):
        inner = _combined(functor.other, slash, other, degree)
        return _combined(functor.functor, slash, inner, functor.degree - 1 + degree, category)
    if isinstance(functor, Unary) and _is_raised_in_vain(functor, degree):
        return _combined(other, _OPPOSITE[slash], functor.child, 0, category)
    category, head = _category_and_head(functor.category, slash, other.category, degree, category)
    left, right = (functor, other) if slash == FORWARD else (other, functor)
    return Binary(category, left, right, head, slash, degree)


@cache
def _category_and_head(
    functor: Category, slash: str, other: Category, degree: int, given: Category | None
) -> tuple[Category, int]:
    category = given or compose(functor, slash, other, degree)
    left, right = (functor, other) if slash == FORWARD else (other, functor)
    if category is None or slash_and_degree(category, left, right) != (slash, degree):
        raise UnclearError
    is_functor_head = not yields_head(functor)
    return category, int(is_functor_head != (slash == FORWARD))
