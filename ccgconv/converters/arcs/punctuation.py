"""The categories of punctuation marks in any script."""

from __future__ import annotations

import unicodedata
from functools import lru_cache

from ccgconv.core.categories.category import Atom

_MARKS = {
    **dict.fromkeys(".?!।॥۔؟。|", "."),
    **dict.fromkeys(",،、，", ","),
    **dict.fromkeys(";؛", ";"),
    "-LRB-": "LRB",
    "-RRB-": "RRB",
}
_UNICODE_MARKS = {"Ps": "LRB", "Pe": "RRB", "Pi": "LQU", "Pf": "RQU"}


@lru_cache(maxsize=1_000)
def punctuation_category(word: str) -> Atom:
    """A mark that does not end, separate or enclose is a colon, as a dash is in CCGbank."""
    return Atom(_MARKS.get(word) or _MARKS.get(word[0]) or _UNICODE_MARKS.get(unicodedata.category(word[0]), ":"))
