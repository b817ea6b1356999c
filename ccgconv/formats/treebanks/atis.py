"""Trees with `word/TAG` leaves, as ATIS has them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.formats.record import Record
from ccgconv.formats.treebanks import penn

_BETWEEN_TREES = re.compile(r"\(\s*(@[^\s()]+|END_OF_TEXT_UNIT)\s*\)")
_NAME = re.compile(r"\s*\(\s*@([^\s()]+?)(?:/[A-Z]+)?\s*\)\s*")
_LEAF = re.compile(r"(?<=\s)([^\s()]+)/([^\s()/]+)(?=[\s)]|$)")


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return penn.split(map(_in_penn_style, lines), stem)


def _in_penn_style(line: str) -> str:
    if name := _NAME.fullmatch(line):
        return f"# sent_id = {name[1]}\n"
    return _LEAF.sub(_bracketed, _BETWEEN_TREES.sub("", line))


def _bracketed(leaf: re.Match[str]) -> str:
    word, tag = leaf.groups()
    return f"({'-NONE-' if tag == 'XXX' else tag} {word})"
