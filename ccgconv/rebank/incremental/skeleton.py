"""A derivation as rotation sees it: without absorbed punctuation, and with each combinator's functor and degree."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache, lru_cache

from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, is_atom, matches, spine
from ccgconv.core.categories.coindexation import slot_with_composition_mark
from ccgconv.core.categories.parser import parse_indexed
from ccgconv.core.derivation import Derivation, Leaf, RevealingStep, Step
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.spans import rule_of
from ccgconv.core.suffixes import is_suffix

_FUNCTOR_SIDES = {
    Rule.FORWARD_APPLICATION: FORWARD,
    Rule.FORWARD_COMPOSITION: FORWARD,
    Rule.FORWARD_CROSSED_COMPOSITION: FORWARD,
    Rule.GENERALISED_FORWARD_COMPOSITION: FORWARD,
    Rule.BACKWARD_APPLICATION: BACKWARD,
    Rule.BACKWARD_COMPOSITION: BACKWARD,
    Rule.BACKWARD_CROSSED_COMPOSITION: BACKWARD,
    Rule.GENERALISED_BACKWARD_COMPOSITION: BACKWARD,
}
_FIXED = ("", 0)


@dataclass(slots=True)
class Unit:
    """A word, or a phrase that must stay as it is, with the punctuation that follows it."""

    category: Category
    node: Derivation
    marks: list[Derivation] = field(default_factory=list)


@dataclass(slots=True)
class Unary:
    category: Category
    child: Phrase


@dataclass(slots=True)
class Binary:
    """`slash` is the functor's, and is empty unless the step applies or composes. Application has degree 0."""

    category: Category
    left: Phrase
    right: Phrase
    head: int
    slash: str = ""
    degree: int = 0
    is_revealing: bool = False

    @property
    def functor(self) -> Phrase:
        return self.left if self.slash == FORWARD else self.right

    @property
    def other(self) -> Phrase:
        return self.right if self.slash == FORWARD else self.left


Phrase = Unit | Unary | Binary


@cache
def slash_and_degree(parent: Category, left: Category, right: Category) -> tuple[str, int]:
    rule = find_rule(parent, left, right)
    if rule not in _FUNCTOR_SIDES:
        return _FIXED
    slash = _FUNCTOR_SIDES[rule]
    return slash, len(spine(parent)) - len(spine(left if slash == FORWARD else right)) + 1


@cache
def is_adjunct(category: Category) -> bool:
    """A modifier. Some parsers give its phrase the features of what it modifies."""
    return isinstance(category, Functor) and category.result is category.argument


class Skeleton:
    """Takes a derivation apart, and puts a rotated one together again."""

    def __init__(self, derivation: Derivation) -> None:
        self._opening: list[Derivation] = []
        self._marks = self._opening
        self._has_composing_word = False
        self.top = self._phrase(derivation)

    def _unit(self, node: Derivation) -> Unit:
        unit = Unit(node.category, node)
        self._marks = unit.marks
        return unit

    def _whole(self, node: Derivation) -> Unit:
        """A phrase as one unit, but for the marks at its end."""
        if isinstance(node, Leaf) or rule_of(node) is not Rule.RIGHT_PUNCTUATION:
            return self._unit(node)
        unit = self._whole(node.children[0])
        unit.marks.append(node.children[1])
        return unit

    def _phrase(self, node: Derivation) -> Phrase:
        if isinstance(node, Leaf):
            self._has_composing_word |= ":" in node.indexed and _has_composition_mark(node.indexed)
            return self._unit(node)
        if len(node.children) == 1:
            return Unary(node.category, self._phrase(node.children[0]))
        left, right = node.children
        rule = find_rule(node.category, left.category, right.category)
        if rule is Rule.LEFT_PUNCTUATION and _is_same(node.category, right.category):
            self._marks.append(left)
            return self._phrase(right)
        if rule is Rule.RIGHT_PUNCTUATION and _is_same(node.category, left.category):
            phrase = self._phrase(left)
            self._marks.append(right)
            return phrase
        if is_suffix(right):
            return self._unit(node)
        if rule is Rule.GAPPING:  # the remnants find their correlates by the brackets of the full conjunct
            return Binary(node.category, self._whole(left), self._phrase(right), node.head)
        slash, degree = slash_and_degree(node.category, left.category, right.category)
        step = Binary(node.category, self._phrase(left), self._phrase(right), node.head, slash, degree)
        if self._has_composing_word and slash and _modifies_a_modifier(step.functor):
            step.slash, step.degree = _FIXED
        return step

    def with_marks_early(self, top: Phrase) -> Derivation:
        """Each mark joins what has been built when it is read."""
        return _followed_by(*self._derivation(top, self._opening, is_early=True))

    def with_marks_high(self, top: Phrase) -> Derivation:
        """Each mark joins one of the two largest phrases that it stands between."""
        node, marks = self._derivation(top, [], is_early=False)
        return _followed_by(_preceded_by(node, self._opening), marks)

    def _derivation(
        self, phrase: Phrase, opening: list[Derivation], is_early: bool
    ) -> tuple[Derivation, list[Derivation]]:
        """Also gives the marks after the phrase's last word."""
        if isinstance(phrase, Unit):
            return _preceded_by(phrase.node, opening) if opening else phrase.node, phrase.marks
        if isinstance(phrase, Unary):
            child, marks = self._derivation(phrase.child, opening, is_early)
            return Step(phrase.category, (child,)), marks
        left, between = self._derivation(phrase.left, opening, is_early)
        right, marks = self._derivation(phrase.right, [], is_early)
        if between:
            cut = len(between) if is_early else _marks_of_left_phrase(phrase, between)
            left, right = _followed_by(left, between[:cut]), _preceded_by(right, between[cut:])
        return (RevealingStep if phrase.is_revealing else Step)(phrase.category, (left, right), phrase.head), marks


def _is_same(parent: Category, child: Category) -> bool:
    return parent is child or (is_atom(parent, "NP") and matches(parent, child))


@lru_cache(maxsize=20_000)
def _has_composition_mark(indexed: str) -> bool:
    return slot_with_composition_mark(parse_indexed(indexed)) > 0


def _modifies_a_modifier(functor: Phrase) -> bool:
    """In a bank from dependencies, "very" depends on "big" only as long as those two compose."""
    if not functor.category.is_modifier:
        return False
    while not isinstance(functor, Unit):
        if isinstance(functor, Unary):
            return False
        is_applied = functor.slash and not functor.functor.category.is_modifier
        functor = functor.functor if is_applied else functor.right if functor.head else functor.left
    return isinstance(functor.node, Leaf) and _has_composition_mark(functor.node.indexed)


def _marks_of_left_phrase(step: Binary, marks: list[Derivation]) -> int:
    """How many of the marks between two phrases join the left one: those that close it, and a comma after a head."""
    opening = next((at for at, mark in enumerate(marks) if is_atom(mark.category, "LRB", "LQU")), len(marks))
    if step.slash == BACKWARD:
        return opening
    return max((at + 1 for at, mark in enumerate(marks[:opening]) if is_atom(mark.category, "RRB", "RQU")), default=0)


def _followed_by(node: Derivation, marks: list[Derivation]) -> Derivation:
    for mark in marks:
        node = Step(node.category, (node, mark), 0)
    return node


def _preceded_by(node: Derivation, marks: list[Derivation]) -> Derivation:
    for mark in reversed(marks):
        node = Step(node.category, (mark, node), 1)
    return node
