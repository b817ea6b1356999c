"""The work of `incremental` on one sentence."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ccgconv.core.derivation import Sentence
from ccgconv.corpus.task import Counts, Result
from ccgconv.rebank.incremental.operations import COLUMNS, Row
from ccgconv.rebank.incremental.stages import deepest_stack, incremental, undo_incremental
from ccgconv.tasks.shared.rewriting import Rewrite


@dataclass(frozen=True)
class Incremental(Rewrite):
    name = "incremental"

    is_undoing: bool = False

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        new = undo_incremental(sentence) if self.is_undoing else incremental(sentence)
        before, after = deepest_stack(sentence.derivation), deepest_stack(new.derivation)
        return new, Result(counts={"sentences": 1, "before": before, "after": after})

    def figures(self, counts: Counts) -> dict[str, float]:
        sentences = counts["sentences"] or 1
        return {f"stack_{time}": round(counts[time] / sentences, 2) for time in ("before", "after")}


class WordTable:
    """The text of the table. It numbers the sentences, since pandas and R take the IDs 7.1 and 7.10 for one number."""

    def __init__(self, separator: str) -> None:
        self._separator = separator
        self._sentences = 0
        self.head = self._text([("sentence", *COLUMNS)])

    def text_of(self, rows: list[Row]) -> str:
        self._sentences += 1
        return self._text((self._sentences, *row) for row in rows)

    def _text(self, rows: Iterable[Row]) -> str:
        text = io.StringIO()
        csv.writer(text, delimiter=self._separator, lineterminator="\n").writerows(rows)
        return text.getvalue()


def drawn_with_revealing(draw: Callable[[Sentence], object], sentence: Sentence) -> object:
    return draw(incremental(sentence, revealing=True))
