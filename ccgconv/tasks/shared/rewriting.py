"""Tasks that change a bank's derivations, or change them back."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, Counts, OutputKind, Result, Task
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.writing import bank_texts, unchanged_texts


@dataclass(frozen=True)
class Rewrite(Task):
    """Changes each derivation of a bank. One that stays as it is, or that fails, keeps its bytes."""

    reads = BANK
    skips_repeated_ids = False

    links: Links = field(default="ccgbank", kw_only=True)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, ATTRIBUTES_OUTPUT)

    @abstractmethod
    def rewrite(self, sentence: Sentence) -> tuple[Sentence, Result]:
        """The new sentence, or the same one, with the counts and warnings."""

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        return self.rewritten(record, wanted, self.rewrite)

    def rewritten(
        self, record: Record, wanted: Sequence[OutputKind], rewrite: Callable[[Sentence], tuple[Sentence, Result]]
    ) -> Result:
        old, warnings = parse_with_attributes(record)
        new, result = rewrite(old)
        result.texts = bank_texts(
            new, wanted, self.links, {AUTO_OUTPUT: lambda: record.text + "\n"} if new is old else {}
        )
        result.warnings = [*warnings, *result.warnings]
        return result

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        return unchanged_texts(record, wanted, self.links)


class Undo(Rewrite):
    def figures(self, counts: Counts) -> dict[str, float]:
        return {"sentences_changed": counts["changed"]}

    @staticmethod
    def _counted(old: Sentence, new: Sentence) -> tuple[Sentence, Result]:
        return new, Result(counts=[] if new is old else ["changed"])
