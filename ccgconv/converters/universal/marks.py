"""The categories of punctuation."""

from __future__ import annotations

from functools import lru_cache
from unicodedata import normalize

from ccgconv.converters.arcs.punctuation import punctuation_category
from ccgconv.converters.arcs.working_tree import PUNCTUATION
from ccgconv.converters.universal.word import Word
from ccgconv.core.categories.category import Atom

_OPENING, _CLOSING = Atom("LQU"), Atom("RQU")
_QUOTES = frozenset("\"'`«»‹›‘’‚“”„「」『』")
_SEPARATORS = frozenset({Atom(","), Atom(";"), Atom(":")})


def mark_category(mark: Word) -> Atom:
    """Quotes face either way in different languages, so one opens if it comes before the word that it is on."""
    category = _category(mark.token.word)
    if category is _OPENING and mark.head and mark.head.precedes(mark):
        return _CLOSING
    return category


@lru_cache(maxsize=1_000)
def _category(text: str) -> Atom:
    if _QUOTES.issuperset(text):
        return _OPENING
    text = normalize("NFKC", text)
    return Atom(":") if text.startswith("..") else punctuation_category(text)


def is_separator(word: Word) -> bool:
    """A comma, a semicolon or a dash, which can stand for a conjunction."""
    return word.role == PUNCTUATION and _category(word.token.word) in _SEPARATORS


def is_question_mark(word: Word) -> bool:
    return word.role == PUNCTUATION and any(mark in word.spelling for mark in "?؟？")
