"""The work of `inflect` on one sentence, in both directions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence
from ccgconv.corpus.report import Report, Table
from ccgconv.corpus.task import Counts, Result
from ccgconv.rebank import tallies
from ccgconv.rebank.inflection.lemmas import LemmatizerName
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import TagPolicy, inflect
from ccgconv.tasks.shared.rewriting import Rewrite, Undo

# An English bank has a few too: its addresses, formulas and slang.
_MOST_THAT_SEEM_FOREIGN = 0.25


@dataclass(frozen=True)
class Inflect(Rewrite):
    name = "inflect"

    pos: TagPolicy = "correct"
    lemmatizer: LemmatizerName = "lemminflect"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        found = inflect(sentence, self.pos, self.lemmatizer)
        return found.sentence, Result(counts=tallies.inflection_events(found))

    def figures(self, counts: Counts) -> dict[str, float]:
        return tallies.inflection_figures(counts)

    def figure_tables(self, counts: Counts) -> dict[str, Table]:
        return tallies.inflection_tables(counts)

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        foreign = report.counts.get("seem_not_english", 0)
        if foreign <= _MOST_THAT_SEEM_FOREIGN * report.succeeded:
            return ()
        message = f"{foreign} of {report.succeeded} sentences seem not to be English, and inflect knows only its verbs"
        return [(codes.NOT_ENGLISH, message)]


class UndoInflect(Undo):
    name = "inflect"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        return self._counted(sentence, undo_inflect(sentence))
