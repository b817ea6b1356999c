"""The work of `convert --explain` on one sentence."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ccgconv.converters.explanations import Explanation
from ccgconv.converters.uncompiled import penn_from_source
from ccgconv.converters.universal.explain import explain_dependencies
from ccgconv.corpus.task import EXPLANATION_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.tasks.convert import Convert
from ccgconv.tasks.convert_universal import ConvertUniversal

with penn_from_source():
    from ccgconv.converters.penn.explain import explain_tree as explain_tree


class _Explaining(Task):
    """A converter's task, which judges each file as usual, and then gives explanations in place of a bank."""

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (EXPLANATION_OUTPUT,)

    @abstractmethod
    def explanation(self, record: Record) -> Explanation: ...

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        explanation = self.explanation(record)
        texts = [f"{explanation}\n" for _ in wanted]
        return Result(texts, explanation.warnings, item=None if wanted else explanation, failure=explanation.failure)

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        return [""] * len(wanted)


@dataclass(frozen=True)
class ExplainTrees(_Explaining, Convert):
    def explanation(self, record: Record) -> Explanation:
        return explain_tree(record.id, parse_tree(record.text, record.line), self.options)


@dataclass(frozen=True)
class ExplainUniversal(_Explaining, ConvertUniversal):
    def explanation(self, record: Record) -> Explanation:
        tree = parse_dependency_tree(record.text, record.line)
        explanation = explain_dependencies(record.id, tree, self.habits, self.drop_doubtful, self.features)
        return replace(explanation, warnings=(*tree.warnings, *explanation.warnings))
