"""Scores dependency trees and tagged words, token by token, punctuation included."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence, Set
from typing import Any

from ccgconv.analysis.scoring.agreement import Agreement
from ccgconv.analysis.scoring.facts import Facts
from ccgconv.core.words import UNKNOWN, Word

_DISTANCES = ((0, "root"), (5, "1-5"), (10, "6-10"), (math.inf, "over 10"))


def word_facts(words: Sequence[Word]) -> Facts:
    """Only of the kinds that the words have. A head is a position from 0, or -1 for the root."""
    arcs = {(at, word.head - 1, word.label) for at, word in enumerate(words) if word.head >= 0}
    facts: Facts = {
        "arcs": {arc[:2] for arc in arcs},
        "labelled_arcs": set(arcs),
        "supertags": {(at, word.category) for at, word in enumerate(words) if word.category != UNKNOWN},
        "tags": {(at, word.tag) for at, word in enumerate(words) if word.tag != UNKNOWN},
    }
    return {measure: found for measure, found in facts.items() if found}


class ArcScores:
    """Labelled F by label, and unlabelled F by the distance between a word and its head."""

    def __init__(self) -> None:
        self.by_label: dict[str, Agreement] = defaultdict(Agreement)
        self.by_distance = {name: Agreement() for _, name in _DISTANCES}

    def add(self, gold: Set[tuple[Any, ...]], test: Set[tuple[Any, ...]]) -> None:
        for label in {arc[2] for arc in (*gold, *test)}:
            self.by_label[label].add(*({arc for arc in arcs if arc[2] == label} for arcs in (gold, test)))
        for name, scores in self.by_distance.items():
            scores.add(*({arc[:2] for arc in arcs if _distance(*arc[:2]) == name} for arcs in (gold, test)))

    def figures(self) -> dict[str, Any]:
        rows = [{"label": label, **scores.figures()} for label, scores in self.by_label.items()]
        return {
            "by_distance": {name: scores.figures() for name, scores in self.by_distance.items()},
            "by_label": sorted(rows, key=lambda row: (-row["gold"], row["label"])),
        }


def _distance(word: int, head: int) -> str:
    return next(name for most, name in _DISTANCES if (abs(word - head) if head >= 0 else 0) <= most)


def mcnemar(only_one: int, only_other: int) -> float:
    """The exact two-sided p-value, from the numbers of items that just one of two systems gets right."""
    total = only_one + only_other
    whole = math.lgamma(total + 1) - total * math.log(2)
    terms = (
        whole - math.lgamma(part + 1) - math.lgamma(total - part + 1) for part in range(min(only_one, only_other) + 1)
    )
    return min(1.0, 2 * sum(map(math.exp, terms)))
