"""Tasks that write no bank, and hand something about each sentence to the command."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ccgconv.core.derivation import Sentence
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.record import Record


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

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        item = self.function(parse_sentence(record))
        return Result(item=(record, item) if self.with_text and item else item)
