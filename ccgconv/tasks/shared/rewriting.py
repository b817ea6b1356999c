"""What `inflect` and `hat` share: tasks that change a bank's derivations, or change them back."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import CcgconvError
from ccgconv.core.links import Links
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, Counts, OutputKind, Result, Task
from ccgconv.formats.auto import format_sentence, parse_sentence
from ccgconv.formats.parg import format_dependencies
from ccgconv.formats.record import Record


@dataclass(frozen=True)
class Rewrite(Task):
    """Changes each derivation of a bank. One that stays as it is, or that fails, keeps its bytes."""

    reads = BANK
    skips_repeated_ids = False

    links: Links = field(default="ccgbank", kw_only=True)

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
        result.texts = [
            auto if kind == AUTO_OUTPUT else format_dependencies(dependencies(new, self.links)) for kind in wanted
        ]
        return result

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        parg = ""
        if PARG_OUTPUT in wanted:
            with suppress(CcgconvError):  # a malformed derivation has no dependencies
                parg = format_dependencies(dependencies(parse_sentence(record), self.links))
        return [record.text + "\n" if kind == AUTO_OUTPUT else parg for kind in wanted]


class Undo(Rewrite):
    def figures(self, counts: Counts) -> dict[str, float]:
        return {"sentences_changed": counts["changed"]}

    @staticmethod
    def _counted(old: Sentence, new: Sentence) -> tuple[Sentence, Result]:
        return new, Result(counts=[] if new is old else ["changed"])
