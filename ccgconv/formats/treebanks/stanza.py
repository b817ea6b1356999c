"""Stanza's CoNLL-U, which has each sentence's bracketed tree in a comment."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.core import codes
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.errors import InputError
from ccgconv.formats.conll import attributes_in_comments, parse_attributes, split_sentences
from ccgconv.formats.record import Record
from ccgconv.formats.treebanks.penn import restyled_record

_TREE = re.compile(r"^[ \t]*# *constituency *=(.*)", re.MULTILINE)


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    for record in split_sentences(lines, stem):
        if found := _TREE.search(record.text):
            line = record.line + record.text.count("\n", 0, found.start())
            yield restyled_record(Record(record.id, line, found[1].strip(), attributes=_attributes(record)))
        else:
            yield record._replace(text="", fault=(codes.NO_PARSE, "the sentence has no `# constituency =` comment"))


def _attributes(record: Record) -> SentenceAttributes:
    try:
        return parse_attributes(record.text)
    except InputError:  # the tree can do without the columns
        return attributes_in_comments(record.text)
