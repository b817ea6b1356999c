"""The work of `deps` and `validate` on one sentence, and the texts of any bank's sentence."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Sentence
from ccgconv.core.rules.validation import rules_if_valid, validate, validate_steps
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, Counts, OutputKind, Result, Task
from ccgconv.formats.auto import format_sentence, parse_sentence
from ccgconv.formats.auto_outline import outline_of
from ccgconv.formats.parg import format_dependencies
from ccgconv.formats.record import Record


def bank_texts(sentence: Sentence, wanted: Sequence[OutputKind]) -> list[str]:
    return [
        format_sentence(sentence) if kind == AUTO_OUTPUT else format_dependencies(dependencies(sentence))
        for kind in wanted
    ]


class Deps(Task):
    name = "deps"
    reads = BANK

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (PARG_OUTPUT, AUTO_OUTPUT)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        sentence = parse_sentence(record)
        warnings = [(problem.code, str(problem)) for problem in validate_steps(sentence.derivation).problems]
        return Result(bank_texts(sentence, wanted), warnings)


class Validate(Task):
    name = "validate"
    reads = BANK
    skips_repeated_ids = False

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        if (outline := outline_of(record)) and (rules := rules_if_valid(outline)):
            return Result(counts=rules)
        verdict = validate(parse_sentence(record).derivation)
        faults = [(problem.code, str(problem)) for problem in verdict.problems]
        return Result(faults=faults, counts=verdict.rules)

    def figures(self, counts: Counts) -> dict[str, float]:
        return {rule.value: count for rule, count in sorted(counts.items(), key=lambda item: (-item[1], item[0].value))}
