"""The work of `hat` on one sentence, in both directions."""

from __future__ import annotations

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.printing import abridged
from ccgconv.corpus.report import Table
from ccgconv.corpus.task import Counts, Result
from ccgconv.rebank import tallies
from ccgconv.rebank.hats import hat, undo_hat
from ccgconv.tasks.shared.rewriting import Rewrite, Undo


class Hat(Rewrite):
    name = "hat"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        found = hat(sentence)
        warnings = [
            (codes.TYPE_CHANGE_KEPT, f"{cause}: {step.category} over {abridged([leaf.word for leaf in leaves(step)])}")
            for cause, step in found.kept
            if cause != "flat-conjunction"
        ]
        return found.sentence, Result(warnings=warnings, counts=tallies.hat_events(sentence, found))

    def figures(self, counts: Counts) -> dict[str, float]:
        return tallies.hat_figures(counts)

    def figure_tables(self, counts: Counts) -> dict[str, Table]:
        return tallies.hat_tables(counts)


class UndoHat(Undo):
    name = "hat"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        return self._counted(sentence, undo_hat(sentence))
