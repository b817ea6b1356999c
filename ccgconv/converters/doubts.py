"""What a converter says of an analysis that may be wrong."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core.printing import abridged


class Doubt(NamedTuple):
    check: str
    words: Sequence[str]
    problem: str

    def __str__(self) -> str:
        return f'{self.check}: "{abridged(self.words)}" {self.problem}'


def doubts_as_message(doubts: Sequence[Doubt]) -> str:
    """One line for a whole sentence."""
    return "; ".join(dict.fromkeys(map(str, doubts)))
