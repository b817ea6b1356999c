"""Matches steps against the patterns of `grammars/type_changes.txt`."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Atom, Category, Functor, bare
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.grammar_files import grammar_rows
from ccgconv.core.rules.combinators import Rule


@cache
def _patterns() -> list[tuple[Rule, list[Category]]]:
    rows = grammar_rows("type_changes.txt")
    return [(Rule(kind), [parse_category(text) for text in step]) for kind, *step in rows]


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
    for rule, patterns in _patterns():
        variables: dict[str, Category] = {}
        if len(patterns) == len(step) and all(
            pattern.marks.conj == category.marks.conj and _fits(pattern, bare(category), variables)
            for pattern, category in zip(patterns, step, strict=True)
        ):
            return rule
    return None
