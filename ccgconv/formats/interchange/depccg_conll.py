"""depccg's `conll`, whose tenth column has each word's piece of the AUTO line."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.core import codes
from ccgconv.formats.interchange.reading import failed
from ccgconv.formats.record import Record

_ID = re.compile(r"^# *ID=([^\s,]+)", re.MULTILINE)
_COLUMNS = 10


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
    pieces = []
    for number, line in enumerate(lines, start):
        if line.strip() and not line.startswith("#"):
            columns = line.strip().split("\t")
            if len(columns) != _COLUMNS:
                return failed(id, number, (codes.BAD_COLUMNS, f"the line has {len(columns)} columns, not {_COLUMNS}"))
            pieces.append(columns[-1])
    return Record(id, start, f"ID={id}\n{' '.join(pieces)} ", is_transcribed=True) if pieces else failed(id, start)
