"""The work of `depparse` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ccgconv.corpus.sources import DEPENDENCY_TREEBANK, Source
from ccgconv.corpus.task import OutputKind, Result
from ccgconv.formats.conll import with_arcs
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import DEPENDENCY_TREES
from ccgconv.models.depparsing.parser import load_dependency_parser
from ccgconv.models.depparsing.stage import find_arcs
from ccgconv.models.loading import load_tagger
from ccgconv.tasks.shared.word_sources import WordTask, words_in


@dataclass(frozen=True)
class Depparse(WordTask):
    name = "depparse"
    reads = DEPENDENCY_TREEBANK

    model: str
    supertagger: str | None = None

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return [Path(name) for name in (self.model, self.supertagger) if name]

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        supertagger = load_tagger(self.supertagger, "category") if self.supertagger else None
        arcs = find_arcs(load_dependency_parser(self.model), words_in(record, DEPENDENCY_TREES), supertagger)
        return Result(item=with_arcs(record.text, arcs))
