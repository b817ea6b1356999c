"""Applies its rows to one sentence, and says what became of each."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Leaf, Sentence, leaves
from ccgconv.core.errors import AnalysisError
from ccgconv.core.spans import spans
from ccgconv.formats.corrections import Keyword, Row
from ccgconv.rebank.correcting.nearest import corrected
from ccgconv.tasks.correct.finding import Claim
from ccgconv.tasks.correct.fitting import UnfitError, fitted

FORCED_WORDS = "forced_changes"


class Status(Enum):
    APPLIED = "applied"
    NOT_NEEDED = "not_needed"
    """The derivation is already as the row asks."""
    ACCEPTED = "accepted"
    DROPPED = "dropped"
    MARKED_WRONG = "marked_wrong"
    FAILED = "failed"
    UNFIT = "unfit"
    NOT_REACHED = "not_reached"
    """Its sentence is malformed, or is not among those that the run picks out."""


class Outcome(NamedTuple):
    """What became of the row on a line of the file."""

    line: int
    status: Status
    id: str = ""
    """Its sentence's ID in this run."""
    detail: str = ""


class Application:
    """Gathers the outcomes and the warnings of one sentence's rows."""

    def __init__(self, file: str, id: str, claims: Sequence[Claim]) -> None:
        self._file, self._id, self._claims = file, id, claims
        self._outcomes: list[Outcome] = []
        self.warnings: list[tuple[str, str]] = []
        self._forced_words = 0

    @property
    def is_vouched_for(self) -> bool:
        """Whether a person has accepted or mended the sentence, which settles the converter's doubts."""
        statuses = {outcome.status for outcome in self._outcomes}
        is_read = bool(statuses & {Status.APPLIED, Status.NOT_NEEDED, Status.ACCEPTED})
        return is_read and not statuses & {Status.FAILED, Status.MARKED_WRONG}

    def counts(self) -> list[Outcome | str]:
        return [*self._outcomes, *[FORCED_WORDS for _ in range(self._forced_words)]]

    def apply(self, sentence: Sentence) -> Sentence:
        """The corrected sentence, or the very same one. Raises `AnalysisError` if a row drops it."""
        found = leaves(sentence.derivation)
        rows = self._fitting([leaf.word for leaf in found])
        self._drop_if_asked(rows)
        verdicts = [row for row in rows if row.correction in (Keyword.OK, Keyword.WRONG)]
        changes = self._without_superseded([row for row in rows if row not in verdicts])
        for row in verdicts:
            self._judge(row, found, is_checked=not changes)
        return self._changed(sentence, changes, found) if changes else sentence

    def give_up(self, words: Sequence[str]) -> None:
        """For a sentence that has no derivation. Raises `AnalysisError` if a row drops it."""
        rows = self._fitting(words)
        self._drop_if_asked(rows)
        for row in rows:
            self._refuse(row, "its sentence has no derivation")

    def _fitting(self, words: Sequence[str]) -> list[Row]:
        rows = []
        for claim in self._claims:
            try:
                rows.append(fitted(claim, words))
            except UnfitError as error:
                self._refuse(claim.row, str(error))
        return rows

    def _drop_if_asked(self, rows: Sequence[Row]) -> None:
        if dropping := next((row for row in rows if row.correction is Keyword.DROP), None):
            self._settle(rows, Status.DROPPED)
            raise AnalysisError(codes.DROPPED, f"{self._file}:{dropping.line} drops the sentence", "correct")

    def _without_superseded(self, rows: Sequence[Row]) -> list[Row]:
        """Of two rows about one word the later counts, since people add to the end of their file."""
        latest = {row.place: row for row in rows}
        for row in rows:
            if row.correction is not latest[row.place].correction:
                self._refuse(row, f"line {latest[row.place].line} gives the word another category")
        return [row for row in rows if row.correction is latest[row.place].correction]

    def _judge(self, row: Row, found: Sequence[Leaf], is_checked: bool) -> None:
        category = "" if row.position is None else found[row.position].category.text
        if row.correction is Keyword.WRONG:
            self._settle([row], Status.MARKED_WRONG)
        elif is_checked and category and row.category not in ("", category):
            self._refuse(row, f'"{row.word}" was accepted as {row.category}, and is now {category}')
        else:
            self._settle([row], Status.ACCEPTED)

    def _changed(self, sentence: Sentence, rows: Sequence[Row], found: Sequence[Leaf]) -> Sentence:
        categories = {_extent(row)[0]: row.correction for row in rows if isinstance(row.correction, Category)}
        phrases = [_extent(row) for row in rows if row.correction is Keyword.PHRASE]
        had = {(span.start, span.end) for span in spans(sentence.derivation)} if phrases else set()
        needless = [row for row in rows if _extent(row) in had or row.correction is found[_extent(row)[0]].category]
        needed = [row for row in rows if row not in needless]
        self._settle(needless, Status.NOT_NEEDED)
        try:
            new, forced = corrected(sentence, categories, phrases)
        except AnalysisError as error:
            self._settle(needed, Status.FAILED, error.message)
            self._warn(codes.CORRECTION_FAILED, needed[0], error.message)
            return sentence
        detail = "; ".join(map(str, forced))
        self._settle(needed, Status.APPLIED, detail)
        if forced:
            self._forced_words += len(forced)
            self._warn(codes.FORCED_CHANGE, needed[0], detail)
        return new

    def _refuse(self, row: Row, reason: str) -> None:
        self._settle([row], Status.UNFIT, reason)
        self._warn(codes.CORRECTION_UNFIT, row, reason)

    def _settle(self, rows: Sequence[Row], status: Status, detail: str = "") -> None:
        self._outcomes += [Outcome(row.line, status, self._id, detail) for row in rows]

    def _warn(self, code: str, row: Row, message: str) -> None:
        self.warnings.append((code, f"{self._file}:{row.line}: {message}"))


def _extent(row: Row) -> tuple[int, int]:
    """Of a row about a word or a span."""
    assert row.position is not None
    return row.position, (row.position if row.last is None else row.last) + 1
