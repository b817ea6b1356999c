"""Finds what a rewrite noted on a sentence so that it can be undone."""

from __future__ import annotations

from typing import TypeVar

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import InputError
from ccgconv.core.notes import RECORD_NAMES, BrokenRecord, HatRecord, InflectRecord, Note

_Record = TypeVar("_Record", HatRecord, InflectRecord)


def has_record(sentence: Sentence, kind: type[_Record]) -> bool:
    return any(isinstance(note, kind) or _is_broken(note, kind) for note in sentence.notes)


def take_record(sentence: Sentence, kind: type[_Record]) -> tuple[_Record | None, tuple[Note, ...]]:
    """The record if there is one, and the sentence's other notes. Raises `InputError`."""
    for note in sentence.notes:
        if isinstance(note, BrokenRecord) and note.kind is kind:
            raise bad_record(kind, f"has the entry {note.bad_entry[:40]!r}")
    record = sentence.note(kind)
    return record, tuple([note for note in sentence.notes if note is not record])


def bad_record(kind: type[_Record], problem: str) -> InputError:
    advice = "without it, --undo goes by the derivation alone"
    return InputError(codes.BAD_RECORD, f"the header's {RECORD_NAMES[kind]}= {problem}; {advice}")


def _is_broken(note: Note, kind: type[_Record]) -> bool:
    return isinstance(note, BrokenRecord) and note.kind is kind
