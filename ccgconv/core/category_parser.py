"""Reads categories with the grammar in `grammars/category.lark`. Each distinct text is parsed once."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from ccgconv.core.category import Atom, Category, Functor, Reach, with_conj
from ccgconv.core.errors import CategoryError
from ccgconv.core.grammar_files import grammar_text
from ccgconv.core.limits import MAX_CATEGORY_LENGTH, allow_deep_trees

_INDEX = re.compile(r"_[0-9]+")
_REACH = {"": Reach.LOCAL, "B": Reach.BOUNDED, "U": Reach.UNBOUNDED}


@v_args(inline=True)
class _Builder(Transformer[Token, Category]):
    def atom(self, name: Token, feature: str = "") -> Category:
        return Atom(str(name), feature[1:-1])

    def functor(self, result: Category, slash: Token, argument: Category) -> Category:
        return Functor(result, str(slash), argument)

    def index(self, category: Category, index: Token) -> Category:
        number, _, reach = index[1:].partition(":")
        return category.with_marks(category.marks._replace(head=int(number), reach=_REACH[reach]))

    def hat(self, category: Category, hat: Category) -> Category:
        return category.with_marks(category.marks._replace(hat=hat))

    def conjunct(self, category: Category) -> Category:
        return with_conj(category)


@cache
def _parser() -> Lark:
    return Lark(grammar_text("category.lark"), parser="lalr", transformer=_Builder())


@cache
def parse_category(text: str) -> Category:
    """The category that `text` spells. Raises `CategoryError`, which points at the faulty character."""
    if len(text) > MAX_CATEGORY_LENGTH:
        raise CategoryError(text[:60] + "...", 1, f"more than {MAX_CATEGORY_LENGTH} characters")
    allow_deep_trees()
    try:
        category = _parser().parse(text)
    except UnexpectedInput as error:
        if getattr(getattr(error, "token", None), "type", "") == "$END":
            raise CategoryError(text, len(text) + 1, "unexpected end") from None
        offset = error.pos_in_stream or 0
        raise CategoryError(text, offset + 1, f"unexpected {text[offset]!r}") from None
    assert isinstance(category, Category)
    return category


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
