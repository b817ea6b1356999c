"""Precision, recall and F."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass
from typing import Any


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

    def figures(self) -> dict[str, float]:
        precision, f1 = percent(self.shared, self.test), percent(2 * self.shared, self.gold + self.test)
        return {"precision": precision, "recall": self.recall, "f1": f1, "gold": self.gold, "test": self.test}
