"""Parses a category with the grammar in `grammars/category.lark`."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from ccgconv.core.categories.category import REACH_BY_LETTER, Atom, Category, Functor, with_conj
from ccgconv.core.errors import CategoryError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.tables.files import shipped_text

# The tables are kept with the byte code. In Lark's default place, the shared temporary folder, another user could
# plant a file for it to unpickle.
_TABLES = Path(__file__).with_name("__pycache__") / "category.lark.tables"


@v_args(inline=True)
class _Builder(Transformer[Token, Category]):
    def atom(self, name: Token, feature: str = "") -> Category:
        return Atom(str(name), feature[1:-1])

    def functor(self, result: Category, slash: Token, argument: Category) -> Category:
        return Functor(result, str(slash), argument)

    def index(self, category: Category, index: Token) -> Category:
        number, _, reach = index[1:].partition(":")
        return category.with_marks(category.marks._replace(head=int(number), reach=REACH_BY_LETTER[reach]))

    def hat(self, category: Category, hat: Category) -> Category:
        return category.with_marks(category.marks._replace(hat=hat))

    def conjunct(self, category: Category) -> Category:
        return with_conj(category)


def load_parser(grammar: str, tables: Path) -> Lark:
    """Lark builds its tables anew if the file is missing, damaged or out of date, and stores them if it can."""
    return Lark(grammar, parser="lalr", transformer=_Builder(), cache=str(tables))


@cache
def _parser() -> Lark:
    return load_parser(shipped_text("category.lark"), _TABLES)


def parse_by_grammar(text: str) -> Category:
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
