"""Reads a bank's sentences, for tasks that write no bank and hand something about each to the command."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence
from ccgconv.corpus.report import Report
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.record import Record

_Item = TypeVar("_Item")
_DESCRIBED = "sentences_with_attributes"


@dataclass(frozen=True)
class UsingAttributes(Generic[_Item]):
    """Marks a function that looks at a sentence's attributes. For any other they are not read."""

    function: Callable[[Sentence], _Item]
    needs_morphology: bool = False
    """Whether it is of no use on a bank with no lemmas, UPOS or features."""

    def __call__(self, sentence: Sentence) -> _Item:
        return self.function(sentence)


@dataclass(frozen=True)
class ReadBank(Task):
    """Gives what `function` makes of each sentence. The function must pickle."""

    reads = BANK

    name: str
    function: Callable[[Sentence], object]
    with_text: bool = False
    """Whether to give the sentence's record too, as the first of a pair."""

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def uses_attributes(self, wanted: Sequence[OutputKind]) -> bool:
        return isinstance(self.function, UsingAttributes)

    @property
    def _needs_morphology(self) -> bool:
        return isinstance(self.function, UsingAttributes) and self.function.needs_morphology

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        sentence, warnings = parse_with_attributes(record)
        item = self.function(sentence)
        result = Result(warnings=warnings, item=(record, item) if self.with_text and item else item)
        if self._needs_morphology and any(word.has_morphology for word in sentence.attributes.words):
            result.counts = [_DESCRIBED]
        return result

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        if self._needs_morphology and report.succeeded and not report.counts.get(_DESCRIBED):
            message = "no word has a lemma, UPOS or features: they come from dependency trees, and only a bank's "
            return [(codes.NO_ATTRIBUTES, message + "folder keeps them, not a pipe or a single file")]
        return ()
