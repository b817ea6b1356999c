"""CoNLL-X, CoNLL-U and SSF, and CoNLL that has been through a spreadsheet and come back with its tabs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ccgconv.formats import conll, ssf
from ccgconv.formats.columns.named import COLUMNS, in_ten_columns
from ccgconv.formats.columns.spreadsheet import tidied
from ccgconv.formats.dependency_files import is_ssf
from ccgconv.formats.record import Record
from ccgconv.formats.table import first_lines, start_of

# By their number of columns: CoreNLP's, whose fifth has the entities, and CoNLL-X without its last two.
_SHORTER_LAYOUTS = {7: ("ID", "FORM", "LEMMA", "XPOS", "", "HEAD", "DEPREL"), 8: COLUMNS[:8]}


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    start, lines = first_lines(iter(lines))
    if is_ssf(start_of(start).partition("\n")[0]):
        return ssf.split_sentences(lines, stem)
    records = conll.split_sentences(map(tidied, lines), stem)
    if names := _shorter_layout(start):
        return (in_ten_columns(record, names) for record in records)
    return records


def _shorter_layout(start: list[str]) -> tuple[str, ...] | None:
    """By the commonest width of a word's line, so that one damaged line does not decide."""
    rows = [line.strip() for line in start if line.lstrip()[:1].isdigit()]
    widths = Counter(len(row.split("\t" if "\t" in row else None)) for row in rows)
    return _SHORTER_LAYOUTS.get(max(widths, key=lambda width: (widths[width], width), default=0))
