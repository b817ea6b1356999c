"""The work of `parse` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ccgconv.core.alignment import attach
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.links import Links
from ccgconv.core.offsets import Offsets
from ccgconv.core.words import Word
from ccgconv.corpus.sources import PROSE, SENTENCES_OF_A_BANK, Source
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Result
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.conll import parse_attributes
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES
from ccgconv.models.loading import load_parser, load_tagger
from ccgconv.models.parsing.chart_parser import Search
from ccgconv.models.parsing.stage import parse_words, with_needed_tags
from ccgconv.tasks.shared.entities import Entities
from ccgconv.tasks.shared.prose import attributes_of_prose, words_of_prose
from ccgconv.tasks.shared.verb_splitter import VERB_SPLITTER
from ccgconv.tasks.shared.word_sources import WordTask, whole_words
from ccgconv.tasks.shared.writing import bank_texts

_Source = tuple[SentenceAttributes, Sequence[tuple[str, str]]]
"""What the input says of a sentence, and any warnings about that."""


@dataclass(frozen=True)
class Parse(WordTask):
    name = "parse"
    reads = SENTENCES_OF_A_BANK
    batch_size = 20

    model: str
    supertagger: str | None
    pos_model: str | None
    search: Search
    entities: Entities | None
    links: Links = "ccgbank"

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, ATTRIBUTES_OUTPUT)

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        models = [Path(name) for name in (self.model, self.supertagger, self.pos_model) if name]
        return [*models, *(self.entities.paths if self.entities else ())]

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, entities=self.entities and self.entities.only(records))

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        parser = load_parser(self.model)
        pos_tagger = load_tagger(self.pos_model, "tag") if self.pos_model else None
        supertagger = load_tagger(self.supertagger, "category") if self.supertagger else None
        words, offsets = self._words(record)
        words = with_needed_tags(words, parser, pos_tagger, supertagger)
        entity_tags, entity_warnings = self.entities.tags(record.id, words) if self.entities else (None, [])
        sentences, warnings = parse_words(
            parser, record.id, words, self.search, VERB_SPLITTER, supertagger, entity_tags, offsets
        )
        if ATTRIBUTES_OUTPUT in wanted:
            source, source_warnings = self._source(record, words, offsets)
            warnings = [*warnings, *source_warnings]
            for sentence in sentences if source.words else ():
                attach(sentence, source)
        texts = [bank_texts(sentence, wanted, self.links) for sentence in sentences]
        return Result(["".join(of_one_kind) for of_one_kind in zip(*texts, strict=True)], [*warnings, *entity_warnings])

    def _words(self, record: Record) -> tuple[list[Word], Offsets]:
        return whole_words(record, self.format), ()

    def _source(self, record: Record, words: Sequence[Word], offsets: Offsets) -> _Source:
        if self.format == AUTO:
            sentence, warnings = parse_with_attributes(record)
            return sentence.attributes, warnings
        return parse_attributes(record.text) if self.format == DEPENDENCY_TREES else SentenceAttributes(), ()


@dataclass(frozen=True)
class ParseProse(Parse):
    reads = PROSE

    def _words(self, record: Record) -> tuple[list[Word], Offsets]:
        return words_of_prose(record, load_parser(self.model).tokeniser)

    def _source(self, record: Record, words: Sequence[Word], offsets: Offsets) -> _Source:
        return attributes_of_prose(record, words, offsets), ()
