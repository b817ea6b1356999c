"""What the steps share about one sentence."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.universal.habits import Habits
from ccgconv.converters.universal.word import Word
from ccgconv.core.categories.category import NP, Category, Functor

Features = Literal["case"]
"""What the categories can carry besides CCGbank's features."""
GapName = tuple[int, bool]
"""A gap's position, and whether it is a trace. It stays the same when the sentence is read again."""


def name_of(gap: Word) -> GapName:
    return gap.position, gap.is_trace


class BlockedGapError(Exception):
    """No rule passes the gap up to its filler. The sentence is then analysed again without it."""

    def __init__(self, gap: Word) -> None:
        self.gap = gap


@dataclass(slots=True)
class Work:
    habits: Habits
    blocked: set[GapName]
    """The gaps that earlier attempts could not pass up."""
    features: Features | None = None
    words: list[Word] = field(default_factory=list)
    has_penn_tags: bool = False
    warnings: list[tuple[str, str]] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def root(self) -> Word:
        return next(word for word in self.words if word.head is None)

    def is_blocked(self, gap: Word) -> bool:
        return name_of(gap) in self.blocked

    def fall_back(self, word: Word, problem: str) -> None:
        self.doubt("fallback", word, problem)

    def doubt(self, check: str, word: Word, problem: str) -> None:
        self.doubts.append(Doubt(check, word.words(), problem))

    def warn(self, code: str, message: str) -> None:
        if (code, message) not in self.warnings:
            self.warnings.append((code, message))

    def verb_phrase(self, clause: Category) -> Functor:
        return Functor(clause, self.habits.subject_slash, NP)
