"""Reads categories. Each distinct text is parsed once."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from ccgconv.core.categories.category import REACH_BY_LETTER, Atom, Category, Functor, Marks, with_conj
from ccgconv.core.errors import CategoryError
from ccgconv.core.limits import MAX_CATEGORY_LENGTH

_INDEX = re.compile(r"_[0-9]+")
_PLACED_INDEX = re.compile(r"(?<=[A-Za-z\])])_[0-9]{1,9}(?::[BU])?(?=[/\\)^]|$)")
# An atom or a category in brackets, with any index.
_USUAL_PART = re.compile(r"(?:([A-Za-z$]+|[,.:;])(?:\[(?!conj)([a-z]+)\])?|\((.*)\))(?:_([0-9]{1,9})(?::([BU]))?)?")
_USUAL_LENGTH = 300


@cache
def parse_category(text: str) -> Category:
    """The category that `text` spells. Raises `CategoryError`, which points at the faulty character."""
    if len(text) > MAX_CATEGORY_LENGTH:
        raise CategoryError(text[:60] + "...", 1, f"more than {MAX_CATEGORY_LENGTH} characters")
    if len(text) <= _USUAL_LENGTH and (usual := _usual(text.removesuffix("[conj]"))):
        return with_conj(usual, text.endswith("[conj]"))
    from ccgconv.core.categories.grammar import parse_by_grammar

    return parse_by_grammar(text)


@cache
def _usual(text: str) -> Category | None:
    """A short cut for CCGbank's own kind of category. Loading the grammar takes longer than reading a small bank."""
    depth = 0
    for position in range(len(text) - 1, -1, -1):
        depth += (text[position] == ")") - (text[position] == "(")
        if depth == 0 and text[position] in "/\\":
            result, argument = _usual(text[:position]), _usual(text[position + 1 :])
            return result and argument and Functor(result, text[position], argument)
    if (found := _USUAL_PART.fullmatch(text)) is None:
        return None
    name, feature, inside, index, reach = found.groups("")
    part = Atom(name, feature) if name else _usual(inside)
    return part.with_marks(Marks(int(index), REACH_BY_LETTER[reach])) if part and index else part


def is_indexed_form(text: str, category: Category) -> bool:
    """Whether the text is the category with indices on its parts. It is then known to parse, which is slower."""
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
