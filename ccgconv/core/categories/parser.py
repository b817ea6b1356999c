"""Reads categories. Each distinct text is parsed once."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ccgconv.core.categories.category import Category
from ccgconv.core.errors import CategoryError
from ccgconv.core.limits import MAX_CATEGORY_LENGTH

_INDEX = re.compile(r"_[0-9]+")
_PLACED_INDEX = re.compile(r"(?<=[A-Za-z\])])_[0-9]{1,9}(?::[BU])?(?=[/\\)^]|$)")


@cache
def parse_category(text: str) -> Category:
    """The category that `text` spells. Raises `CategoryError`, which points at the faulty character."""
    if len(text) > MAX_CATEGORY_LENGTH:
        raise CategoryError(text[:60] + "...", 1, f"more than {MAX_CATEGORY_LENGTH} characters")
    # Imported on use, so that a run which reads no category does not wait for Lark.
    from ccgconv.core.categories.grammar import parse_by_grammar

    return parse_by_grammar(text)


def is_indexed_form(text: str, category: Category) -> bool:
    """Whether the text is the category with indices on its parts. If so it is well formed, and need not be parsed."""
    return _PLACED_INDEX.sub("", text) == category.text


def renumbered(text: str) -> str:
    """An indexed category with its indices counted from 1, in order of appearance."""
    numbers: dict[str, str] = {}
    return _INDEX.sub(lambda index: numbers.setdefault(index[0], f"_{len(numbers) + 1}"), text)


def with_numbers_of(text: str, indexed: Category) -> str:
    """Spells a category that was made from `parse_indexed(text)` with the indices that `text` had."""
    numbers = list(dict.fromkeys(_INDEX.findall(text)))
    return _INDEX.sub(lambda index: numbers[int(index[0][1:]) - 1], indexed.text)


@lru_cache(maxsize=20_000)
def parse_indexed(text: str) -> Category:
    """Like `parse_category`, but renumbers first: CCGbank's arbitrary indices would fill the cache."""
    try:
        return parse_category(renumbered(text))
    except CategoryError:
        return parse_category(text)  # fails too, and points into the text that the user has
