"""Matches steps against the patterns of `grammars/type_changes.txt`."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Atom, Category, Functor, bare
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import rows


@cache
def _patterns() -> list[tuple[Row, list[Category]]]:
    return [(row, [parse_category(text) for text in row.fields[1:]]) for row in rows("type_changes.txt")]


def _fits(pattern: Category, category: Category, variables: dict[str, Category]) -> bool:
    if isinstance(pattern, Functor):
        return (
            isinstance(category, Functor)
            and pattern.slash == category.slash
            and _fits(pattern.result, category.result, variables)
            and _fits(pattern.argument, category.argument, variables)
        )
    name, feature = pattern.target.name, pattern.target.feature
    if name in ("X", "Y"):
        return variables.setdefault(name, category) is category
    if name.endswith("$"):
        return category.target.name == name[:-1] and not category.is_modifier
    return isinstance(category, Atom) and category.name == name and feature in ("", category.feature)


@cache
def type_change(*step: Category) -> Rule | None:
    """The kind of type change that makes the first category from the others, if one is listed."""
    row = row_of_type_change(*step)
    return Rule(row.fields[0]) if row else None


def row_of_type_change(*step: Category) -> Row | None:
    for row, patterns in _patterns():
        variables: dict[str, Category] = {}
        if len(patterns) == len(step) and all(
            pattern.marks.conj == category.marks.conj and _fits(pattern, bare(category), variables)
            for pattern, category in zip(patterns, step, strict=True)
        ):
            return row
    return None
