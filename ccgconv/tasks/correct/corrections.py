"""A run's file of corrections: which sentence gets which rows, and the account of them all at the end."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.batches import FileReader
from ccgconv.corpus.report import Table
from ccgconv.corpus.selection import Selection
from ccgconv.corpus.source_ids import SourceIds
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Counts, Task
from ccgconv.formats.corrections import Row
from ccgconv.formats.record import Record
from ccgconv.tasks.correct.applying import FORCED_WORDS, Outcome, Status
from ccgconv.tasks.correct.finding import Candidate, Claim, Findings, find
from ccgconv.tasks.shared.correction_rows import read_rows

WordsOf = Callable[[Record], Sequence[str]]


class Corrections:
    """It stays in the main process. Making one raises `InputError` if the file is malformed."""

    def __init__(self, file: str) -> None:
        self.file = file
        self._rows = [row for row in read_rows(file) if row.correction is not None]
        self._found = Findings({}, [])

    def find_in(self, sources: Sequence[Source], task: Task, encoding: str | None, words_of: WordsOf) -> None:
        """Reads all the input once, since a row must not take a sentence while a likelier one is still to come."""
        if self._rows:
            self._found = find(self._rows, _candidates(sources, task, encoding, words_of))

    def claims_on(self, source: Source, records: Sequence[Record]) -> dict[Hashable, list[Claim]]:
        """By `place_of` the record."""
        claims = self._found.claims
        return {place_of(record): found for record in records if (found := claims.get((source, place_of(record))))}

    def warnings(self) -> list[tuple[str, str]]:
        """About the rows that have no sentence to stand under."""
        lost = [(codes.CORRECTION_UNFIT, f"{self.file}:{row.line}: {reason}") for row, reason in self._found.lost]
        return lost if self._rows else [(codes.EMPTY_FILE, f"no row of {self.file} has a correction")]

    def figures(self, counts: Counts) -> dict[str, float]:
        statuses = Counter(outcome.status for _, outcome in self._outcomes(counts))
        by_status = {f"corrections_{status.value}": statuses[status] for status in Status}
        return {"corrections": len(self._rows), **by_status, FORCED_WORDS: counts[FORCED_WORDS]}

    def table(self, counts: Counts) -> Table:
        return [_described(row, outcome) for row, outcome in self._outcomes(counts)]

    def _outcomes(self, counts: Counts) -> list[tuple[Row, Outcome]]:
        known = {one.line: one for one in counts if isinstance(one, Outcome)}
        known |= {row.line: Outcome(row.line, Status.UNFIT, detail=reason) for row, reason in self._found.lost}
        return [(row, known.get(row.line, Outcome(row.line, Status.NOT_REACHED))) for row in self._rows]


def place_of(record: Record) -> Hashable:
    """Trees can share a line, and derivations an ID."""
    return record.line, record.id


def _candidates(sources: Sequence[Source], task: Task, encoding: str | None, words_of: WordsOf) -> Iterator[Candidate]:
    """Any fault in the input is reported when it is read in earnest."""
    source_ids = SourceIds() if task.ids == "source" else None
    for source in sources:
        with suppress(OSError):
            source.keep_for_another_reading()
        reader = FileReader(source, task, encoding, Selection(None, ()), source_ids=source_ids, with_attributes=True)
        previous = None
        for record in reader.completed_records():
            words: Sequence[str] = ()
            with suppress(InputError):
                words = words_of(record)
            if (record.id, words) != previous:  # of an n-best list, the first counts
                yield Candidate((source, place_of(record)), record.id, record.attributes.sent_id or "", words)
            previous = record.id, words


def _described(row: Row, outcome: Outcome) -> dict[str, Any]:
    return {
        "line": row.line,
        "id": outcome.id or row.id,
        "position": row.place,
        "word": row.word,
        "correction": row.correction_text,
        "outcome": outcome.status.value,
        "detail": outcome.detail,
    }
