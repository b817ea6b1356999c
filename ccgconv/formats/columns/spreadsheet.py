"""CoNLL as a spreadsheet saves it: with quoted and padded cells, a header row, and perhaps commas or semicolons."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from functools import partial

from ccgconv.core import codes
from ccgconv.formats.columns.named import COLUMNS, column_names, in_ten_columns
from ccgconv.formats.conll import split_sentences
from ccgconv.formats.record import Record
from ccgconv.formats.table import first_lines

_SEPARATORS = {"\t": "tabs", ",": "commas", ";": "semicolons"}
_FIRST_ROW = re.compile(r'\s*"?(?:id|1(?:-[0-9]+)?)"? *([\t,;])', re.IGNORECASE)
_QUOTED = re.compile(r'"((?:[^"]|"")+)"')
# Quotes that a spreadsheet adds hold a quote or a separator. Others may be the word's own.
_NEEDS_QUOTES = re.compile(r'[",;]')
_PADDING = " \xa0"


def tidied(line: str) -> str:
    """A line of cells between tabs, without the padding and the quotes that a spreadsheet adds."""
    if '"' not in line and "\t " not in line and " \t" not in line and "\t\t" not in line and "\xa0" not in line:
        return line
    cells = [_unpadded(cell) for cell in line.rstrip("\t\n").split("\t")]
    if cells[0].startswith("#"):
        return line.rstrip("\t\n") + "\n"
    return "\t".join(_unquoted(cell, is_first=at == 0) for at, cell in enumerate(cells)) + "\n"


def _unpadded(cell: str) -> str:
    return cell if "SpacesAfter=" in cell else cell.strip(_PADDING)  # whose value may be a no-break space


def _unquoted(cell: str, is_first: bool) -> str:
    found = _QUOTED.fullmatch(cell)
    return found[1].replace('""', '"') if found and (is_first or _NEEDS_QUOTES.search(found[1])) else cell


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    start, lines = first_lines(iter(lines))
    at, first = next(((at, found) for at, line in enumerate(start) if (found := _FIRST_ROW.match(line))), (0, None))
    separator = first[1] if first else ","
    header = _with_tabs(start[at], separator)
    has_header = header[:2].lower() == "id"
    names = column_names(header.strip().split("\t"), at + 1) if has_header else COLUMNS
    rows = map(partial(_with_tabs, separator=separator), lines)
    rows_of_words = ("\n" if row.startswith("sep=") or (has_header and row == header) else row for row in rows)
    for record in split_sentences(rows_of_words, stem):
        record = in_ten_columns(record, names)
        if record.fault and separator != "\t":
            advice = f"cells are separated by {_SEPARATORS[separator]}, so one that holds {separator!r} needs quotes"
            record = record._replace(fault=(codes.BAD_COLUMNS, f"{record.fault[1]}: {advice}"))
        yield record


def _with_tabs(line: str, separator: str) -> str:
    if line.startswith("#"):
        return line.rstrip(separator + "\n") + "\n"
    try:
        (cells,) = csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True)
    except csv.Error:  # a huge cell; the count of columns will refuse the line
        return line
    if not any(map(str.strip, cells)) or cells[0].startswith("#"):
        return separator.join(cells).rstrip(separator + " ") + "\n"
    while len(cells) > len(COLUMNS) and not cells[-1].strip():
        cells.pop()
    return "\t".join(cell.strip(_PADDING) or "_" for cell in cells) + "\n"
