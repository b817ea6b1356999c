"""What the check of an analysis goes by, and what it finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ccgconv.core.printing import abridged
from ccgconv.translate.node import Node

_DOUBTS_SHOWN = 3


class Doubt(NamedTuple):
    check: str
    words: Sequence[str]
    problem: str

    def __str__(self) -> str:
        return f'{self.check}: "{abridged(self.words)}" {self.problem}'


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


def doubts_as_message(doubts: Sequence[Doubt]) -> str:
    """One line for a whole sentence."""
    texts = list(dict.fromkeys(map(str, doubts)))
    more = [f"and {len(texts) - _DOUBTS_SHOWN} more"] if len(texts) > _DOUBTS_SHOWN else []
    return "; ".join(texts[:_DOUBTS_SHOWN] + more)
