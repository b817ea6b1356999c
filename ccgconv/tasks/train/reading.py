"""What `train` reads of each sentence."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ccgconv.core.words import Word
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO
from ccgconv.models.parsing.stage import spread_over
from ccgconv.tasks.shared.entities import Entities
from ccgconv.tasks.shared.word_sources import WordTask, whole_words, words_in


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
    """Gives each sentence's words, for training. `check` raises `AnalysisError` for one that cannot be used."""

    name = "train"

    check: Callable[[list[Word]], None]
    with_arcs: bool = False

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        words = words_in(record, self.format, self.with_arcs)
        self.check(words)
        return Result(item=words)
