"""How a rule is declared, and how a step tries its rules on a phrase.

The rules' examples are Penn brackets, in which a word shows its tag only where that matters. `NP-SBJ` has a function
tag or one of `notes`, `NP:head` has a role, `NP-1` fills the trace `*T*-1`, and `S/1` is as far as that gap goes up.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import pairwise
from operator import attrgetter
from typing import Final

from ccgconv.converters.explained import explained
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.work import Work

START: Final = "start"
END: Final = "end"
"""The labels of what stands before a phrase's first child, and after its last."""
SENTENCES: Final = frozenset({"sentence"})
"""What a rule is `within` if it is given the root, whatever its label, and looks at the whole tree."""

Rewrite = Callable[[Node, Work], None]
Survey = Callable[[Node], tuple[str, ...]]
"""Gives the labels to judge a phrase by: its own, and then its children's."""

_label = attrgetter("label")


@dataclass(frozen=True, slots=True)
class Rule:
    """A function that rewrites one phrase, and the labels that make it worth trying. See `rule`."""

    rewrite: Rewrite
    within: Collection[str]
    having: Collection[str] | None
    followed_by: Collection[str] | None
    only_if: Callable[[tuple[str, ...]], bool] | None

    def __call__(self, node: Node, work: Work) -> None:
        self.rewrite(node, work)

    def only_within(self, labels: Collection[str]) -> Rule:
        """For a rule that has its turn earlier in some phrases than in others."""
        return replace(self, within=frozenset(self.within).intersection(labels))

    def fits(self, child: str, next_child: str) -> bool:
        has_child = self.having is None or child in self.having
        return has_child and (self.followed_by is None or next_child in self.followed_by)


def rule(
    within: Collection[str],
    having: Collection[str] | None = None,
    followed_by: Collection[str] | None = None,
    only_if: Callable[[tuple[str, ...]], bool] | None = None,
) -> Callable[[Rewrite], Rule]:
    """Declares a rule. Its docstring shows a phrase before and after, and each such example runs as a test.

    It is tried on a phrase whose label is `within`, and which has a child with a label in `having`, just before one in
    `followed_by`. `only_if` is a further test of all the children's labels. Most constructions are rare, so this spares
    most calls. The function still checks all that it relies on.
    """
    return lambda rewrite: Rule(explained(rewrite), within, having, followed_by, only_if)


class Rulebook:
    """Rules in the order in which a phrase meets them."""

    def __init__(self, *rules: Rule) -> None:
        self.rules = rules
        self._worth_trying = lru_cache(maxsize=50_000)(self._find_worth_trying)
        self._fitting = cache(self._find_fitting)
        self._within = cache(self._find_within)

    def apply(self, node: Node, work: Work, survey: Survey | None = None) -> None:
        """Try each rule once. When one changes the phrase, look again at which of the later ones fit.

        With no `survey`, a phrase keeps the rules of the label that it started with.
        """
        first_label, start = node.label, 0
        if not (survey or self._within(first_label)):
            return
        while pending := self._worth_trying(
            survey(node) if survey else (first_label, *map(_label, node.children)), start
        ):
            label, children = node.label, node.children[:]
            for rank, rewrite in pending:
                rewrite(node, work)
                if node.children != children or node.label != label:
                    start = rank + 1
                    break
            else:
                return
            if not survey and rank == self._within(first_label)[-1]:
                return

    def _find_worth_trying(self, labels: tuple[str, ...], start: int) -> list[tuple[int, Rewrite]]:
        """The rules from the rank `start` on that fit a phrase, with their ranks. Most phrases have few or none."""
        label, children = labels[0], labels[1:]
        ranks: set[int] = set()
        for pair in pairwise((START, *children, END)):
            ranks.update(self._fitting(label, *pair))
        fitting = [(rank, self.rules[rank]) for rank in sorted(ranks) if rank >= start]
        return [(rank, rule.rewrite) for rank, rule in fitting if rule.only_if is None or rule.only_if(children)]

    def _find_fitting(self, label: str, child: str, next_child: str) -> list[int]:
        return [rank for rank in self._within(label) if self.rules[rank].fits(child, next_child)]

    def _find_within(self, label: str) -> list[int]:
        return [rank for rank, rule in enumerate(self.rules) if label in rule.within]
