r"""Rotates a derivation in normal form to the left, so that each word joins what precedes it as early as it can.

    she [mended [the net]]    =>    [[she mended] the] net

Functors compose, and an argument that precedes its functor is raised. A head is never raised over its modifier. So a
right modifier or a conjunct keeps its host apart, unless it may attach late, by revealing (Stanojević and Steedman).
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, matches, spine
from ccgconv.core.categories.modifiers import featureless
from ccgconv.core.limits import MAX_PENDING_ARGUMENTS
from ccgconv.core.rules.combinators import Rule, compose, raise_forward
from ccgconv.core.rules.naming import find_rule
from ccgconv.rebank.incremental.skeleton import Binary, Phrase, Unary, Unit, is_adjunct, slash_and_degree


class _Late(NamedTuple):
    """A right modifier or a conjunct that has not been attached yet."""

    phrase: Phrase
    step: Binary
    """The step that attached it in normal form."""
    host: Phrase
    """What had been built of its host. If more has been built on that since, the host must be revealed."""


@dataclass(slots=True)
class _Built:
    phrase: Phrase
    late: list[_Late] = field(default_factory=list)

    def whole(self) -> Phrase:
        built = self.phrase
        for phrase, step, host in self.late:
            if host is self.phrase:
                built = Binary(step.category, built, phrase, step.head, step.slash, step.degree)
            else:
                built = Binary(built.category, built, phrase, 0, is_revealing=True)
        return built


def left_branching(phrase: Phrase, is_revealing: bool = False) -> Phrase:
    return _Rotation(is_revealing).built(phrase).whole()


class _Rotation:
    def __init__(self, is_revealing: bool) -> None:
        self._is_revealing = is_revealing

    def built(self, phrase: Phrase) -> _Built:
        if isinstance(phrase, Unit):
            return _Built(phrase)
        if isinstance(phrase, Unary):
            child = self.built(phrase.child)
            return _Built(Unary(phrase.category, child.phrase), child.late)
        left = self.built(phrase.left)
        if self._is_revealing and _can_be_late(phrase):
            return self._with_late(left, phrase)
        return self._joined(
            Binary(phrase.category, left.whole(), phrase.right, phrase.head, phrase.slash, phrase.degree)
        )

    def _with_late(self, host: _Built, step: Binary) -> _Built:
        right = self.built(step.right)
        host.late += [_Late(right.phrase, step, host.phrase), *right.late]
        return host

    def _joined(self, step: Binary) -> _Built:
        """The step's left child is built already, and its right child is still in normal form."""
        late_steps = []
        while True:
            while self._is_revealing and isinstance(step.right, Binary) and _can_be_late(step.right):
                late_steps.append(step.right)
                step.right = step.right.left
            if not (rotated := _rotated(step)):
                break
            first, step = rotated
            step.left = self._joined(first).whole()
        right = self.built(step.right)
        step.right = right.phrase
        built = _Built(step, right.late)
        for late_step in reversed(late_steps):
            modifier = self.built(late_step.right)
            built.late += [_Late(modifier.phrase, late_step, late_step.left), *modifier.late]
        return built


def _can_be_late(step: Binary) -> bool:
    if step.right.category.marks.conj:
        return not step.category.marks.conj and matches(step.category, step.left.category)
    return step.slash == BACKWARD and is_adjunct(step.right.category) and _is_modifier_phrase(step)


def _is_modifier_phrase(step: Binary) -> bool:
    r"""A verb of saying, `S[dcl]\S[dcl]`, heads its step, and is no modifier."""
    return step.right.category.is_modifier or step.head == 0


def _rotated(step: Binary) -> tuple[Binary, Binary] | None:
    """`A [B C]` as `[A B]` and the step that joins C to that, if both are steps that mean the same."""
    if not isinstance(step.right, Binary):
        return None
    outer, inner = _forward(step), _forward(step.right)
    if outer is None or inner is None or inner.degree > outer.degree:
        return None
    degree = outer.degree - inner.degree + 1
    categories = (outer.left.category, inner.left.category, inner.right.category)
    if not (category := _composed(step.category, *categories, degree, inner.degree)):
        return None
    first = Binary(category, outer.left, inner.left, step.head, FORWARD, degree)
    return first, Binary(step.category, first, inner.right, step.head and inner.head, FORWARD, inner.degree)


def _forward(step: Binary) -> Binary | None:
    """The step with its functor on the left. For that, an argument on the left is raised."""
    if step.slash == FORWARD:
        return step
    if step.slash != BACKWARD or step.degree or _can_be_late(step):
        return None
    raised = _raised(step.category, step.left.category, step.right.category)
    return Binary(step.category, Unary(raised, step.left), step.right, step.head, FORWARD) if raised else None


@cache
def _raised(parent: Category, argument: Category, functor: Category) -> Category | None:
    assert isinstance(functor, Functor)
    raised = raise_forward(functor.argument, featureless(functor.result))
    is_licensed = find_rule(raised, argument) is Rule.FORWARD_RAISING
    return raised if is_licensed and slash_and_degree(parent, raised, functor) == (FORWARD, 0) else None


@cache
def _composed(
    parent: Category, first: Category, second: Category, third: Category, degree: int, next_degree: int
) -> Category | None:
    """The category of the first two, if they compose and then give the parent with the third."""
    category = compose(first, FORWARD, second, degree)
    if category is None or len(spine(category)) > MAX_PENDING_ARGUMENTS:
        return None
    steps = (slash_and_degree(category, first, second), slash_and_degree(parent, category, third))
    return category if steps == ((FORWARD, degree), (FORWARD, next_degree)) else None
