"""Reads the derivation off the tree: cuts traces and X-over-X nodes, and raises where a gap must pass."""

from __future__ import annotations

from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, CONJUNCT, DETERMINER, FILLER, HEAD, Node
from ccgconv.converters.penn.own_category import with_gaps
from ccgconv.core import codes
from ccgconv.core.categories.category import Category, Functor, S, forward, with_conj
from ccgconv.core.categories.coindexation import coindex, spelling_for_any_word
from ccgconv.core.categories.modifiers import featureless
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.errors import AnalysisError
from ccgconv.core.rules.combinators import raise_backward, raise_forward


def cut(node: Node) -> Derivation:
    while len(children := node.children) == 1 and node.changed_to is None and not node.null:
        node = children[0]
    if node.word:
        category = node.category
        indexed = spelling_for_any_word(category) or coindex(category, node.word).text
        return Leaf(category, node.word, node.label, node.original_tag, indexed)
    if node.null or not children:  # the second is what an unbound trace leaves
        raise AnalysisError(codes.MISPLACED_TRACE, f"a {node.label} trace stands where a head is needed")
    derivation: Derivation
    if len(children) == 1 or children[1].null:
        derivation = cut(children[0])
    elif children[0].null:
        derivation = cut(children[1])
    else:
        derivation = _step(node, children[0], children[1])
    if node.changed_to is None:
        return derivation
    if node.gaps and node.passing_gaps():
        words = " ".join(node.words())[:200]
        raise AnalysisError(codes.GAP_IN_ISLAND, f'a phrase is extracted from "{words}", which changes type')
    return Step(node.changed_to, (derivation,), 0)


def _step(node: Node, left: Node, right: Node) -> Step:
    first, second = cut(left), cut(right)
    category = node.category
    if node.gaps:
        category = with_gaps(category, node.gaps)
        first, second = _raised_for_gaps(left, right, first, second)
    if left.role == FILLER:
        first = Step(forward(S, forward(S, first.category)), (first,), 0)
    if node.role == CONJUNCT:
        return Step(with_conj(category), (first, second), 1)
    # CCGbank makes the last of conjoined nouns the head, unless the first conjunct is a phrase.
    is_right_headed = left.role != HEAD or (right.role == CONJUNCT and category.text == "N" and not left.children)
    return Step(category, (first, second), 1 if is_right_headed else 0)


def _raised_for_gaps(left: Node, right: Node, first: Derivation, second: Derivation) -> tuple[Derivation, Derivation]:
    """A functor with a gap cannot take its argument, so the argument is raised and composes with it."""
    if left.role in (ADJUNCT, DETERMINER) or right.role == COMPLEMENT:
        if left.passing_gaps() and not right.passing_gaps():
            return first, Step(raise_backward(second.category, _result(left)), (second,), 0)
    elif (left.role == COMPLEMENT or right.role == ADJUNCT) and right.passing_gaps() and not left.passing_gaps():
        return Step(raise_forward(first.category, _result(right)), (first,), 0), second
    return first, second


def _result(functor: Node) -> Category:
    assert isinstance(functor.category, Functor)
    return featureless(functor.category.result)
