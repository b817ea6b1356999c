"""What `train` reads of a bank."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Generic, Self

from ccgconv.core import codes
from ccgconv.core.derivation import Derivation
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO
from ccgconv.models.loading import load_tagger
from ccgconv.models.parsing.stage import spread_over
from ccgconv.tasks.shared.entities import Entities, find_entities
from ccgconv.tasks.shared.readers import Inputs, Read
from ccgconv.tasks.shared.word_sources import WordTask, whole_words, words_in

_ADVICE_IF_ABSENT = {
    "category": "it has no categories; give AUTO, or the CONLL/ that dep2ccg writes",
    "tag": "it has no part-of-speech tags",
    "entity": "it has no entity tags; give files with a word and a BIO tag on each line",
    "label": "it has no arcs; give CoNLL",
}


@dataclass(frozen=True)
class ReadTrainingBank(Task):
    """Gives each derivation with its words' entity tags, if there are any."""

    name = "train"
    reads = BANK

    entities: Entities | None

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return self.entities.paths if self.entities else ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, entities=self.entities and self.entities.only(records))

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        derivation = parse_sentence(record).derivation
        if self.entities is None:
            return Result(item=(derivation, []))
        tags, warnings = self.entities.tags(record.id, whole_words(record, AUTO))
        return Result(item=(derivation, spread_over(words_in(record, AUTO), tags)), warnings=warnings)


@dataclass(frozen=True)
class ReadWords(WordTask):
    """Gives each sentence's words, if they have labels in the `field` that is to be learnt."""

    name = "train"

    field: str
    with_arcs: bool = False

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        words = words_in(record, self.format, self.with_arcs)
        if all(getattr(word, self.field) == UNKNOWN for word in words):
            raise AnalysisError(codes.NO_LABELS, f"the sentence is left out: {_ADVICE_IF_ABSENT[self.field]}", "read")
        return Result(item=words)


@dataclass(frozen=True)
class TrainingBank(Generic[Inputs]):
    """A bank, to be read in the form that a learner takes. Raises `InputError` if nothing in it can be used."""

    read: Read[Inputs]
    inputs: Inputs
    reading: Reading

    def words(self, field: str, with_arcs: bool = False) -> list[list[Word]]:
        """The sentences that have labels in this field of their words."""
        sentences: list[list[Word]] = []
        self.read(ReadWords(field, with_arcs), self.inputs, self.reading, sentences.append, [codes.NO_LABELS])
        if not sentences:
            raise InputError(codes.TOO_LITTLE_DATA, f"no sentence can be used, as {_ADVICE_IF_ABSENT[field]}")
        return sentences

    def derivations(self, entities: str | None = None) -> tuple[Sequence[Derivation], Sequence[list[str]] | None]:
        """With the entity tags of each, if they are asked for."""
        load_tagger.cache_clear()  # a long-lived program may have trained its entity tagger anew
        task = ReadTrainingBank(find_entities(entities, self.reading.encoding) if entities else None)
        found: list[tuple[Derivation, list[str]]] = []
        self.read(task, self.inputs, self.reading, found.append)
        if not found:
            raise InputError(codes.TOO_LITTLE_DATA, "the bank has no derivation")
        derivations, tags = zip(*found, strict=True)
        if entities and all(tag == "O" for sentence in tags for tag in sentence):
            message = "no sentence has an entity: do the IDs of --entities match the bank's?"
            raise InputError(codes.TOO_LITTLE_DATA, message)
        return derivations, tags if entities else None
