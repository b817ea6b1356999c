"""The cells of the tables that people open in a spreadsheet, such as `warnings.tsv`."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ccgconv.core.printing import printable

# A spreadsheet would read a leading `=` as a formula, and a leading quote as quoting.
_UNSAFE_STARTS = ("=", "+", "-", "@", '"')
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = f"(?:{'|'.join(MONTHS)})[a-z]*"
# It would also turn `1/2` and `SEPT2` into dates, `1.50` and `007` into numbers, and `true` into a truth value.
_CONVERTED = re.compile(
    rf"""\s*(?: [$€£(]?[.,]?[0-9][0-9.,:/ %)-]*(?:e[+-]?[0-9]+|[ap]m?|{_MONTH}[0-9 ,-]*)?
              | {_MONTH}[ ./-]*[0-9][0-9 ,-]* | true | false )""",
    re.IGNORECASE | re.VERBOSE,
)
_SMALL_INTEGER = re.compile("0|[1-9][0-9]{0,9}")


def as_cell(text: str) -> str:
    text = printable(text)
    return "'" + text if text.lstrip().startswith(_UNSAFE_STARTS) else text


def from_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].lstrip().startswith(_UNSAFE_STARTS) else cell


def as_lasting_cell(text: str) -> str:
    """For a table that is read back after a spreadsheet has saved it: no cell may be taken for a number or a date."""
    text = printable(text)
    return "'" + text if would_be_changed(text.lstrip("'")) else text


def from_lasting_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and would_be_changed(cell.lstrip("'")) else cell


def would_be_changed(text: str) -> bool:
    """Whether a spreadsheet may save something else than it was given."""
    is_converted = bool(_CONVERTED.fullmatch(text)) and not _SMALL_INTEGER.fullmatch(text)
    return is_converted or text.lstrip().startswith(_UNSAFE_STARTS)


def rows_of_cells(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with its first line, from 1.

    A script writes the word `"` bare, and a spreadsheet quotes it. The `csv` module reads only one of the two, and
    would take all that follows a bare one for a single cell. Here quotes count only if they enclose a whole cell.
    """
    stop = re.escape(separator)
    quoted = '[^"\t]' if separator == "\t" else '[^"]'
    cell = re.compile(rf'(?: *+"((?:{quoted}|"")*+)" *|([^{stop}\n]*))({stop}|\n|\Z)')
    line, lines_in_row = 1, 1
    cells: list[str] = []
    for found in cell.finditer(text):
        cells.append((found[2] if found[1] is None else found[1].replace('""', '"')).strip())
        lines_in_row += (found[1] or "").count("\n")
        if found[3] != separator:
            if any(cells):
                yield line, cells
            line, lines_in_row, cells = line + lines_in_row, 1, []
