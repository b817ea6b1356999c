"""Spells a sentence's notes as the rest of an AUTO header, and reads them back. Other tools skip what follows the ID.

    PARSER=CCGCONV NUMPARSE=1 SCORE=-2.5538 OFFSETS=0-4,5-9 HAT=2,5 INFLECT=1:was,4:tied:JJ

This is part of the AUTO format, and no stage uses it. It is not in `formats` because `Sentence.header` needs it too.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import quote, unquote

from ccgconv.core.notes import (
    RECORD_NAMES,
    BrokenRecord,
    ForeignNote,
    HatRecord,
    InflectRecord,
    LostParts,
    MadeBy,
    Note,
    ParseScore,
    WordOffsets,
)

_NUMBER = "(?:0|[1-9][0-9]{0,17})"
# A number is ours only as we spell it, so that any other spelling keeps its bytes.
_NOTE = re.compile(
    rf"""[ ](?: PARSER=(?P<parser>\S+) [ ] NUMPARSE=(?P<rank>{_NUMBER})
              | SCORE=(?P<score>-?(?:0|[1-9][0-9]{{0,9}})\.[0-9]{{4}})
              | OFFSETS=(?P<offsets>{_NUMBER}-{_NUMBER}(?:,{_NUMBER}-{_NUMBER})*)
              | (?P<record>HAT|INFLECT)=(?P<entries>\S*)
         )(?!\S)""",
    re.VERBOSE,
)
_NO_ENTRIES = "none"
_ENTRY_NUMBER = re.compile("[0-9]{1,9}")
_RESERVED = re.compile(r"[%,:\s]")


@lru_cache(maxsize=100)
def read_notes(header: str) -> tuple[Note, ...]:
    notes: list[Note] = []
    end = 0
    for found in _NOTE.finditer(header):
        if found.start() > end:
            notes.append(ForeignNote(header[end : found.start()]))
        notes.append(_note(found))
        end = found.end()
    return (*notes, ForeignNote(header[end:])) if header[end:] else tuple(notes)


def _note(found: re.Match[str]) -> Note:
    if found["parser"]:
        return MadeBy(found["parser"], int(found["rank"]))
    if found["score"]:
        return ParseScore(float(found["score"]))
    if found["offsets"]:
        pairs = (pair.split("-") for pair in found["offsets"].split(","))
        return WordOffsets(tuple([(int(start), int(end)) for start, end in pairs]))
    return _record(HatRecord if found["record"] == RECORD_NAMES[HatRecord] else InflectRecord, found["entries"])


def _record(kind: type[HatRecord | InflectRecord], text: str) -> Note:
    """A list of entries, each a number and perhaps some fields."""
    entries = {}
    for entry in text.split(",") if text != _NO_ENTRIES else ():
        number, *fields = entry.split(":")
        if not _ENTRY_NUMBER.fullmatch(number):
            return BrokenRecord(kind, text, entry)
        entries[int(number)] = LostParts(*map(unquote, fields[: len(LostParts._fields)]))
    return HatRecord(tuple(entries)) if kind is HatRecord else InflectRecord(entries)


def format_notes(notes: Iterable[Note]) -> str:
    return "".join(map(_text, notes))


def _text(note: Note) -> str:
    match note:
        case MadeBy():
            return f" PARSER={note.parser} NUMPARSE={note.rank}"
        case ParseScore():
            return f" SCORE={note.value:.4f}"
        case WordOffsets():
            return " OFFSETS=" + ",".join(f"{start}-{end}" for start, end in note.offsets)
        case HatRecord():
            return _record_text(HatRecord, map(str, note.were_binary))
        case InflectRecord():
            entries = (":".join([str(position), *map(_escaped, lost)]) for position, lost in note.words.items())
            return _record_text(InflectRecord, (entry.rstrip(":") for entry in entries))
        case BrokenRecord():
            return f" {RECORD_NAMES[note.kind]}={note.text}"
        case ForeignNote():
            return note.text


def _record_text(kind: type[HatRecord | InflectRecord], entries: Iterable[str]) -> str:
    return f" {RECORD_NAMES[kind]}={','.join(entries) or _NO_ENTRIES}"


def _escaped(field: str) -> str:
    return field if field.isalnum() else _RESERVED.sub(lambda found: quote(found[0]), field)
