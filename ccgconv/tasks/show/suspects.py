"""Finds the sentences that tables of suspects and corrections are about."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.escapes import letters, spelling
from ccgconv.corpus.report import Notice
from ccgconv.formats.corrections import Keyword, Row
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
        self._rows = [(file, row) for file in files for row in read_rows(file)]
        self.names = Names(frozenset(name for _, row in self._rows for name in _names(row) if name))

    def place(self, sentences: Sequence[Reviewable]) -> Placement:
        index = defaultdict[str, list[int]](list)
        for number, sentence in enumerate(sentences):
            for name in {sentence.id, sentence.source_id, letters(sentence.words)} - {""}:
                index[name].append(number)
        placed, left_over, warnings = defaultdict[int, list[Row]](list), [], []
        for file, row in self._rows:
            fitting = ([at for at in index.get(name, ()) if _fits(row, sentences[at])] for name in _names(row))
            if found := next((numbers for numbers in fitting if len(numbers) == 1), None):
                placed[found[0]].append(row)
                continue
            if row.correction is not None:
                left_over.append(row)
            if row.correction is not Keyword.DROP:  # a corrected bank lacks that sentence
                warnings.append(Notice(file, row.line, row.id, "show", codes.UNKNOWN_ID, "no sentence fits", "warning"))
        return Placement([(sentences[number], rows) for number, rows in placed.items()], left_over, warnings)


def _names(row: Row) -> tuple[str, str, str]:
    return row.source_id, row.id, letters(row.text.split())


def _fits(row: Row, sentence: Reviewable) -> bool:
    words = list(map(spelling, sentence.words))
    if row.text and list(map(spelling, row.text.split())) != words:
        return False
    if row.position is None:
        return True
    is_inside = (row.last or row.position) < len(words)
    return is_inside and (row.last is not None or spelling(row.word) in ("", words[row.position]))
