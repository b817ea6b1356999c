"""Patterns over the categories of a step, as `type_changes.txt` and `constructions.txt` have them."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.categories.category import Atom, Category, Functor, bare


def fits_step(patterns: Sequence[Category], step: Sequence[Category]) -> bool:
    """Each has the parent, and then the children."""
    variables: dict[str, Category] = {}
    return len(patterns) == len(step) and all(
        pattern.marks.conj == category.marks.conj and _fits(pattern, bare(category), variables)
        for pattern, category in zip(patterns, step, strict=True)
    )


def _fits(pattern: Category, category: Category, variables: dict[str, Category]) -> bool:
    if isinstance(pattern, Functor):
        return (
            isinstance(category, Functor)
            and pattern.slash == category.slash
            and _fits(pattern.result, category.result, variables)
            and _fits(pattern.argument, category.argument, variables)
        )
    name, feature = pattern.target.name, pattern.target.feature
    if name == "*":
        return True
    if name in ("X", "Y"):
        return variables.setdefault(name, category) is category
    if name.endswith("$"):
        return category.target.name == name[:-1] and not category.is_modifier
    return isinstance(category, Atom) and category.name == name and feature in ("", category.feature)
