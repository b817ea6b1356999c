"""The work of `parse` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ccgconv.core.derivation import Sentence
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word
from ccgconv.corpus.sources import SENTENCES_OF_A_BANK, Source
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Result
from ccgconv.formats.record import Record
from ccgconv.models.parsing.chart_parser import Search
from ccgconv.models.parsing.loading import load_parser
from ccgconv.models.tagging.tagger import load_tagger
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import RECORD, inflect_tagged
from ccgconv.rebank.records import with_record
from ccgconv.tasks.shared.entities import Entities, spread_over
from ccgconv.tasks.shared.word_sources import WordTask, whole_words
from ccgconv.tasks.shared.writing import bank_texts
from ccgconv.tasks.tag import lacking_morphology, with_tags

_HEADER = " PARSER=CCGCONV NUMPARSE=1"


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

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT)

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        models = [Path(name) for name in (self.model, self.supertagger, self.pos_model) if name]
        return [*models, *(self.entities.paths if self.entities else ())]

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, entities=self.entities and self.entities.only(records))

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        parser, words = load_parser(self.model), with_tags(whole_words(record, self.format), self.pos_model)
        supertagger = load_tagger(self.supertagger) if self.supertagger else None
        tokens = [Word(*pair) for pair in inflect_tagged([word[:2] for word in words])] if parser.is_split else words
        warnings = lacking_morphology(supertagger, words) if supertagger else []
        if self.entities:
            tags, complaints = self.entities.tags(record.id, words)
            tokens = [token._replace(entity=tag) for token, tag in zip(tokens, spread_over(tokens, tags), strict=True)]
            warnings += complaints
        sentence = Sentence(record.id, parser.parse(tokens, self.search, supertagger)[0], _HEADER)
        if len(tokens) > len(words):
            # The record gives each verb back the spelling that it came with.
            stems = [at for at, token in enumerate(tokens[1:]) if token.tag in SUFFIXES]
            verbs = {at - before: [words[at - before].text] for before, at in enumerate(stems)}
            sentence.header = with_record(_HEADER, RECORD, verbs)
            sentence = undo_inflect(sentence)
        return Result(bank_texts(sentence, wanted), warnings)
