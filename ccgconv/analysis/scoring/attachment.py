"""Scores dependency trees and tagged words, token by token, punctuation included."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import asdict

from ccgconv.analysis.scoring.agreement import Agreement
from ccgconv.analysis.scoring.facts import Fact, Facts
from ccgconv.analysis.scoring.figures import LabelScore, Score
from ccgconv.core.words import UNKNOWN, Word

_ROOT = -1
_DISTANCES = ((0, "root"), (5, "1-5"), (10, "6-10"), (math.inf, "over 10"))


def word_facts(words: Sequence[Word]) -> Facts:
    """Only of the kinds that the words have. A head is a position from 0, or -1 for the root."""
    arcs = {(at, word.head - 1, word.label) for at, word in enumerate(words) if word.head >= 0}
    facts: Facts = {
        "arcs": {(word, head) for word, head, _ in arcs},
        "labelled_arcs": set(arcs),
        "arcs_without_subtypes": {(word, head, label.partition(":")[0]) for word, head, label in arcs},
        "supertags": {(at, word.category) for at, word in enumerate(words) if word.category != UNKNOWN},
        "tags": {(at, word.tag) for at, word in enumerate(words) if word.tag != UNKNOWN},
    }
    return {measure: found for measure, found in facts.items() if found}


class ArcScores:
    """Labelled F by label, and unlabelled F by the distance between a word and its head."""

    def __init__(self) -> None:
        self._by_label: dict[str, Agreement] = defaultdict(Agreement)
        self._by_distance = {name: Agreement() for _, name in _DISTANCES}

    def add(self, gold: Set[Fact], test: Set[Fact]) -> None:
        """Each arc is a word, its head and its label."""
        for label in {label for _, _, label in (*gold, *test)}:
            self._by_label[label].add(_with_label(gold, label), _with_label(test, label))
        for name, agreement in self._by_distance.items():
            agreement.add(_at_distance(gold, name), _at_distance(test, name))

    def by_distance(self) -> dict[str, Score]:
        return {name: agreement.score() for name, agreement in self._by_distance.items()}

    def by_label(self) -> list[LabelScore]:
        rows = [LabelScore(**asdict(agreement.score()), label=label) for label, agreement in self._by_label.items()]
        return sorted(rows, key=lambda row: (-row.gold, row.label))


def _with_label(arcs: Set[Fact], wanted: str) -> set[Fact]:
    return {(word, head) for word, head, label in arcs if label == wanted}


def _at_distance(arcs: Set[Fact], name: str) -> set[Fact]:
    return {(word, head) for word, head, _ in arcs if _distance_name(word, head) == name}


def _distance_name(word: int, head: int) -> str:
    distance = 0 if head == _ROOT else abs(word - head)
    return next(name for longest, name in _DISTANCES if distance <= longest)


def mcnemar(only_one: int, only_other: int) -> float:
    """The exact two-sided p-value, from the numbers of items that just one of two systems gets right."""
    total = only_one + only_other
    whole = math.lgamma(total + 1) - total * math.log(2)
    terms = (
        whole - math.lgamma(part + 1) - math.lgamma(total - part + 1) for part in range(min(only_one, only_other) + 1)
    )
    return min(1.0, 2 * sum(map(math.exp, terms)))
