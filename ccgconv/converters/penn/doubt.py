"""What the check of an analysis goes by, and what it finds."""

from __future__ import annotations

from dataclasses import dataclass, field

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.penn.node import Node


@dataclass(slots=True)
class Claims:
    """What a tree says, and its analysis must bear out."""

    arguments: list[Node] = field(default_factory=list)
    """Its subjects and objects."""
    traces: list[tuple[Node, Node]] = field(default_factory=list)
    """Each verb or preposition that has a trace for its object, with that trace."""
    auxiliaries: list[tuple[Node, Node]] = field(default_factory=list)
    """Each auxiliary, with its verb phrase."""
    questions: list[Node] = field(default_factory=list)
    """The wh-phrase of each direct question."""


def doubt_about(check: str, node: Node, problem: str) -> Doubt:
    return Doubt(check, node.words(), problem)
