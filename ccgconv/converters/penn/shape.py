"""A shape: one variant of annotation, and how to bring it into the usual form."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import NamedTuple

from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.work import Work

START, END = "start", "end"
"""The labels of what stands before a phrase's first child, and after its last."""


class Shape(NamedTuple):
    """`mend` is tried on the phrases `within`, where a child of `left` has one of `right` next to it."""

    mend: Callable[[Node, Work], None]
    within: Collection[str]
    left: Collection[str] | None
    right: Collection[str] | None
    only_if: Callable[[tuple[str, ...]], bool] | None
    """A further test of the children's labels."""

    def fits(self, label: str, left: str, right: str) -> bool:
        is_left = self.left is None or left in self.left
        return label in self.within and is_left and (self.right is None or right in self.right)


def shape(
    within: Collection[str],
    left: Collection[str] | None = None,
    right: Collection[str] | None = None,
    only_if: Callable[[tuple[str, ...]], bool] | None = None,
) -> Callable[[Callable[[Node, Work], None]], Shape]:
    return lambda mend: Shape(mend, within, left, right, only_if)
