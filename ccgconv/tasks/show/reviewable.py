"""Gives a sentence's section of the HTML page what `web/review.js` needs to write rows of corrections."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from ccgconv.analysis.drawing.page import Section, draw_section
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.links import Links
from ccgconv.core.printing import printable
from ccgconv.formats.cells import as_lasting_cell
from ccgconv.formats.corrections import COLUMNS, Keyword, Row, format_row

_KEY_LENGTH = 12
Cells = dict[str, str]
"""A row as the file has it, by the names of the columns."""


class Reviewable(NamedTuple):
    """A sentence's section, and what a row knows the sentence by."""

    section: Section
    id: str
    source_id: str
    words: Sequence[str]

    def as_html(self, rows: Sequence[Row] = ()) -> str:
        """`rows` are the sentence's suspects, and what has been decided about it already."""
        names = {"id": self.id, "source_id": self.source_id, "text": " ".join(self.words)}
        cells = {column: as_lasting_cell(text) for column, text in names.items()}
        data: dict[str, Any] = {"cells": {**cells, "words": self._words_unlike_shown()}}
        flags = {"key": _digest(self.source_id, *self.words)}
        if rows:
            suspects = {(row.place, row.reason): _suspect(row) for row in rows if row.correction is None}
            data["suspects"], flags["suspects"] = list(suspects.values()), "yes"
        if decided := {_place(row): _cells(row) | cells for row in rows if row.correction is not None}:
            data["decided"], flags["decided"] = decided, "yes"
        return self.section.as_html(data, flags)

    def _words_unlike_shown(self) -> dict[int, str]:
        """By position, the cell of each word that the page shows otherwise, such as `-LRB-`."""
        pairs = zip(map(as_lasting_cell, self.words), self.section.data["words"], strict=True)
        return {position: cell for position, (cell, shown) in enumerate(pairs) if cell != shown}


def reviewable(sentence: Sentence, links: Links, warnings: Sequence[str] = ()) -> Reviewable:
    words = [leaf.word for leaf in leaves(sentence.derivation)]
    return Reviewable(draw_section(sentence, links, warnings), sentence.id, sentence.attributes.sent_id or "", words)


def as_unplaced(rows: Sequence[Row]) -> dict[str, dict[str, Cells]]:
    """Corrections whose sentences the page lacks. It passes them on, so that the download can replace their file."""
    found = defaultdict[str, dict[str, Cells]](dict)
    for row in rows:
        found[_digest(row.id, row.source_id, row.text)][_place(row)] = _cells(row)
    return found


def _digest(*texts: str) -> str:
    return hashlib.sha256("\t".join(texts).encode("utf-8", "replace")).hexdigest()[:_KEY_LENGTH]


def _place(row: Row) -> str:
    """A verdict is about the whole sentence, whichever word's row it was typed in."""
    is_verdict = isinstance(row.correction, Keyword) and row.correction is not Keyword.PHRASE
    return "" if is_verdict else row.place


def _cells(row: Row) -> Cells:
    return dict(zip(COLUMNS, format_row(row).removesuffix("\n").split("\t"), strict=True))


def _suspect(row: Row) -> dict[str, object]:
    shown = {"place": row.place, "suggestion": printable(row.suggestion), "reason": printable(row.reason)}
    return {**shown, "cells": {column: _cells(row)[column] for column in ("suggestion", "reason")}}
