"""Lays the converter's doubts, as its warnings spell them, on the words that they are about."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.suspects import Evidence
from ccgconv.core.derivation import as_token

_DOUBT = re.compile(r'[\w-]+: (?P<told>"(?P<words>.*?)" (?=[(a-z]).*?)(?=; [\w-]+: "|; and \d+ more$|$)')
_LEFT_OUT = "..."


def by_doubts(sentence: Outline, message: str) -> Iterator[Evidence]:
    """The word that joins a doubted phrase to the rest is the suspect, and its other words lose some credit."""
    for doubt in _DOUBT.finditer(message):
        if phrases := _find([as_token(word) for word in doubt["words"].split()], sentence):
            phrase = max(phrases, key=lambda one: doubt["told"].endswith(f" is {sentence.words[one[0]].category}"))
            suspect = _outermost(phrase, sentence)
            yield Evidence(suspect, weights.DOUBTED_WORD, f"the converter doubts it: {doubt['told']}")
            yield from (Evidence(position, weights.DOUBTED_PHRASE) for position in phrase if position != suspect)


def _find(wanted: Sequence[str], sentence: Outline) -> list[range]:
    """Each place that has the words. A long phrase is quoted by its two ends."""
    words = [word.text for word in sentence.words]
    if starts := _starts(wanted, words):
        return [range(start, start + len(wanted)) for start in starts]
    if _LEFT_OUT not in wanted[1:-1]:
        return []
    gap = wanted.index(_LEFT_OUT, 1)
    first, last = wanted[:gap], wanted[gap + 1 :]
    ends = [start + len(last) for start in _starts(last, words)]
    return [range(start, end) for start in _starts(first, words) for end in ends if end - start >= len(wanted)]


def _starts(wanted: Sequence[str], words: Sequence[str]) -> list[int]:
    return [start for start in range(len(words)) if wanted and words[start : start + len(wanted)] == wanted]


def _outermost(phrase: range, sentence: Outline) -> int:
    """Steps are listed from the words up, so the last that a word of the phrase answers for is the highest."""
    return next((position for _, position in reversed(sentence.steps) if position in phrase), phrase[0])
