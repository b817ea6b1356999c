"""Trees with `word/TAG` leaves, as ATIS has them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.formats.record import Record
from ccgconv.formats.treebanks import penn

_BETWEEN_TREES = re.compile(r"\(\s*(@[^\s()]+|END_OF_TEXT_UNIT)\s*\)")
_LEAF = re.compile(r"(?<=\s)([^\s()]+)/([^\s()/]+)(?=[\s)]|$)")


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return penn.split((_LEAF.sub(_bracketed, _BETWEEN_TREES.sub("", line)) for line in lines), stem)


def _bracketed(leaf: re.Match[str]) -> str:
    word, tag = leaf.groups()
    return f"({'-NONE-' if tag == 'XXX' else tag} {word})"
