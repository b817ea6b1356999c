"""A derivation as the events that generate it, with its categories as numbers."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Derivation, Leaf
from ccgconv.models.parsing.design import DISTANCE_CAPS, HEAD_LEFT, HEAD_RIGHT, LEAF, ROOT, UNARY, Design

Symbol = tuple[Category, Category | None]
"""A category, with its parent's if the model has grandparents."""
Event = tuple[int, ...]

_COUNTED_TAGS = {
    "": re.compile("(?!)"),
    "adjacency": re.compile(""),
    "verbs": re.compile("V[BM]|VERB"),
    "punctuation": re.compile("[,:;]|PUNCT"),
}


def counted_before(tags: Sequence[str], distance: str) -> list[int]:
    """For each position, how many of the words before it count towards this measure of distance."""
    return [0, *accumulate(bool(_COUNTED_TAGS[distance].match(tag)) for tag in tags)]


class _Node(NamedTuple):
    symbol: int
    category: int
    token: int
    conj: int
    to_left: int
    to_right: int
    head: int
    end: int


class EventReader:
    """Reads one derivation. `symbol_number` and `category_number` code its categories, and `tokens` its words."""

    def __init__(
        self,
        design: Design,
        symbol_number: Callable[[Symbol], int],
        category_number: Callable[[Category], int],
        tokens: Sequence[int],
        tags: Sequence[str],
    ) -> None:
        self.design, self.symbol_number, self.category_number, self.tokens = (
            design,
            symbol_number,
            category_number,
            tokens,
        )
        self.counted, self.cap = counted_before(tags, design.distance), DISTANCE_CAPS[design.distance]
        self.events: list[Event] = []

    def read(self, derivation: Derivation) -> list[Event]:
        self._note(ROOT, self._read(derivation, None, 0))
        return self.events

    def _read(self, node: Derivation, above: Category | None, start: int) -> _Node:
        symbol = self.symbol_number((node.category, above if self.design.grandparent else None))
        if isinstance(node, Leaf):
            return self._note(
                LEAF, _Node(symbol, self.category_number(node.category), self.tokens[start], 0, 0, 0, start, start + 1)
            )
        left = self._read(node.children[0], node.category, start)
        if len(node.children) == 1:
            return self._note(UNARY, _Node(symbol, *left[1:]), left)
        right = self._read(node.children[1], node.category, left.end)
        head, sister = (right, left) if node.head else (left, right)
        sister_node = node.children[0] if node.head else node.children[1]
        conj = 1 if node.category.marks.conj or sister_node.category.marks.conj else head.conj
        to_left = min(self.counted[head.head] - self.counted[start], self.cap)
        to_right = min(self.counted[right.end] - self.counted[head.head + 1], self.cap)
        parent = _Node(symbol, head.category, head.token, conj, to_left, to_right, head.head, right.end)
        return self._note(HEAD_RIGHT if node.head else HEAD_LEFT, parent, head, sister)

    def _note(self, kind: int, parent: _Node, head: _Node | None = None, sister: _Node | None = None) -> _Node:
        """Add the event, in the order of `design.VARIABLES`. A variable that it lacks is never looked at."""
        head, sister = head or parent, sister or parent
        sides = (parent.to_right, head.to_right) if kind == HEAD_LEFT else (parent.to_left, head.to_left)
        categories = (parent.symbol, head.symbol, sister.symbol, kind)
        words = (parent.category, parent.token, sister.category, sister.token)
        distances = (parent.to_left, parent.to_right, *sides, sister.to_left, sister.to_right)
        self.events.append((*categories, *words, parent.conj, head.conj, sister.conj, *distances))
        return parent
