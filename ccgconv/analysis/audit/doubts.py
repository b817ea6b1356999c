"""Lays the converter's doubts, as its warnings spell them, on the words that they are about."""

from __future__ import annotations

from collections.abc import Iterator

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.suspects import Evidence
from ccgconv.analysis.doubts import doubts_in


def by_doubts(sentence: Outline, message: str) -> Iterator[Evidence]:
    """The word that joins a doubted phrase to the rest is the suspect, and its other words lose some credit."""
    words, categories = [word.text for word in sentence.words], [word.category for word in sentence.words]
    for doubt in doubts_in(message):
        if phrase := doubt.phrase(words, categories):
            suspect = _outermost(phrase, sentence)
            yield Evidence(suspect, weights.DOUBTED_WORD, f"the converter doubts it: {doubt.told}")
            yield from (Evidence(position, weights.DOUBTED_PHRASE) for position in phrase if position != suspect)


def _outermost(phrase: range, sentence: Outline) -> int:
    """Steps are listed from the words up, so the last that a word of the phrase answers for is the highest."""
    return next((position for _, position in reversed(sentence.steps) if position in phrase), phrase[0])
