"""How a rule is declared, and how a step tries its rules on a phrase.

The rules' examples are Penn brackets, in which a word shows its tag only where that matters. `NP-SBJ` has a function
tag or one of `notes`, `NP:head` has a role, `NP-1` fills the trace `*T*-1`, and `S/1` is as far as that gap goes up.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import Final

from ccgconv.converters.explained import explained
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.shapes import Shapes
from ccgconv.converters.penn.work import Work

START: Final = "start"
END: Final = "end"
"""The labels of what stands before a phrase's first child, and after its last."""
SENTENCES: Final = frozenset({"sentence"})
"""What a rule is `within` if it is given the root, whatever its label, and looks at the whole tree."""

Rewrite = Callable[[Node, Work], None]
LabelTest = Callable[[tuple[str, ...]], bool]


@dataclass(frozen=True, slots=True)
class Rule:
    """A function that rewrites one phrase, and the labels that make it worth trying. See `rule`."""

    rewrite: Rewrite
    within: Collection[str]
    having: Collection[str] | None
    followed_by: Collection[str] | None
    only_if: LabelTest | None

    def __call__(self, node: Node, work: Work) -> None:
        self.rewrite(node, work)

    def only_within(self, labels: Collection[str]) -> Rule:
        """For a rule that has its turn earlier in some phrases than in others."""
        return replace(self, within=frozenset(self.within).intersection(labels))

    def fits(self, child: str, next_child: str) -> bool:
        has_child = self.having is None or child in self.having
        return has_child and (self.followed_by is None or next_child in self.followed_by)

    def allows(self, children: tuple[str, ...]) -> bool:
        return self.only_if is None or self.only_if(children)


def rule(
    within: Collection[str],
    having: Collection[str] | None = None,
    followed_by: Collection[str] | None = None,
    only_if: LabelTest | None = None,
) -> Callable[[Rewrite], Rule]:
    """Declares a rule. Its docstring shows a phrase before and after, and each such example runs as a test.

    It is tried on a phrase whose label is `within`, and which has a child with a label in `having`, just before one in
    `followed_by`. `only_if` is a further test of all the children's labels. Most constructions are rare, so this spares
    most calls. The function still checks all that it relies on.
    """
    return lambda rewrite: Rule(explained(rewrite), within, having, followed_by, only_if)


def at_least(count: int) -> LabelTest:
    return lambda labels: len(labels) >= count


class Rulebook:
    """Rules in the order in which a phrase meets them."""

    def __init__(self, *rules: Rule) -> None:
        self.rules = rules
        self._ranked = [(rank, rule.rewrite) for rank, rule in enumerate(rules)]
        self._within: dict[str, list[int]] = {}
        for rank, rule in enumerate(rules):
            for label in rule.within:
                self._within.setdefault(label, []).append(rank)
        self._shapes = Shapes()
        self._fitting = cache(self._find_fitting)

    def apply(self, node: Node, work: Work, prepare: Callable[[Node], None] | None = None) -> None:
        """Try each rule once. When one changes the phrase, look again at which of the later ones fit.

        `prepare` is called before each look. Without it, a phrase keeps the rules of the label that it started with.
        """
        own_label, start, shapes = node.label, 0, self._shapes
        while True:
            if prepare:
                own_label = node.label
                prepare(node)
            if own_label not in self._within or start > self._within[own_label][-1]:
                return
            shape = shapes.empty.longer.get(own_label) or shapes.added(shapes.empty, own_label)
            for child in node.children:
                shape = shape.longer.get(child.label) or shapes.added(shape, child.label)
            if shape.answer is None:
                shape.answer = self._worth_trying(own_label, tuple([child.label for child in node.children]))
            if not shape.answer:
                return
            label, children = node.label, node.children.copy()
            for rank, rewrite in shape.answer:
                if rank >= start:
                    rewrite(node, work)
                    if node.children != children or node.label != label:
                        start = rank + 1
                        break
            else:
                return

    def _worth_trying(self, label: str, children: tuple[str, ...]) -> tuple[tuple[int, Rewrite], ...]:
        """The rules that fit a phrase, with their ranks. Most phrases have few or none."""
        ranks: set[int] = set()
        for child, next_child in pairwise((START, *children, END)):
            ranks.update(self._fitting(label, child, next_child))
        return tuple([self._ranked[rank] for rank in sorted(ranks) if self.rules[rank].allows(children)])

    def _find_fitting(self, label: str, child: str, next_child: str) -> list[int]:
        return [rank for rank in self._within[label] if self.rules[rank].fits(child, next_child)]
