"""The table of suspects and corrections, which goes from `audit` through a spreadsheet or the page to `correct`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.categories.category import Category, bare
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.errors import CategoryError, InputError
from ccgconv.formats.cells import as_lasting_cell, from_lasting_cell, rows_of_cells

COLUMNS = ("id", "position", "word", "category", "suggestion", "reason", "correction", "source_id", "text")
NEEDED_COLUMNS = ("id", "position", "word", "correction")

_SEPARATORS = "\t,;|"
_LINES_ABOVE_HEADER = 20
_MISTAKES_SHOWN = 10
# A spreadsheet makes a date of `3-5`, but leaves `3..5` alone. pandas writes 3 as `3.0` in a column with a gap.
_POSITION = re.compile(r"([0-9]{1,9})(?:[.,]0+|\s*(?:[-\u2013]|\.\.|to)\s*([0-9]{1,9}))?")


class Keyword(Enum):
    """What the column `correction` can hold besides a category."""

    OK = "ok"
    """The sentence is right as it is."""
    WRONG = "wrong"
    """The sentence is wrong, and nobody has a fix. It stays as it is."""
    DROP = "drop"
    PHRASE = "phrase"
    """The words of the row's span are a constituent."""


_KEYWORDS = {keyword.value: keyword for keyword in Keyword}


class Row(NamedTuple):
    """A word, a span or a whole sentence, with what `audit` suspects of it and what a reader has decided."""

    id: str
    position: int | None = None
    """From 0, as in PARG. None if the row is about the whole sentence."""
    word: str = ""
    category: str = ""
    """The word's category when the row was written."""
    suggestion: str = ""
    reason: str = ""
    correction: Category | Keyword | None = None
    source_id: str = ""
    """The treebank's `sent_id`."""
    text: str = ""
    """The words of the derivation, with a space between each two."""
    last: int | None = None
    """The position of a span's last word."""
    line: int = 0
    """In the file that was read, from 1."""

    @property
    def place(self) -> str:
        """The column `position`."""
        return "-".join(str(number) for number in (self.position, self.last) if number is not None)

    @property
    def correction_text(self) -> str:
        return self.correction.value if isinstance(self.correction, Keyword) else str(self.correction or "")


def format_table(rows: Iterable[Row]) -> str:
    return format_header() + "".join(map(format_row, rows))


def format_header() -> str:
    return "\t".join(COLUMNS) + "\n"


def format_row(row: Row) -> str:
    described = (row.word, row.category, row.suggestion, row.reason)
    cells = (row.id, row.place, *described, row.correction_text, row.source_id, row.text)
    return "\t".join(map(as_lasting_cell, cells)) + "\n"


def read_table(lines: Iterable[str], file: str | None = None) -> list[Row]:
    """Every row, with a correction or without. Raises `InputError`, which names each row that is malformed."""
    lines = list(lines)
    header_line, separator, names = _header(lines, file)
    rows, mistakes = [], []
    for line, cells in rows_of_cells("".join(lines[header_line:]), separator):
        if _names(cells)[: len(names)] == names:
            continue  # two files were joined
        if cells[0].startswith("#") and not any(cells[1:]):
            continue
        try:
            rows.append(_row(names, cells, header_line + line))
        except InputError as error:
            mistakes.append(InputError(codes.BAD_CORRECTION, error.message, header_line + line, file))
    if mistakes:
        raise _as_one_error(mistakes)
    return rows


def _header(lines: Sequence[str], file: str | None) -> tuple[int, str, list[str]]:
    """Its line, the separator, and the names of the columns. It may stand below a title."""
    candidates = [
        (line, separator, _names(cells))
        for line, text in enumerate(lines[:_LINES_ABOVE_HEADER], 1)
        for separator in _SEPARATORS
        for _, cells in rows_of_cells(text, separator)
    ]
    line, separator, names = max(
        candidates, key=lambda found: len({*NEEDED_COLUMNS} & {*found[2]}), default=(1, "", [])
    )
    if missing := [name for name in NEEDED_COLUMNS if name not in names]:
        message = f"the header row has no column {', '.join(missing)}: corrections need {', '.join(NEEDED_COLUMNS)}"
        raise InputError(codes.BAD_CORRECTION, message, line, file)
    if repeated := [name for name in COLUMNS if names.count(name) > 1]:
        raise InputError(codes.BAD_CORRECTION, f"the header row has the column {repeated[0]} twice", line, file)
    return line, separator, names


def _names(cells: Sequence[str]) -> list[str]:
    return [re.sub(r"[\s-]+", "_", cell.lower()) for cell in cells]


def _row(names: Sequence[str], cells: Sequence[str], line: int) -> Row:
    if any(cells[len(names) :]):
        raise _mistake(f"the row has {len(cells)} cells and the header {len(names)}: put quotes round a separator")
    found = dict.fromkeys(COLUMNS, "") | dict(zip(names, map(from_lasting_cell, cells), strict=False))
    correction = _correction(found["correction"])
    position, last = _position(found["position"], is_needed=correction is not None)
    if correction is not None and not (found["id"] or found["source_id"] or found["text"]):
        raise _mistake("the row has no id")
    if correction is Keyword.PHRASE and last is None:
        raise _mistake("a phrase needs its first and last word as the position, as in 3-5")
    if isinstance(correction, Category) and (position is None or last is not None or not found["word"]):
        raise _mistake("a category needs one word and its position")
    described = (found["word"], found["category"], found["suggestion"], found["reason"])
    return Row(found["id"], position, *described, correction, found["source_id"], found["text"], last, line)


def _correction(cell: str) -> Category | Keyword | None:
    if not cell or cell.lower() in _KEYWORDS:
        return _KEYWORDS.get(cell.lower())
    try:
        category = parse_category(re.sub(r"\s*([/\\()\[\]])\s*", r"\1", cell))
    except CategoryError as error:
        raise _mistake(f"{error.message}: give a category, or one of {', '.join(_KEYWORDS)}") from None
    if category.marks.conj:
        raise _mistake(f"{category} is marked [conj], which no word can be")
    return bare(category)


def _position(cell: str, is_needed: bool) -> tuple[int | None, int | None]:
    found = _POSITION.fullmatch(cell.removeprefix("'"))
    if found and found[2] is None:
        return int(found[1]), None
    if found and int(found[1]) < int(found[2]):
        return int(found[1]), int(found[2])
    if cell and is_needed:
        advice = "if a spreadsheet made a date of a span, type it as 3..5"
        raise _mistake(f"the position {cell} is neither a number from 0 nor a span such as 3-5: {advice}")
    return None, None


def _mistake(message: str) -> InputError:
    return InputError(codes.BAD_CORRECTION, message)


def _as_one_error(mistakes: Sequence[InputError]) -> InputError:
    first, *others = mistakes[:_MISTAKES_SHOWN]
    message = first.message + "".join(f"; line {other.line}: {other.message}" for other in others)
    if len(mistakes) > _MISTAKES_SHOWN:
        message += f"; and {len(mistakes) - _MISTAKES_SHOWN:,} more rows"
    return InputError(first.code, message, first.line, first.file)
