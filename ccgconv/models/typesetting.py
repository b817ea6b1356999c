"""Undoes what typesetting did to words: ligatures, soft hyphens, and breaks at the end of a line."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ccgconv.core.tables.lookup import WordList

UNSEEN = "\u00ad\u2060"
"""The soft hyphen and the word joiner."""

_PREFIXES = WordList("tokens.txt", "prefixes")
_CONJUNCTIONS = WordList("word_classes.txt", "conjunctions")
_TYPESET = re.compile(
    rf"(?P<ligature>[ﬀ-ﬆ]) | (?<=\w)(?P<hyphen>[-‐])[ \t]*\r?\n\s*(?=\w) | \u00ad[ \t]*\r?\n\s* | [{UNSEEN}]",
    re.VERBOSE,
)
_END_OF_WORD = re.compile(r"[^\w-]")
_LONGEST_WORD = 50


class PlainText(NamedTuple):
    text: str
    places: Sequence[int]
    """For each character, where it stands in the typeset text."""


def as_plain_text(typeset: str, known: Collection[str]) -> PlainText:
    """`known` is a model's vocabulary, which helps to tell a word's own hyphen from one that only breaks it."""
    parts, places, start = [], list[int](), 0
    for found in _TYPESET.finditer(typeset):
        if found["ligature"]:
            plain = unicodedata.normalize("NFKC", found[0])
        elif found["hyphen"]:
            plain = _link_at(found, known)
        else:
            plain = ""
        parts += [typeset[start : found.start()], plain]
        places += [*range(start, found.start()), *[found.start()] * len(plain)]
        start = found.end()
    return PlainText("".join(parts) + typeset[start:], [*places, *range(start, len(typeset))])


def _link_at(line_end: re.Match[str], known: Collection[str]) -> str:
    """What stands between the two parts of a word that has a hyphen at the end of a line."""
    text, start, end = line_end.string, line_end.start(), line_end.end()
    first = _END_OF_WORD.split(text[max(start - _LONGEST_WORD, 0) : start])[-1]
    second = _END_OF_WORD.split(text[end : end + _LONGEST_WORD])[0]

    def is_known(word: str) -> bool:
        return word in known or word.lower() in known

    if is_known(first + second):
        return ""
    if second in _CONJUNCTIONS:
        return "- "  # "pre- and post-war"
    if not (first + second).isalpha() or first[-1].isupper() != second[0].isupper():
        return "-"  # "state-of-the-art", "10-year", "anti-French", "DNA-binding"
    is_compound = is_known(first) and is_known(second) and first.lower() not in _PREFIXES
    return "-" if is_compound or is_known(f"{first}-{second}") else ""
