"""Finds the entity tags of a sentence: in BIO files by its ID, or with a trained tagger."""

from __future__ import annotations

import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.escapes import comparable
from ccgconv.core.words import Word
from ccgconv.corpus.finding.files import archive_around
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.sources import ENTITY_TAGS, records_by_id
from ccgconv.formats.record import Record
from ccgconv.formats.word_lines import parse_entities
from ccgconv.models.loading import load_tagger

Warnings = list[tuple[str, str]]


@dataclass(frozen=True)
class Entities:
    paths: Sequence[Path]
    tagger: str | None = None
    records: Mapping[str, tuple[str, Record]] = field(default_factory=dict)
    """Each sentence's tags, with their file."""

    def only(self, records: Sequence[Record]) -> Self:
        """What a worker needs for these sentences."""
        return replace(self, paths=(), records={id: self.records[id] for id, *_ in records if id in self.records})

    def tags(self, id: str, words: Sequence[Word]) -> tuple[list[str], Warnings]:
        """A tag for each word. With none to be had they are all O. Raises `InputError` for malformed tags."""
        if self.tagger:
            return [word.entity for word in load_tagger(self.tagger, "entity").tagged(words)], []
        if id not in self.records:
            return ["O"] * len(words), []
        file, record = self.records[id]
        try:
            tags = _aligned(parse_entities(record.text, record.line), words)
        except InputError as error:
            raise InputError(error.code, f"{file}:{error.line}: {error.message}") from None
        message = f"{file}:{record.line} has other words, so the sentence has no entities"
        return (tags, []) if tags else (["O"] * len(words), [(codes.ENTITIES_DIFFER, message)])


def find_entities(name: str, encoding: str | None) -> Entities:
    """From a tagger's model, a BIO file or a folder of them. Raises `InputError`."""
    inputs = find_inputs([name], ENTITY_TAGS)
    is_archive_of_tags = archive_around(Path(name)) and inputs.sources
    if zipfile.is_zipfile(name) and not is_archive_of_tags:
        load_tagger(name, "entity")
        return Entities([Path(name)], name)
    if inputs.errors:
        raise inputs.errors[0]
    found = ((source.name, records_by_id(source, ENTITY_TAGS.split, encoding)) for source in inputs.sources)
    records = {id: (file, record) for file, by_id in found for id, record in by_id.items()}
    if not records:
        raise InputError(codes.EMPTY_FILE, "there are no entity tags in it", file=name)
    return Entities([source.path for source in inputs.sources if source.path], None, records)


def _aligned(tagged: Sequence[Word], words: Sequence[Word]) -> list[str] | None:
    """Conversion drops quotes and markup, such as the number of a footnote, but no plain word."""
    wanted, tags = [comparable(word.text) for word in words], list[str]()
    for word in tagged:
        if len(tags) < len(wanted) and comparable(word.text) == wanted[len(tags)]:
            tags.append(word.entity)
        elif word.text.isalnum() and not word.text.isdigit():
            return None
    return tags if len(tags) == len(wanted) else None
