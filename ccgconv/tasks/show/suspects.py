"""Finds the sentences that tables of suspects and corrections are about, as `correct` would."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.escapes import letters
from ccgconv.corpus.report import Notice
from ccgconv.formats.corrections import Keyword, Row
from ccgconv.tasks.correct.finding import Candidate, find
from ccgconv.tasks.correct.fitting import UnfitError, fitted
from ccgconv.tasks.shared.correction_rows import read_rows
from ccgconv.tasks.show.reviewable import Reviewable


class Names(NamedTuple):
    """The IDs, source IDs and letters that some row gives. Workers draw only the sentences that have one."""

    names: frozenset[str]

    def has(self, sentence: Sentence) -> bool:
        text = letters(leaf.word for leaf in leaves(sentence.derivation))
        return not self.names.isdisjoint((sentence.id, sentence.attributes.sent_id, text))


class Placement(NamedTuple):
    sentences: list[tuple[Reviewable, list[Row]]]
    """In the order of their first rows."""
    left_over: list[Row]
    """The corrections that fit no sentence."""
    warnings: list[Notice]


class Suspects:
    def __init__(self, files: Sequence[str]) -> None:
        """Raises `InputError` for a table that cannot be read."""
        self._tables = [(file, read_rows(file)) for file in files]
        rows = [row for _, table in self._tables for row in table]
        ids = {name for row in rows for name in (row.id, row.source_id) if name}
        self.names = Names(frozenset(ids | {letters(row.text.split()) for row in rows if row.text}))

    def place(self, sentences: Sequence[Reviewable]) -> Placement:
        placed, left_over, warnings = defaultdict[int, list[Row]](list), [], []
        for file, rows in self._tables:
            fitting, lost = _fit(rows, sentences)
            for number, row in fitting:
                placed[number].append(row)
            left_over += [row for row, _ in lost if row.correction is not None]
            warnings += [
                Notice(file, row.line, row.id, "show", codes.CORRECTION_UNFIT, reason, "warning")
                for row, reason in lost
                if row.correction is not Keyword.DROP  # a corrected bank lacks that sentence
            ]
        return Placement([(sentences[number], rows) for number, rows in placed.items()], left_over, warnings)


def _fit(rows: Sequence[Row], sentences: Sequence[Reviewable]) -> tuple[list[tuple[int, Row]], list[tuple[Row, str]]]:
    """In the table's order, the rows that fit, each after its sentence's number; and the others, with the reason."""
    found = find(rows, (Candidate(number, one.id, one.source_id, one.words) for number, one in enumerate(sentences)))
    fitting, lost = [], list(found.lost)
    for number, sentence in enumerate(sentences):
        for claim in found.claims.get(number, ()):
            try:
                fitting.append((number, fitted(claim, sentence.words)))
            except UnfitError as error:
                lost.append((claim.row, str(error)))
    return sorted(fitting, key=lambda pair: pair[1].line), sorted(lost, key=lambda pair: pair[0].line)
