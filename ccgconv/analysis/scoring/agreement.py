"""Precision, recall and F."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass
from typing import Any

from ccgconv.analysis.scoring.figures import Score


def percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 2) if whole else 0.0


@dataclass(slots=True)
class Agreement:
    gold: int = 0
    test: int = 0
    shared: int = 0

    def add(self, gold: Set[Any], test: Set[Any]) -> None:
        self.gold += len(gold)
        self.test += len(test)
        self.shared += len(gold & test)

    @property
    def recall(self) -> float:
        return percent(self.shared, self.gold)

    @property
    def unrounded_recall(self) -> float:
        return 100 * self.shared / self.gold if self.gold else 0.0

    @property
    def unrounded_f1(self) -> float:
        return 200 * self.shared / (self.gold + self.test) if self.shared else 0.0

    def score(self) -> Score:
        precision, f1 = percent(self.shared, self.test), percent(2 * self.shared, self.gold + self.test)
        return Score(precision, self.recall, f1, self.gold, self.test)
