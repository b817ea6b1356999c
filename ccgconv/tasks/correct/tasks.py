"""The work of `correct` on one sentence, and that of `convert` with corrections."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self

from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import AnalysisError
from ccgconv.corpus.report import Report, Table
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Counts, OutputKind, Result, Task
from ccgconv.formats.auto import words_of
from ccgconv.formats.record import Record
from ccgconv.tasks.correct.applying import FORCED_WORDS, Application, Outcome
from ccgconv.tasks.correct.corrections import Corrections, place_of
from ccgconv.tasks.correct.finding import Claim
from ccgconv.tasks.shared.rewriting import Rewrite


@dataclass(frozen=True, kw_only=True)
class Correcting(Task):
    """Goes before the task that makes the sentences. A worker's copy has only the `claims` of its batch."""

    corrections: Corrections | None
    file: str = ""
    claims: Mapping[Hashable, Sequence[Claim]] = field(default_factory=dict)

    @abstractmethod
    def words_of(self, record: Record) -> Sequence[str]:
        """Raises `InputError` for a malformed sentence."""

    @abstractmethod
    def corrected(self, record: Record, wanted: Sequence[OutputKind], application: Application) -> Result:
        """What `process` is to a sentence with no rows."""

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return [Path(self._all.file)]

    def for_sources(self, sources: Sequence[Source], encoding: str | None) -> Mapping[Source, Self]:
        self._all.find_in(sources, self, encoding, self.words_of)
        return super().for_sources(sources, encoding)

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, corrections=None, file=self._all.file, claims=self._all.claims_on(source, records))

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        if not (claims := self.claims.get(place_of(record))):
            return super().process(record, wanted)  # type: ignore[safe-super]
        application = Application(self.file, record.id, claims)
        try:
            result = self.corrected(record, wanted, application)
        except AnalysisError as error:
            result = Result(self.texts_of_lost(record, wanted), failure=error)
        result.warnings = [*result.warnings, *application.warnings]
        result.counts = [*result.counts, *application.counts()]
        return result

    def texts_of_lost(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        """For a sentence that is dropped, or has no analysis."""
        return self.texts_of_failure(record, wanted)

    def figures(self, counts: Counts) -> dict[str, float]:
        return self._all.figures(counts)

    def figure_tables(self, counts: Counts) -> dict[str, Table]:
        others = Counts({one: counts[one] for one in counts if one != FORCED_WORDS and not isinstance(one, Outcome)})
        return {**super().figure_tables(others), "corrections": self._all.table(counts)}

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        return self._all.warnings()

    @property
    def _all(self) -> Corrections:
        assert self.corrections, "only the main process has them"
        return self.corrections


@dataclass(frozen=True)
class Correct(Correcting, Rewrite):
    name = "correct"

    def words_of(self, record: Record) -> Sequence[str]:
        return words_of(record)

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        return sentence, Result()

    def corrected(self, record: Record, wanted: Sequence[OutputKind], application: Application) -> Result:
        return self.rewritten(record, wanted, lambda sentence: (application.apply(sentence), Result()))

    def texts_of_lost(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        return [""] * len(wanted)
