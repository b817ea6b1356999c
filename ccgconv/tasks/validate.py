"""The work of `validate` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Self

from ccgconv.core.rules.validation import rules_if_valid, validate
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import AUTO_OUTPUT, Counts, OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.auto_outline import outline_of
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.stale_links import stale_links


class Validate(Task):
    name = "validate"
    reads = BANK
    skips_repeated_ids = False

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def for_source(self, source: Source) -> tuple[Self, Sequence[tuple[str, str]]]:
        return self, stale_links(source, AUTO_OUTPUT)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        if (outline := outline_of(record)) and (rules := rules_if_valid(outline)):
            return Result(counts=rules)
        verdict = validate(parse_sentence(record).derivation)
        faults = [(problem.code, str(problem)) for problem in verdict.problems]
        return Result(faults=faults, counts=verdict.rules)

    def figures(self, counts: Counts) -> dict[str, float]:
        return {rule.value: count for rule, count in sorted(counts.items(), key=lambda item: (-item[1], item[0].value))}
