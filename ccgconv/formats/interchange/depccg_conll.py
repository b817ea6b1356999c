"""depccg's `conll`, whose tenth column has each word's piece of the AUTO line."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.core import codes
from ccgconv.core.attributes import SentenceAttributes, words_from_columns
from ccgconv.formats.auto import words_of
from ccgconv.formats.auto_nodes import NO_LEMMA
from ccgconv.formats.interchange.reading import failed
from ccgconv.formats.record import Record

_ID = re.compile(r"^# *ID=([^\s,]+)", re.MULTILINE)
_COLUMNS = 10
_FORM, _LEMMA = 1, 2


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    block: list[str] = []
    start = position = 0
    has_words = False
    for number, line in enumerate(lines, 1):
        if block and (_ID.match(line) or (has_words and line.startswith(("#", "1\t")))):
            position += 1
            yield _as_auto(f"{stem}.{position}", start, block)
            block, has_words = [], False
        if block or _ID.match(line) or line[:1] not in "#\n":
            start = start if block else number
            has_words = has_words or line[:1].isdigit()
            block.append(line)
    if block:
        yield _as_auto(f"{stem}.{position + 1}", start, block)


def _as_auto(id: str, start: int, lines: list[str]) -> Record:
    if named := _ID.match(lines[0]):
        id = f"{id.rpartition('.')[0]}.{named[1]}" if named[1].isdigit() else named[1]
    rows = []
    for number, line in enumerate(lines, start):
        if line.strip() and not line.startswith("#"):
            columns = line.strip().split("\t")
            if len(columns) != _COLUMNS:
                return failed(id, number, (codes.BAD_COLUMNS, f"the line has {len(columns)} columns, not {_COLUMNS}"))
            rows.append(columns)
    if not rows:
        return failed(id, start)
    text = f"ID={id}\n{' '.join(row[-1] for row in rows)} "
    return Record(id, start, text, is_transcribed=True, attributes=_attributes(rows))


def _attributes(rows: list[list[str]]) -> SentenceAttributes:
    """The words are spelt as in the derivation, where depccg has its own escapes."""
    lemmas = [None if row[_LEMMA] in NO_LEMMA else row[_LEMMA] for row in rows]
    if not any(lemmas):
        return SentenceAttributes()
    forms = [next(iter(words_of(Record("", 0, row[-1]))), row[_FORM]) for row in rows]
    return SentenceAttributes(words=words_from_columns(forms, lemmas=lemmas))
