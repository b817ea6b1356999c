"""Remembers what has been worked out for each shape of phrase: its label, and then something of each child."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

_MOST_SHAPES = 50_000


class Shape:
    """A node of a trie. To follow one is quicker than to make a tuple and look it up."""

    __slots__ = ("answer", "longer")

    def __init__(self) -> None:
        self.longer: dict[Hashable, Shape] = {}
        self.answer: Any = None


class Shapes:
    def __init__(self) -> None:
        self.empty = Shape()
        self._count = 0

    def added(self, shape: Shape, key: Hashable) -> Shape:
        """The new shape that has one more key."""
        if self._count > _MOST_SHAPES:
            self.cache_clear()
        self._count += 1
        shape.longer[key] = longer = Shape()
        return longer

    def cache_clear(self) -> None:
        """By this name, a change of tables finds it."""
        self.empty, self._count = Shape(), 0
