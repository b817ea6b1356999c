"""Tells the modifiers that `grammars/modifiers.txt` knows from those that no rule could place."""

from __future__ import annotations

from functools import cache, lru_cache

from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.patterns import Patterns, applies_to
from ccgconv.core.tables.lookup import rows


@cache
def _rows() -> list[tuple[str, str, Patterns]]:
    return [(row.fields[0], row.fields[1], Patterns(row.fields[2:])) for row in rows("modifiers.txt")]


@lru_cache(maxsize=10_000)
def is_known_modifier(parent: str, side: str, label: str, tags: frozenset[str]) -> bool:
    return not adverbial_tags().isdisjoint(tags) or any(
        applies_to(phrases, parent) and listed_side in ("any", side) and patterns.match(label, tags)
        for phrases, listed_side, patterns in _rows()
    )
