"""The work of `show` on one sentence of an HTML page, which has the bank's warnings too."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self

from ccgconv.analysis.drawing.page import draw_section
from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.record import Record


@dataclass(frozen=True)
class DrawSections(Task):
    name = "show"
    reads = BANK

    links: Links
    find_warnings: Callable[[Path | None, Iterable[str]], dict[str, list[str]]] | None
    """It knows the whole bank, and does not go to the workers."""
    prepare: Callable[[Sentence], Sentence] | None = None
    """Gives the derivation its terms."""
    warnings: dict[str, list[str]] = field(default_factory=dict)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def uses_attributes(self, wanted: Sequence[OutputKind]) -> bool:
        return True

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        assert self.find_warnings
        warnings = self.find_warnings(source.path, [record.id for record in records])
        return replace(self, find_warnings=None, warnings=warnings)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        sentence, warnings = parse_with_attributes(record)
        sentence = self.prepare(sentence) if self.prepare else sentence
        return Result(warnings=warnings, item=draw_section(sentence, self.links, self.warnings.get(record.id, ())))
