"""Finds, judges and replaces the phrases of a bank."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Derivation, Leaf, Step, nodes
from ccgconv.core.spans import spans

_MOST_WORDS_IN_A_PHRASE = 12
# A step that a bank has only once may be its fault.
_LEAST_COUNT = 2


class Known:
    """The steps and the lexical categories of a bank, which say what its language and its conventions allow."""

    def __init__(self, bank: Sequence[Derivation]) -> None:
        self.counts = Counter(_shape(node) for sentence in bank for node in nodes(sentence))

    def has_all_of(self, phrase: Derivation) -> bool:
        return all(self.counts[_shape(node)] >= _LEAST_COUNT for node in nodes(phrase))


def _shape(node: Derivation) -> tuple[Category, ...]:
    return (node.category,) if isinstance(node, Leaf) else (node.category, *[child.category for child in node.children])


def short_phrases(sentence: Derivation) -> Iterator[Step]:
    """Less those that start the sentence, and so have a capital."""
    for span in spans(sentence):
        if span.start > 0 and span.end - span.start <= _MOST_WORDS_IN_A_PHRASE:
            yield span.step


def head_of(node: Derivation) -> Leaf:
    while isinstance(node, Step):
        node = node.children[node.head]
    return node


def with_node(node: Derivation, old: Derivation, new: Derivation) -> Derivation:
    if node is old:
        return new
    if isinstance(node, Leaf):
        return node
    return Step(node.category, tuple(with_node(child, old, new) for child in node.children), node.head)
