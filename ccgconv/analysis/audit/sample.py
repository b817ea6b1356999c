"""Draws sentences to read, and estimates the share of wrong sentences from the verdicts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b
from math import sqrt

from ccgconv.analysis.audit.outline import Outline

_Z_OF_95_PERCENT = 1.959964


def draw(bank: Sequence[Outline], size: int, seed: int) -> list[Outline]:
    """In random order, so that the first so many are a random sample too.

    Each sentence's lot comes from its words. The draw so outlives corrections and new IDs, and a larger sample has
    the smaller at its start.
    """
    seen = Counter[str]()

    def lot(sentence: Outline) -> bytes:
        seen[text := sentence.text] += 1
        return blake2b(f"{seed} {seen[text]} {text}".encode(errors="replace"), digest_size=8).digest()

    return sorted(bank, key=lot)[:size]


@dataclass(frozen=True)
class ErrorRate:
    """Of the sentences of a random sample that a reader has judged."""

    judged: int
    wrong: int

    @property
    def percent(self) -> float:
        return round(100 * self.wrong / self.judged, 2)

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95% interval, in percent. Unlike the normal approximation, it holds with few errors or none."""
        squared = _Z_OF_95_PERCENT**2
        middle = self.wrong + squared / 2
        spread = _Z_OF_95_PERCENT * sqrt(self.wrong * (self.judged - self.wrong) / self.judged + squared / 4)
        low, high = (round(100 * bound / (self.judged + squared), 2) for bound in (middle - spread, middle + spread))
        return abs(low), high
