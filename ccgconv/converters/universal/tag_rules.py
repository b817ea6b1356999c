"""The [tags] of a language's file, which say what a treebank's own tags and suffixes mean."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import cite, watchers

Facts = Mapping[str, str]
"""A word's features, with its form, lemma, upos, xpos and label under those names."""


class _Rule(NamedTuple):
    conditions: Sequence[tuple[str, re.Pattern[str]]]
    meaning: Facts
    row: Row


class TagRules:
    def __init__(self, rows: Sequence[Row]) -> None:
        self._rules = [_rule(row) for row in rows]
        self._names = sorted({name for rule in self._rules for name, _ in rule.conditions})
        self._fitting = lru_cache(maxsize=20_000)(self._rules_that_fit)

    def __bool__(self) -> bool:
        return bool(self._rules)

    def meaning(self, facts: Facts) -> Facts:
        """What every rule that fits says. Where two differ, the earlier wins."""
        meaning: dict[str, str] = {}
        for rule in reversed(self._fitting(*(facts.get(name, "") for name in self._names))):
            meaning |= rule.meaning
            if watchers:
                cite(rule.row, f'"{facts["form"]}": {" ".join(rule.row.fields)}')
        return meaning

    def _rules_that_fit(self, *values: str) -> Sequence[_Rule]:
        facts = dict(zip(self._names, values, strict=True))
        return [
            rule for rule in self._rules if all(pattern.fullmatch(facts[name]) for name, pattern in rule.conditions)
        ]


def _rule(row: Row) -> _Rule:
    arrow = row.fields.index(">")
    conditions = [(name, _pattern(values)) for name, values in _pairs(row.fields[:arrow])]
    return _Rule(conditions, dict(_pairs(row.fields[arrow + 1 :])), row)


def _pairs(fields: Sequence[str]) -> Iterator[tuple[str, str]]:
    for field in fields:
        name, _, value = field.partition("=")
        yield name, value


def _pattern(values: str) -> re.Pattern[str]:
    """A bar separates the values, and a star stands for any characters."""
    return re.compile(re.escape(values).replace(r"\|", "|").replace(r"\*", ".*"))
