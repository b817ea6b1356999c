"""CoNLL-U Plus, whose first line names its columns. Those that are not among CoNLL-U's ten are left out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.formats.columns.named import COLUMNS, column_names, in_ten_columns
from ccgconv.formats.columns.spreadsheet import tidied
from ccgconv.formats.conll import split_sentences
from ccgconv.formats.record import Record

_NAMES = re.compile(r"^[ \t]*# *global\.columns *=(.*)", re.MULTILINE)


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    names = list(COLUMNS)
    for record in split_sentences(map(tidied, lines), stem):
        if found := _NAMES.search(record.text):  # files that were joined each have their own
            names = column_names(found[1].split(), record.line)
            record = record._replace(text=_NAMES.sub(f"# global.columns = {' '.join(COLUMNS)}", record.text))
        yield in_ten_columns(record, names)
