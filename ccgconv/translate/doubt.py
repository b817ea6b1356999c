"""What the check of an analysis goes by, and what it finds."""

from __future__ import annotations

from collections.abc import Sequence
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


class Claim(NamedTuple):
    """Something that the tree says of `node` and `other`, and that the check named `check` will look for."""

    check: str
    node: Node
    other: Node


def doubt_about(check: str, node: Node, problem: str) -> Doubt:
    return Doubt(check, node.words(), problem)


def doubts_as_message(doubts: Sequence[Doubt]) -> str:
    """One line for a whole sentence."""
    texts = list(dict.fromkeys(map(str, doubts)))
    more = [f"and {len(texts) - _DOUBTS_SHOWN} more"] if len(texts) > _DOUBTS_SHOWN else []
    return "; ".join(texts[:_DOUBTS_SHOWN] + more)
