"""Tells the modifiers that `grammars/modifiers.txt` knows from those that no rule could place."""

from __future__ import annotations

from functools import lru_cache

from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.patterns import Patterns, applies_to
from ccgconv.core.grammar_files import grammar_rows

_ROWS = [(phrases, side, Patterns(children)) for phrases, side, *children in grammar_rows("modifiers.txt")]


@lru_cache(maxsize=10_000)
def is_known_modifier(parent: str, side: str, label: str, tags: frozenset[str]) -> bool:
    return not ADVERBIAL_TAGS.isdisjoint(tags) or any(
        applies_to(phrases, parent) and listed_side in ("any", side) and patterns.match(label, tags)
        for phrases, listed_side, patterns in _ROWS
    )
