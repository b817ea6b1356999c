"""The work of `deps` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ccgconv.core.links import Links
from ccgconv.core.rules.validation import validate_steps
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.writing import bank_texts


@dataclass(frozen=True)
class Deps(Task):
    name = "deps"
    reads = BANK
    renews_its_bank = True

    links: Links = "ccgbank"

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (PARG_OUTPUT, AUTO_OUTPUT, ATTRIBUTES_OUTPUT)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        sentence, warnings = parse_with_attributes(record)
        problems = [(problem.code, str(problem)) for problem in validate_steps(sentence.derivation).problems]
        return Result(bank_texts(sentence, wanted, self.links), [*warnings, *problems])
