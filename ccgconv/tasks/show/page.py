"""The HTML page of `show`: the bank's sentences with its warnings and failures, or those that are to be reviewed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from typing import Self

from ccgconv.analysis.drawing.page import draw_failure, draw_section
from ccgconv.analysis.drawing.page_frame import page_head, page_tail
from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.corpus.output import Show
from ccgconv.corpus.selection import Selection
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_with_attributes
from ccgconv.formats.corrections import COLUMNS, Row
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.bank_links import recorded_links
from ccgconv.tasks.shared.bank_warnings import BankWarnings
from ccgconv.tasks.shared.readers import Read
from ccgconv.tasks.show.choice import Choice
from ccgconv.tasks.show.reviewable import Reviewable, as_unplaced, reviewable
from ccgconv.tasks.show.suspects import Suspects

_TITLE = "CCG derivations"


@dataclass(frozen=True)
class DrawSections(Task):
    name = "show"
    reads = BANK

    links: Links
    find_warnings: Callable[[Path | None, Iterable[str]], dict[str, list[str]]] | None
    """It knows the whole bank, and does not go to the workers."""
    choice: Choice
    suspects_files: Sequence[str] = ()
    is_wanted: Callable[[Sentence], bool] | None = None
    warnings: dict[str, list[str]] = field(default_factory=dict)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def uses_attributes(self, wanted: Sequence[OutputKind]) -> bool:
        return True

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return list(map(Path, self.suspects_files))

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        assert self.find_warnings
        warnings = self.find_warnings(source.path, [record.id for record in records])
        return replace(self, find_warnings=None, warnings=warnings)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        sentence, warnings = parse_with_attributes(record)
        if self.is_wanted and not self.is_wanted(sentence):
            return Result(warnings=warnings)
        chosen = self.choice(sentence)
        if self.choice.is_phrase:  # its positions are not those of a correction, or of a warning's words
            return Result(warnings=warnings, item=[draw_section(phrase, self.links) for phrase in chosen])
        about = self.warnings.get(record.id, ())
        return Result(warnings=warnings, item=[reviewable(one, self.links, about) for one in chosen])


@dataclass(frozen=True)
class Page:
    """`head`, and then what `write_rest` gives."""

    bank: Sequence[str]
    suspects_files: Sequence[str] = ()
    links: Links | None = None
    """None for the kind that the bank has."""
    choice: Choice = field(default_factory=Choice)

    @property
    def head(self) -> str:
        return page_head(_TITLE)

    def write_rest(self, read: Read[Sequence[str]], reading: Reading, write: Callable[[str], None], show: Show) -> None:
        links = self.links or ("full" if all(recorded_links(name) == "full" for name in self.bank) else "ccgbank")
        warnings = BankWarnings(self.bank, show)
        task = DrawSections(links, warnings.in_file, self.choice, self.suspects_files)
        if not self.suspects_files:
            read(task, self.bank, reading, lambda drawn: write("".join(one.as_html() for one in drawn)))
            write("".join(_failures(warnings, reading) if self.choice.query.is_empty else ()) + _tail())
            return
        suspects, sentences = Suspects(self.suspects_files), list[Reviewable]()
        read(replace(task, is_wanted=suspects.names.has), self.bank, reading, sentences.extend)
        placement = suspects.place(sentences)
        # Of a part of the bank, most rows are meant to find nothing.
        if reading.sections is None and not reading.ids and self.choice.query.is_empty:
            for warning in placement.warnings:
                show(warning)
        for sentence, rows in placement.sentences:
            write(sentence.as_html(rows))
        write(_tail(placement.left_over))


def page_of(sentence: Sentence, links: Links) -> str:
    return page_head(_TITLE) + reviewable(sentence, links).as_html() + _tail()


def _tail(left_over: Sequence[Row] = ()) -> str:
    return page_tail({"COLUMNS": COLUMNS, "UNPLACED": as_unplaced(left_over)})


def _failures(warnings: BankWarnings, reading: Reading) -> Iterator[str]:
    selection = Selection(reading.sections, reading.ids)
    for id, rows in warnings.failures():
        source = Source(Path(rows[0].source.as_posix()), PurePosixPath())
        if selection.may_have(source) and selection.has(id, source.section):
            yield draw_failure(id, [f"{row.text} ({row.place})" for row in rows])
