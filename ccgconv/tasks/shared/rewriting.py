"""The work of `inflect` and `hat` on one sentence, in both directions."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from ccgconv.core import codes
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import CcgconvError
from ccgconv.core.printing import abridged
from ccgconv.corpus.report import Table
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, Counts, OutputKind, Result, Task
from ccgconv.formats.auto import format_sentence, parse_sentence
from ccgconv.formats.parg import format_dependencies
from ccgconv.formats.record import Record
from ccgconv.rebank import tallies
from ccgconv.rebank.hats import hat, undo_hat
from ccgconv.rebank.inflection.lemmas import LemmatizerName
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import TagPolicy, inflect


class Rewrite(Task):
    """Changes each derivation of a bank. One that stays as it is, or that fails, keeps its bytes."""

    reads = BANK
    skips_repeated_ids = False

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT)

    @abstractmethod
    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        """The new sentence, or the same one, with the counts and warnings."""

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        old = parse_sentence(record)
        new, result = self.rewrite(old)
        auto = record.text + "\n" if new is old else format_sentence(new)
        result.texts = [auto if kind == AUTO_OUTPUT else format_dependencies(dependencies(new)) for kind in wanted]
        return result

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        parg = ""
        if PARG_OUTPUT in wanted:
            with suppress(CcgconvError):  # a malformed derivation has no dependencies
                parg = format_dependencies(dependencies(parse_sentence(record)))
        return [record.text + "\n" if kind == AUTO_OUTPUT else parg for kind in wanted]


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


class _Undo(Rewrite):
    def figures(self, counts: Counts) -> dict[str, float]:
        return {"sentences_changed": counts["changed"]}

    @staticmethod
    def _counted(old: Sentence, new: Sentence) -> tuple[Sentence, Result]:
        return new, Result(counts=["changed"] * (new is not old))


class UndoInflect(_Undo):
    name = "inflect"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        return self._counted(sentence, undo_inflect(sentence))


class UndoHat(_Undo):
    name = "hat"

    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        return self._counted(sentence, undo_hat(sentence))
