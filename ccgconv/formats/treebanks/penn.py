"""Files of bracketed trees, from any treebank or parser."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ccgconv.formats.ptb import split_trees
from ccgconv.formats.record import Record
from ccgconv.formats.treebanks.styles import restyled_text


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return map(restyled_record, split_trees(lines, stem))


def restyled_record(record: Record) -> Record:
    text = restyled_text(record.text)
    return record if text is record.text else record._replace(text=text, is_transcribed=True)
