"""The three derivations of a sentence."""

from __future__ import annotations

from functools import cached_property

from ccgconv.core import codes
from ccgconv.core.derivation import Derivation, Sentence, Step
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.rebank.incremental.left_branching import left_branching
from ccgconv.rebank.incremental.normal_form import normal_form
from ccgconv.rebank.incremental.skeleton import Skeleton
from ccgconv.rebank.recategorising import UnclearError


class Derivations:
    """All have the lexical categories and the dependencies of the one that is given. Raises `AnalysisError`."""

    def __init__(self, derivation: Derivation) -> None:
        allow_deep_trees()
        self._skeleton = Skeleton(derivation)
        try:
            self._normal_form = normal_form(self._skeleton.top)
        except UnclearError:
            message = "its categories do not combine in normal form, so the sentence is passed on unchanged"
            raise AnalysisError(codes.NO_DERIVATION, message, "incremental") from None

    @cached_property
    def normal_form(self) -> Derivation:
        return self._skeleton.with_marks_high(self._normal_form)

    @cached_property
    def left_branching(self) -> Derivation:
        return self._skeleton.with_marks_early(left_branching(self._normal_form))

    @cached_property
    def revealing(self) -> Derivation:
        return self._skeleton.with_marks_early(left_branching(self._normal_form, is_revealing=True))


def incremental(sentence: Sentence, revealing: bool = False) -> Sentence:
    """The sentence with its most left-branching derivation. Raises `AnalysisError`.

    With `revealing`, right modifiers and conjuncts attach late. That derivation is only for drawing.
    """
    derivations = Derivations(sentence.derivation)
    return sentence.rewritten(derivations.revealing if revealing else derivations.left_branching)


def undo_incremental(sentence: Sentence) -> Sentence:
    """The sentence in normal form, whatever its derivation was. Raises `AnalysisError`."""
    return sentence.rewritten(Derivations(sentence.derivation).normal_form)


def deepest_stack(derivation: Derivation) -> int:
    """The most phrases that a reader from left to right holds at once."""
    deepest, pending = 1, [(derivation, 1)]
    for node, depth in pending:
        while isinstance(node, Step):
            if len(node.children) == 2:
                pending.append((node.children[1], depth + 1))
            node = node.children[0]
        deepest = max(deepest, depth)
    return deepest
