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
from ccgconv.tasks.shared.word_sources import WordTask, words_in


@dataclass(frozen=True)
class Depparse(WordTask):
    name = "depparse"
    reads = DEPENDENCY_TREEBANK

    model: str

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return [Path(self.model)]

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        arcs = find_arcs(load_dependency_parser(self.model), words_in(record, DEPENDENCY_TREES))
        return Result(item=with_arcs(record.text, arcs))
