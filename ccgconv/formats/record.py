"""The unit of work: one sentence's text, cut out of its file but not yet parsed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple


class Record(NamedTuple):
    """Cutting is cheap and parsing is not, so workers get records. A fault in one cannot spread to the next."""

    id: str
    line: int
    """The line of the file on which `text` starts, from 1."""
    text: str


def split_blocks(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """The runs of lines between blank ones, numbered from 1."""
    block: list[str] = []
    position = 0
    for number, line in enumerate(chain(lines, [""]), 1):
        if line.strip():
            block.append(line)
        elif block:
            position += 1
            yield Record(f"{stem}.{position}", number - len(block), "".join(block))
            block = []
