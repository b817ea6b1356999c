"""The names that tools write for characters that their formats reserve."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_BAR = "-BAR-"
# One tool writes round brackets for curly ones, so the two compare equal.
_CHARACTERS = {
    **{"-LRB-": "(", "-RRB-": ")", "-LCB-": "(", "-RCB-": ")", "{": "(", "}": ")"},
    **{"-LSB-": "[", "-RSB-": "]", "-LAB-": "<", "-RAB-": ">", _BAR: "|", "\\": ""},
}
_ESCAPE = re.compile("|".join(map(re.escape, _CHARACTERS)))
_MARKUP = re.compile("<.+>")
_SPACES = re.compile(r"[_\s]")
AS_WRITTEN = {
    "-LRB-": "(",
    "-RRB-": ")",
    "-LCB-": "{",
    "-RCB-": "}",
    "-LSB-": "[",
    "-RSB-": "]",
    "\\/": "/",
    "\\*": "*",
}
"""The escapes of treebanks, and what each stands for."""
_TREEBANK_ESCAPE = re.compile("|".join(map(re.escape, AS_WRITTEN)))


def as_written(text: str) -> str:
    """As people write it: `(1/2)` for `-LRB-1\\/2-RRB-`."""
    return _TREEBANK_ESCAPE.sub(lambda found: AS_WRITTEN[found[0]], text)


def joined_by_bars(*fields: str) -> str:
    return "|".join(field.replace("|", _BAR) for field in fields)


def split_at_bars(token: str) -> list[str]:
    return [field.replace(_BAR, "|") for field in token.split("|")]


def composed(text: str) -> str:
    """In NFC, so that the spellings of one letter are one."""
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def comparable(word: str) -> str:
    """A spelling that is the same whichever tool wrote the word."""
    if word.isalnum() and word.isascii():
        return word
    return composed(unescaped(word))


def unescaped(word: str) -> str:
    """As people write it, for a tool that has not seen these names."""
    return _ESCAPE.sub(lambda found: _CHARACTERS[found[0]], word)


@lru_cache(maxsize=100_000)
def spelling(word: str) -> str:
    """The same in a treebank and in its bank, which has `_` for a space."""
    return _SPACES.sub("", comparable(word))


def letters(words: Iterable[str]) -> str:
    """What is left of a sentence without its marks, spaces and markup, which converters drop or change."""
    text = "".join(spelling(word) for word in words if not _MARKUP.fullmatch(word))
    return "".join(filter(str.isalnum, text))
