"""What the steps share about one sentence."""

from __future__ import annotations

from dataclasses import dataclass, field

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.universal.habits import Habits
from ccgconv.converters.universal.word import Word
from ccgconv.core.categories.category import NP, Category, Functor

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
        self.doubts.append(Doubt("fallback", word.words(), problem))

    def verb_phrase(self, clause: Category) -> Functor:
        return Functor(clause, self.habits.subject_slash, NP)
