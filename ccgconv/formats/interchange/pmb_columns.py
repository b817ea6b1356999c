"""The Parallel Meaning Bank's layers, a word on each line, handed on as `word|_|category` lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.core.escapes import joined_by_bars
from ccgconv.core.limits import MAX_CATEGORY_LENGTH
from ccgconv.core.words import UNKNOWN
from ccgconv.formats.interchange.prolog_categories import category_of
from ccgconv.formats.interchange.prolog_terms import parse_term
from ccgconv.formats.record import Record, split_blocks

_USUAL_COLUMN = 4


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    column, position = _USUAL_COLUMN, 0
    for block in split_blocks(lines, stem):
        rows = []
        for number, line in enumerate(block.text.rstrip("\n").split("\n"), block.line):
            fields = [field.strip() for field in line.split("\t")]
            if not line.startswith("#") or (fields[0] == "#" and len(fields) > column):
                rows.append((number, fields))
            elif len(fields) > 1:  # it names the layers
                column = next((at for at, name in enumerate(fields) if name.startswith("cat:")), column)
        if rows:
            position += 1
            yield _as_line(f"{stem}.{position}", block.line, rows, column)


def _as_line(id: str, start: int, rows: list[tuple[int, list[str]]], column: int) -> Record:
    tokens = []
    for number, fields in rows:
        try:
            if len(fields) <= column or not (fields[0] and fields[column]):
                raise InputError(codes.BAD_COLUMNS, f"expected a word, and its category in column {column + 1}")
            tokens.append(joined_by_bars(as_token(fields[0]), UNKNOWN, _category(fields[column]).text))
        except InputError as error:
            blank = joined_by_bars(UNKNOWN, UNKNOWN, UNKNOWN)  # the text of the first records tells the file's format
            return Record(id, number, blank + "\n", (error.code, error.message), is_transcribed=True)
    return Record(id, start, " ".join(tokens) + "\n", is_transcribed=True)


@lru_cache(maxsize=5_000)
def _category(text: str) -> Category:
    """A mark stands for itself, which is no Prolog term. Raises `InputError`."""
    if len(text) > MAX_CATEGORY_LENGTH or text in (",", ".", ":", ";"):
        return parse_category(text)
    return category_of(parse_term(text))
