"""What `show` draws of a sentence: all of it, nothing, or the phrases that match a query."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from ccgconv.analysis.search import Match, Query, finders, search_sentence
from ccgconv.core.derivation import Sentence
from ccgconv.core.spans import spans

_Drawing = TypeVar("_Drawing")


@dataclass(frozen=True)
class Choice:
    query: Query = field(default_factory=Query)
    """An empty one takes every sentence."""
    is_phrase: bool = False
    prepare: Callable[[Sentence], Sentence] | None = None
    """Gives the derivation its terms."""

    def check(self) -> None:
        """Raises `UsageError` for a bad pattern, or for phrases with no pattern."""
        if self.is_phrase or not self.query.is_empty:
            finders(self.query)

    def __call__(self, sentence: Sentence) -> list[Sentence]:
        if not self.query.is_empty and not search_sentence(self.query, sentence):
            return []
        sentence = self.prepare(sentence) if self.prepare else sentence
        if not self.is_phrase:
            return [sentence]
        # The last finder is of the largest things: constructions, or else nodes, steps or words.
        return _phrases(sentence, finders(self.query)[-1](sentence.derivation))

    def drawn(self, draw: Callable[[Sentence], _Drawing], sentence: Sentence) -> list[_Drawing]:
        return list(map(draw, self(sentence)))


def _phrases(sentence: Sentence, matches: Iterable[Match]) -> list[Sentence]:
    """Each has its unary steps, and its first and last position in its ID. A word alone comes with its sister."""
    steps = {(span.start, span.end): span.step for span in spans(sentence.derivation) if span.end - span.start > 1}
    if not steps:
        return [sentence]
    around: dict[int, tuple[int, int]] = {}
    for start, end in steps:  # the smaller come first, and a word is at an edge of the smallest that has it
        around.setdefault(start, (start, end))
        around.setdefault(end - 1, (start, end))
    places = dict.fromkeys((start, end) if end - start > 1 else around[start] for start, end, _ in matches)
    return [Sentence(f"{sentence.id}:{start}-{end - 1}", steps[start, end]) for start, end in places]
