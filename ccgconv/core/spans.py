"""Where each step of a derivation stands in its sentence."""

from __future__ import annotations

from typing import NamedTuple

from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule


class Span(NamedTuple):
    """A step over the words from `start` up to but not including `end`. Positions count from 0."""

    step: Step
    start: int
    end: int
    head: int
    """The head word, by the head digits."""
    dependant: int | None
    """The head word of the other child, if there is one."""
    height: int
    """1 for a step over words alone."""


def spans(derivation: Derivation) -> list[Span]:
    """Every step, children before their parents."""
    allow_deep_trees()
    found: list[Span] = []

    def walk(node: Derivation, start: int) -> tuple[int, int, int]:
        if isinstance(node, Leaf):
            return start + 1, start, 0
        end, head, height = walk(node.children[0], start)
        dependant = None
        if len(node.children) == 2:
            end, dependant, other_height = walk(node.children[1], end)
            head, dependant = (dependant, head) if node.head else (head, dependant)
            height = max(height, other_height)
        found.append(Span(node, start, end, head, dependant, height + 1))
        return end, head, height + 1

    walk(derivation, 0)
    return found


def rule_of(step: Step) -> Rule | None:
    return find_rule(step.category, *[child.category for child in step.children])
