r"""Coordination as parsers write it, `X\X -> conj X` and then application, put into CCGbank's form."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    CONJ,
    Atom,
    Category,
    Functor,
    backward,
    is_punctuation,
    matches,
    with_conj,
)
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.rules.combinators import gapping
from ccgconv.core.rules.naming import find_rule

COORDINATORS = frozenset({CONJ, Atom(","), Atom(";"), Atom(":")})


@cache
def modified(category: Category) -> Category | None:
    r"""The X of `X\X`."""
    if not isinstance(category, Functor) or category.slash != BACKWARD or category.marks.conj:
        return None
    return category.argument if matches(category.result, category.argument) else None


@cache
def is_parser_conjunct(parent: Category, left: Category, right: Category) -> bool:
    if left not in COORDINATORS or not (conjunct := modified(parent)):
        return False
    if find_rule(parent, left, right) is None:
        return left is CONJ or matches(conjunct, right)
    # A comma can also make a modifier of a clause, but that modifier has no feature.
    return left is not CONJ and matches(conjunct, right) and (conjunct is right or conjunct.target.name != "S")


def with_conjuncts_marked(node: Derivation) -> Derivation:
    allow_deep_trees()
    if isinstance(node, Leaf):
        return node
    return marked(Step(node.category, tuple([with_conjuncts_marked(child) for child in node.children]), node.head))


def marked(step: Step) -> Step:
    """One step in CCGbank's form, whose children are in it already."""
    if len(step.children) != 2 or step.category.marks.conj:
        return step
    left, right = step.children
    conjunct = modified(step.category)
    if conjunct and right.category.marks.conj and (is_punctuation(left.category) or left.category is CONJ):
        return Step(right.category, step.children, 1)  # ", and pears"
    if conjunct and left.category.marks.conj and is_punctuation(right.category):
        return Step(left.category, step.children, 0)  # "and pears ,"
    if conjunct and is_parser_conjunct(step.category, left.category, right.category):
        # depccg's `NP\NP -> conj NP\NP` joins two modifiers.
        joins_modifiers = matches(step.category, right.category)
        return Step(with_conj(step.category if joins_modifiers else conjunct), step.children, 1)
    if as_functor := _with_conjunct_as_functor(step):
        return as_functor
    if right.category.marks.conj and matches(step.category, left.category):
        return _coordinated(step.category, left, right)
    return step


def _with_conjunct_as_functor(step: Step) -> Step | None:
    r"""Where a parser does other than apply its `X\X`, a unary step gives the conjunct that category back."""
    left, right = step.children
    if not (left.category.marks.conj or right.category.marks.conj):
        return None
    if find_rule(step.category, left.category, right.category):
        return None
    left, right = _as_functor(left), _as_functor(right)
    rule = find_rule(step.category, left.category, right.category)
    return Step(step.category, (left, right), step.head) if rule and rule.value[0] in "<>" else None


def _as_functor(node: Derivation) -> Derivation:
    conjunct = with_conj(node.category, False)
    return Step(backward(conjunct, conjunct), (node,)) if node.category.marks.conj else node


def _coordinated(category: Category, left: Derivation, right: Derivation) -> Step:
    if matches(left.category, right.category):
        remnants = _last_conjunct(right).category
        is_gapped = not (matches(category, remnants) or remnants.is_modifier) and gapping(category, with_conj(remnants))
        return Step(category, (left, _relabelled(right, remnants) if is_gapped else right), 0)
    if isinstance(left, Step) and len(left.children) == 2 and matches(left.children[1].category, right.category):
        # [[tea in pots] [and in cups]]  =>  [tea [[in pots] [and in cups]]]
        noun, first = left.children
        return Step(category, (noun, Step(first.category, (first, right), 0)), 0)
    is_unlike = (joined := modified(with_conj(right.category, False))) and matches(joined, category)
    return Step(category, (left, _relabelled(right, category) if is_unlike else right), 0)


def _last_conjunct(node: Derivation) -> Derivation:
    while isinstance(node, Step) and node.category.marks.conj:
        node = node.children[0] if node.children[0].category.marks.conj else node.children[-1]
    return node


def _relabelled(node: Derivation, category: Category) -> Derivation:
    """A conjunction with its conjunct, and any punctuation around them, under another category."""
    if isinstance(node, Leaf) or not node.category.marks.conj:
        return node
    return Step(with_conj(category), tuple([_relabelled(child, category) for child in node.children]), node.head)
