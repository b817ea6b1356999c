"""CoNLL-X, CoNLL-U and SSF, and CoNLL that has been through a spreadsheet and come back with its tabs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ccgconv.formats import conll, ssf
from ccgconv.formats.columns.spreadsheet import tidied
from ccgconv.formats.dependency_files import is_ssf
from ccgconv.formats.record import Record
from ccgconv.formats.table import first_lines, start_of


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    start, lines = first_lines(iter(lines))
    if is_ssf(start_of(start).partition("\n")[0]):
        return ssf.split_sentences(lines, stem)
    return conll.split_sentences(map(tidied, lines), stem)
