"""Reads the converter's doubts back from a bank's warnings, and finds the words that they are about."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core.derivation import as_token

# Earlier releases ended a long list with "and 2 more".
_DOUBT = re.compile(r'(?P<check>[\w-]+): (?P<told>"(?P<words>.*?)" (?=[(a-z]).*?)(?=; [\w-]+: "|; and \d+ more$|$)')
_LEFT_OUT = "..."


class RecordedDoubt(NamedTuple):
    check: str
    told: str
    """The quoted words, and what is wrong with them."""
    quoted: Sequence[str]

    def phrase(self, words: Sequence[str], categories: Sequence[str]) -> range | None:
        """Of several places with the quoted words, the one with the category that the doubt names."""
        places = _places(self.quoted, words)
        return max(places, key=lambda place: self.told.endswith(f" is {categories[place[0]]}"), default=None)


def doubts_in(message: str) -> list[RecordedDoubt]:
    return [
        RecordedDoubt(found["check"], found["told"], [as_token(word) for word in found["words"].split()])
        for found in _DOUBT.finditer(message)
    ]


def _places(wanted: Sequence[str], words: Sequence[str]) -> list[range]:
    """A long phrase is quoted by its two ends."""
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
