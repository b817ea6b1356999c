"""Cuts words into an encoder's word pieces, and a long sentence into windows that the encoder can read."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

from tokenizers import Tokenizer

from ccgconv.core.escapes import comparable
from ccgconv.models.learning.files import Contents

# Of a longer word, such as a gene sequence or an address, the start and the end are read.
_MOST_PIECES_OF_A_WORD = 24
_WORDS_REMEMBERED = 50_000


class Window(NamedTuple):
    """What the encoder reads at once. Near an edge it has words for context, which another window speaks for."""

    ids: list[int]
    places: list[int]
    """The places among `ids` of the pieces that this window speaks for."""
    words: list[int]
    """For each of those, the position of its word in the sentence."""


class Pieces:
    def __init__(self, description: str, size: int, unknown: int) -> None:
        """`description` is the JSON of the `tokenizers` library, and `size` the length of the longest window."""
        self.description, self.size, self.unknown = description, size, unknown
        self._tokenizer = Tokenizer.from_str(description)
        self._tokenizer.no_padding()
        self._tokenizer.no_truncation()
        self._tokenizer.encode_special_tokens = True  # a user's "[SEP]" is a word like any other
        framed = self._tokenizer.encode(["a"], is_pretokenized=True)
        content = [place for place, word in enumerate(framed.word_ids) if word is not None]
        self._opening, self._closing = framed.ids[: content[0]], framed.ids[content[-1] + 1 :]
        self._room = size - len(self._opening) - len(self._closing)
        self._of_word = lru_cache(_WORDS_REMEMBERED)(self._cut)

    def windows(self, words: Sequence[str]) -> list[Window]:
        """Each word belongs to exactly one."""
        pieces = [self._of_word(word) for word in words]
        starts = [0, *accumulate(map(len, pieces))]
        if starts[-1] <= self._room:
            return [self._window(pieces, range(len(words)), range(len(words)))]
        windows, first, margin = [], 0, self._room // 4
        while first < len(words):
            left = right = first
            while left > 0 and starts[first] - starts[left - 1] <= margin:
                left -= 1
            while right < len(words) and starts[right + 1] - starts[left] <= self._room:
                right += 1
            last = right
            while right < len(words) and last > first + 1 and starts[right] - starts[last] < margin:
                last -= 1
            windows.append(self._window(pieces, range(left, right), range(first, last)))
            first = last
        return windows

    def _window(self, pieces: list[list[int]], read: range, own: range) -> Window:
        ids = [*self._opening, *chain.from_iterable(pieces[read.start : read.stop]), *self._closing]
        words = [position for position in own for _ in pieces[position]]
        start = len(self._opening) + sum(map(len, pieces[read.start : own.start]))
        return Window(ids, list(range(start, start + len(words))), words)

    def _cut(self, word: str) -> list[int]:
        spelling = comparable(word) or word
        ids: list[int] = self._tokenizer.encode([spelling], is_pretokenized=True, add_special_tokens=False).ids
        half = min(_MOST_PIECES_OF_A_WORD, self._room // 2) // 2
        return [*ids[:half], *ids[-half:]] if len(ids) > 2 * half else ids or [self.unknown]

    def contents(self) -> Contents:
        return Contents({"description": self.description, "size": self.size, "unknown": self.unknown})


def pieces_from(contents: Contents) -> Pieces:
    settings = contents.settings
    return Pieces(settings["description"], int(settings["size"]), int(settings["unknown"]))
