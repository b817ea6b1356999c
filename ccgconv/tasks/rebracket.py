"""The work of `rebracket` on one sentence."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Self

from ccgconv.core import codes
from ccgconv.core.dependencies.extraction import SentenceDependencies, dependencies
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import AnalysisError
from ccgconv.core.links import Links
from ccgconv.corpus.report import Report
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.parg import format_dependencies, parse_dependencies, with_lines_of
from ccgconv.formats.record import Record
from ccgconv.rebank.noun_phrases.dependencies import updated
from ccgconv.rebank.noun_phrases.pieces import flat_conjunctions
from ccgconv.rebank.noun_phrases.steps import rebracket
from ccgconv.tasks.shared.bank_links import recorded_links
from ccgconv.tasks.shared.companions import Companions, by_first_fitting_tree, naming, no_matching_ids
from ccgconv.tasks.shared.writing import bank_texts, unchanged_texts

_FIGURES = (
    "brackets",
    "already_right",
    "changed",
    "flagged",
    "sentences_changed",
    "dependencies_changed",
    "flat_conjunctions_before",
    "flat_conjunctions_after",
)
_MAY_HAVE_FLAT_CONJUNCTION = re.compile(r"<T N [^>]*> *\(<[LT] [* ]*conj ")
_CAUSE = "flagged_"


@dataclass(frozen=True)
class Rebracket(Task):
    """The main process has `companions`. A worker's copy has only what its batch needs of them."""

    name = "rebracket"
    reads = BANK
    skips_repeated_ids = False
    tables = (*Task.tables, "review")

    companions: Companions | None
    trees: Mapping[str, Sequence[tuple[str, Record]]] = field(default_factory=dict)
    parg: Mapping[str, Record] = field(default_factory=dict)
    parg_file: str = ""
    links: Links = "ccgbank"

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, ATTRIBUTES_OUTPUT)

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return self.companions.paths(sources) if self.companions else ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        assert self.companions
        trees = {record.id: found for record in records if (found := self.companions.trees(record.id, source))}
        # Stored dependencies of the other kind are of no use.
        is_alike = (recorded_links(str(source.path or "-")) or "ccgbank") == self.links
        parg_file, parg = self.companions.dependencies(source) if is_alike else ("", {})
        wanted = {record.id: parg[record.id] for record in records if record.id in parg}
        return replace(self, companions=None, trees=trees, parg=wanted, parg_file=parg_file)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        old, warnings = parse_with_attributes(record)
        if record.id not in self.trees:
            raise AnalysisError(codes.NO_TREE, "no tree has this ID, so the sentence is passed on unchanged", "align")
        found, tree_record = by_first_fitting_tree(self.trees[old.id], partial(rebracket, old.derivation))

        counts = Counter([_CAUSE + cause.replace("-", "_") for cause, _ in found.flagged])
        counts.update(already_right=found.already_right, changed=found.changed, flagged=len(found.flagged))
        counts["trees_with_brackets"] = "(NML" in tree_record.text or "(JJP" in tree_record.text
        flat = flat_conjunctions(old.derivation) if _MAY_HAVE_FLAT_CONJUNCTION.search(record.text) else 0
        counts["flat_conjunctions_before"] = counts["flat_conjunctions_after"] = flat
        if found.derivation is old.derivation:
            return Result(self._unchanged(record, wanted, old), warnings, counts=counts, reviews=found.flagged)

        new = old.rewritten(found.derivation)
        before, after, parg = self._dependencies(old, new)
        counts["sentences_changed"] = 1
        counts["dependencies_changed"] = len(set(after.dependencies) - set(before.dependencies))
        counts["flat_conjunctions_after"] = flat and flat_conjunctions(new.derivation)
        texts = bank_texts(new, wanted, self.links, {PARG_OUTPUT: lambda: parg or format_dependencies(after)})
        return Result(texts, warnings, counts=counts, reviews=found.flagged)

    def _dependencies(self, old: Sentence, new: Sentence) -> tuple[SentenceDependencies, SentenceDependencies, str]:
        """Before and after, and the new PARG entry if the bank's own is not just what its derivation gives."""
        before, after = dependencies(old, self.links), dependencies(new, self.links)
        stored = self.parg.get(old.id)
        if stored is None or stored.text.rstrip() == format_dependencies(before).rstrip():
            return before, after, ""
        with naming(self.parg_file):
            given = parse_dependencies(stored)
        after = updated(given, old, new, self.links)
        return given, after, with_lines_of(stored, given, after)

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        return self._unchanged(record, wanted)

    def _unchanged(self, record: Record, wanted: Sequence[OutputKind], sentence: Sentence | None = None) -> list[str]:
        parg = self.parg[record.id].text.removesuffix("\n") + "\n" if record.id in self.parg else ""
        return unchanged_texts(record, wanted, self.links, parg, sentence)

    def figures(self, counts: Counter[str]) -> dict[str, float]:
        counts["brackets"] = counts["already_right"] + counts["changed"] + counts["flagged"]
        causes = {name: counts[name] for name in sorted(counts) if name.startswith(_CAUSE)}
        return {
            **{name: counts[name] for name in _FIGURES},
            **causes,
            "trees_with_brackets": counts["trees_with_brackets"],
        }

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        if report.failures[codes.NO_TREE] and report.failures[codes.NO_TREE] >= report.failed and not report.succeeded:
            raise no_matching_ids()
        lacks_brackets = report.succeeded and not report.counts["trees_with_brackets"]
        return [(codes.NO_BRACKETS, "the trees have no NML or JJP brackets")] if lacks_brackets else []
