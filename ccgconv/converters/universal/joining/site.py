"""The phrase that is being built, as each construction sees it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ccgconv.converters.universal.joining.order import Joining
from ccgconv.converters.universal.phrases.kinds import Phrase
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import Work

Closing = Callable[[Phrase], Phrase]
"""Fits a finished phrase to its place."""


class Builder(Protocol):
    def __call__(self, site: Site, close: Closing | None, dependants: Sequence[Word]) -> Phrase: ...


@dataclass(slots=True)
class Site:
    word: Word
    work: Work
    build: Builder
    fillers: dict[Word, Phrase]
    """The displaced arguments of the sentence. Each is built once, for its gap and for its filler."""
    waiting: list[Joining] = field(default_factory=list)
    """The dependants that have yet to join, the next one last."""

    def phrase_of(self, word: Word, close: Closing | None = None, dependants: Sequence[Word] | None = None) -> Phrase:
        """The phrase of another word, with all its dependants or only with these."""
        site = Site(word, self.work, self.build, self.fillers)
        return self.build(site, close, word.dependants if dependants is None else dependants)

    def awaits(self, *roles: str) -> bool:
        return any(joining.word.role in roles for joining in self.waiting)
