"""The work of `inflect` on one sentence, in both directions."""

from __future__ import annotations

from dataclasses import dataclass

from ccgconv.core.derivation import Sentence
from ccgconv.corpus.report import Table
from ccgconv.corpus.task import Counts, Result
from ccgconv.rebank import tallies
from ccgconv.rebank.inflection.lemmas import LemmatizerName
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import TagPolicy, inflect
from ccgconv.tasks.shared.rewriting import Rewrite, Undo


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


class UndoInflect(Undo):
    name = "inflect"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        return self._counted(sentence, undo_inflect(sentence))
