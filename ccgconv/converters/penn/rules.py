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

from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.work import Work
from ccgconv.converters.tracing import explained

START: Final = "start"
END: Final = "end"
"""The labels of what stands before a phrase's first child, and after its last."""
SENTENCES: Final = frozenset({"sentence"})
"""What a rule is `within` if it is given the root, whatever its label, and looks at the whole tree."""

Rewrite = Callable[[Node, Work], None]
Survey = Callable[[Node, str], tuple[str, ...]]
"""Given a phrase and the label that it started with, the labels to judge it by: its own, and then its children's."""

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

    def fits(self, label: str, child: str, next_child: str) -> bool:
        return (
            label in self.within
            and (self.having is None or child in self.having)
            and (self.followed_by is None or next_child in self.followed_by)
        )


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


def _as_it_started(node: Node, first_label: str) -> tuple[str, ...]:
    return first_label, *map(_label, node.children)


class Rulebook:
    """Rules in the order in which a phrase meets them."""

    def __init__(self, *rules: Rule) -> None:
        self.rules = rules
        self.fitting = lru_cache(maxsize=50_000)(self._fitting)
        self._fitting_pair = cache(self._ranks_that_fit)

    def apply(self, node: Node, work: Work, survey: Survey = _as_it_started) -> None:
        """Try each rule once. When one changes the phrase, look again at which of the later ones fit."""
        first_label = node.label
        pending = self.fitting(survey(node, first_label))
        while pending:
            rank, label, children = pending[0], node.label, node.children[:]
            self.rules[rank].rewrite(node, work)
            if node.children == children and node.label == label:
                pending = pending[1:]
            else:
                pending = tuple(later for later in self.fitting(survey(node, first_label)) if later > rank)

    def _fitting(self, labels: tuple[str, ...]) -> tuple[int, ...]:
        """The ranks of the rules that are worth trying on a phrase. Most phrases have few or none."""
        label, children = labels[0], labels[1:]
        ranks = {rank for pair in pairwise((START, *children, END)) for rank in self._fitting_pair(label, *pair)}
        return tuple(rank for rank in sorted(ranks) if (test := self.rules[rank].only_if) is None or test(children))

    def _ranks_that_fit(self, label: str, child: str, next_child: str) -> list[int]:
        return [rank for rank, listed in enumerate(self.rules) if listed.fits(label, child, next_child)]
