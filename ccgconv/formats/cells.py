"""The cells of a bank's tables, such as `warnings.tsv`."""

from __future__ import annotations

from ccgconv.core.printing import printable

# A spreadsheet would read a leading `=` as a formula, and a leading quote as quoting.
_UNSAFE_STARTS = ("=", "+", "-", "@", '"')


def as_cell(text: str) -> str:
    text = printable(text)
    return "'" + text if text.lstrip().startswith(_UNSAFE_STARTS) else text


def from_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].lstrip().startswith(_UNSAFE_STARTS) else cell
