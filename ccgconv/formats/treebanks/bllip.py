"""BLLIP's n-best lists: a count and a name, and then a score and a tree for each parse."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.core import codes
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.formats.record import Record
from ccgconv.formats.treebanks.penn import restyled_record

_HEADER = re.compile(r"[0-9]+[ \t]+[^\s(]\S*")
_NO_TREE = (codes.NO_PARSE, "the parser gave no tree for this sentence")


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """The first tree of each list."""
    position = 0
    waiting: Record | None = None
    for number, line in enumerate(lines, 1):
        if _HEADER.fullmatch(content := line.strip()):
            if waiting:
                yield waiting
            position += 1
            waiting = Record(
                f"{stem}.{position}", number, "", _NO_TREE, attributes=SentenceAttributes(content.split()[1])
            )
        elif waiting and content.startswith("("):
            yield restyled_record(waiting._replace(line=number, text=content, fault=None))
            waiting = None
    if waiting:
        yield waiting
