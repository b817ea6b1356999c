"""What a field of a table can be. Each check gives what is wrong with a field, or nothing."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from difflib import get_close_matches
from functools import cache

from ccgconv.core.categories.parser import parse_category
from ccgconv.core.errors import CategoryError
from ccgconv.core.tables.lookup import entries, sections

Check = Callable[[str], str]

_MOST_CHOICES_SHOWN = 12
# The translation makes these itself.
_WORKING_LABELS = frozenset({"N", "CLUSTER", "LIST", "HYPH", "LRB", "RRB"})


def not_among(text: str, choices: Collection[str], what: str) -> str:
    """The problem with a name that is none of the choices, with the one that was probably meant."""
    problem = f"{text} is no {what}"
    if close := get_close_matches(text, choices, 1):
        return f"{problem}; did you mean {close[0]}?"
    return f"{problem}; expected {', '.join(choices)}" if 0 < len(choices) <= _MOST_CHOICES_SHOWN else problem


def one_of(what: str, *choices: str) -> Check:
    return lambda text: "" if text in choices else not_among(text, choices, what)


def matching(what: str, pattern: str) -> Check:
    return lambda text: "" if re.fullmatch(pattern, text) else f"{text} is no {what}"


def with_commas(check: Check) -> Check:
    """For a field such as `S,SINV`."""
    return lambda text: next(filter(None, map(check, text.split(","))), "")


def anything(text: str) -> str:
    return ""


def name(text: str) -> str:
    return "a comment needs a line of its own" if text.startswith("#") else ""


def word(text: str) -> str:
    if text != text.lower():
        return f"{text} would never match, since words are looked up in lower case"
    if len(text) > 1 and text.endswith(",") and not text.endswith(">,"):  # that is a word before a comma
        return f"{text} ends in a comma, but only spaces separate the words"
    return name(text)


def category(text: str) -> str:
    try:
        parse_category(text)
    except CategoryError as error:
        return error.message
    return ""


@cache
def _labels() -> frozenset[str]:
    known = (entries("labels.txt", heading) for heading in ("phrases", "tags", "punctuation"))
    return _WORKING_LABELS.union(*known)


def label(text: str) -> str:
    return "" if text in _labels() else not_among(text, _labels(), "label or tag of labels.txt")


def label_or_any(text: str) -> str:
    return "" if text == "*" else label(text)


def child_pattern(text: str) -> str:
    """NP, PP-CLR, *-PRD or NP-*."""
    first, *tags = text.split("-")
    if not all(re.fullmatch(r"[A-Z]+|\*", tag) for tag in tags):
        return f"{text} is no pattern such as NP, PP-CLR, *-PRD or NP-*"
    return label_or_any(first)


def tag_or_word_class(text: str) -> str:
    classes = sections("word_classes.txt").keys()
    if text.startswith("@") and text[1:] not in classes:
        return not_among(text[1:], classes, "heading of word_classes.txt")
    return ""
