"""The work of `rebank` on one sentence."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import AnalysisError
from ccgconv.core.rewrite_names import RewriteName
from ccgconv.corpus.report import Report
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Counts, Result
from ccgconv.formats.record import Record
from ccgconv.rebank.conventions.steps import Rebanking, rebank
from ccgconv.tasks.shared.companions import Companions, by_first_fitting_tree, no_matching_ids
from ccgconv.tasks.shared.rewriting import Rewrite

KEPT = "{}_kept"


@dataclass(frozen=True)
class Rebank(Rewrite):
    """The main process has `companions`, if there are trees. A worker's copy has only the `trees` of its batch."""

    name = "rebank"

    rewrites: tuple[RewriteName, ...]
    companions: Companions | None = None
    trees: Mapping[str, Sequence[tuple[str, Record]]] | None = None

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return self.companions.paths(()) if self.companions else ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        if self.companions is None:
            return self
        trees = {record.id: self.companions.trees(record.id, source) for record in records}
        return replace(self, companions=None, trees=trees)

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        found, warnings = self._rebanked(sentence)
        counts = found.made
        counts.update([KEPT.format(name) for name, _ in found.kept])
        counts["sentences_changed"] = int(found.sentence is not sentence)
        return found.sentence, Result(warnings=warnings, counts=counts)

    def _rebanked(self, sentence: Sentence) -> tuple[Rebanking, list[tuple[str, str]]]:
        """A sentence whose tree is missing or has other words is rewritten without it."""
        if self.trees is None:
            return rebank(sentence, self.rewrites), []
        if not (trees := self.trees.get(sentence.id)):
            return rebank(sentence, self.rewrites), [(codes.NO_TREE, "no tree has this ID, so none is used")]
        try:
            found, _ = by_first_fitting_tree(trees, lambda tree: rebank(sentence, self.rewrites, tree))
        except AnalysisError as error:
            if error.code != codes.WORDS_DIFFER:
                raise
            return rebank(sentence, self.rewrites), [(error.code, f"{error.message}, so the tree is not used")]
        return found, []

    def figures(self, counts: Counts) -> dict[str, float]:
        names = [figure for name in self.rewrites for figure in (name, KEPT.format(name))]
        return {name: counts[name] for name in ("sentences_changed", *names, *["quotes"] * bool(self.companions))}

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        if report.succeeded and report.warnings[codes.NO_TREE] >= report.succeeded:
            raise no_matching_ids()
        return ()
