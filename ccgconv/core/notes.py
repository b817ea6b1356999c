"""What the commands note about a derivation: who made it, and how to undo a rewrite. AUTO has these on its header."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ccgconv.core.offsets import Offsets


@dataclass(frozen=True, slots=True)
class MadeBy:
    parser: str
    rank: int = 1
    """In an n-best list, from 1."""


@dataclass(frozen=True, slots=True)
class ParseScore:
    value: float


@dataclass(frozen=True, slots=True)
class WordOffsets:
    """Where the words stood in their text. A verb that `inflect` has split is one word."""

    offsets: Offsets


@dataclass(frozen=True, slots=True)
class HatRecord:
    were_binary: tuple[int, ...]
    """The unhat steps, counted from 1, that replace a binary type change."""


class LostParts(NamedTuple):
    """What merging a verb with its suffix would not give back. Any other part is empty."""

    word: str = ""
    tag: str = ""
    indexed: str = ""


@dataclass(frozen=True, slots=True)
class InflectRecord:
    words: Mapping[int, LostParts]
    """By position before the split."""


@dataclass(frozen=True, slots=True)
class BrokenRecord:
    """An undo record that cannot be read. It is passed on as it is, and only `--undo` complains."""

    kind: type[HatRecord | InflectRecord]
    text: str
    bad_entry: str


@dataclass(frozen=True, slots=True)
class ForeignNote:
    """Whatever else a header has, which is passed on as it is."""

    text: str


Note = MadeBy | ParseScore | WordOffsets | HatRecord | InflectRecord | BrokenRecord | ForeignNote

RECORD_NAMES = {HatRecord: "HAT", InflectRecord: "INFLECT"}
