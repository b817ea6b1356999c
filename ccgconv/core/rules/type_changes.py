"""Matches steps against the patterns of `grammars/type_changes.txt`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from ccgconv.core.categories.category import Category
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.step_patterns import fits_step
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import rows


@cache
def _patterns() -> list[tuple[Row, list[Category]]]:
    return [(row, [parse_category(text) for text in row.fields[1:]]) for row in rows("type_changes.txt")]


@cache
def _patterns_with(conj_marks: tuple[bool, ...]) -> list[tuple[Row, list[Category]]]:
    return [(row, patterns) for row, patterns in _patterns() if _conj_marks(patterns) == conj_marks]


def _conj_marks(step: Sequence[Category]) -> tuple[bool, ...]:
    return tuple([category.marks.conj for category in step])


@cache
def type_change(*step: Category) -> Rule | None:
    """The kind of type change that makes the first category from the others, if one is listed."""
    row = row_of_type_change(*step)
    return Rule(row.fields[0]) if row else None


def row_of_type_change(*step: Category) -> Row | None:
    return next((row for row, patterns in _patterns_with(_conj_marks(step)) if fits_step(patterns, step)), None)
