"""Cuts the input into batches of sentences, and does a batch's work."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from typing import Any

from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError, CcgconvError, InputError
from ccgconv.core.limits import MAX_SENTENCE_LENGTH
from ccgconv.corpus.attribute_files import with_stored_attributes
from ccgconv.corpus.interrupts import stop_if_interrupted
from ccgconv.corpus.provenance import ChecksummedStream
from ccgconv.corpus.repeated_ids import IdRegister
from ccgconv.corpus.report import Notice, Severity
from ccgconv.corpus.selection import Selection
from ccgconv.corpus.source_ids import SourceIds
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Counts, OutputKind, Task
from ccgconv.formats.auto import has_known_defect, is_failed_parse, words_of
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES, ENTITIES, PARG, TAGGED_TEXT, TEXT, TREES, UNTAGGED_TREES
from ccgconv.formats.table import REFUSALS, SNIFFED_LINES
from ccgconv.formats.text import read_lines

_ADVICE = {
    TREES: "`ccgconv convert` reads those",
    AUTO: "`ccgconv validate` and `ccgconv deps` read those",
    DEPENDENCY_TREES: "`ccgconv dep2ccg` reads those",
    UNTAGGED_TREES: "give the Treebank's .mrg files, which have the tags, or a parser's output",
    ENTITIES: "`ccgconv train supertagger --target entity` reads those",
    TEXT: "`ccgconv parse` and `ccgconv tag` read that",
    TAGGED_TEXT: "`ccgconv eval`, `ccgconv lexicon` and `ccgconv train supertagger` read those",
    PARG: "give the AUTO file that they came from",
    **{refusal.name: refusal.advice for refusal in REFUSALS},
}


@dataclass(slots=True)
class Batch:
    """Sentences of one file, with what was noticed while they were read."""

    source: Source
    task: Task
    records: list[Record] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    repeated: int = 0
    """How many sentences were left out because an earlier one has their ID."""
    is_cut_short: bool = False
    """Whether the rest of the file cannot be read."""


@dataclass(slots=True)
class Outcome:
    """What became of a batch."""

    texts: list[str]
    notices: list[Notice]
    sentences: int
    repeated: int
    is_cut_short: bool
    succeeded: int = 0
    counts: Counts = field(default_factory=Counter)
    items: list[Any] = field(default_factory=list)


class FileReader:
    """Reads one source as batches. A fault in the file is a notice, and costs only what comes after it."""

    def __init__(
        self,
        source: Source,
        task: Task,
        encoding: str | None,
        selection: Selection,
        register: IdRegister | None = None,
        source_ids: SourceIds | None = None,
        with_attributes: bool = False,
    ) -> None:
        self.source, self.task, self.encoding, self.selection = source, task, encoding, selection
        self.source_ids, self.with_attributes = source_ids, with_attributes
        self._register = register
        self._batch = Batch(source, task)
        self._opening: list[Record] = []
        self.checksum: str | None = None
        """Of the file's bytes, once they have all been read."""

    def batches(self) -> Iterator[Batch]:
        self.task, warnings = self.task.for_source(self.source)
        for code, message in warnings:
            self._note(code, message, "warning")
        records, is_first = iter(self.completed_records()), True
        if self.selection.has_ids:
            # A sentence that is picked out must be done as it is in a run over its whole file.
            self._opening = list(islice(records, self.task.batch_size))
            records = chain(self._opening, records)
        for record in self._registered(self._wanted(records)):
            self._batch.records.append(record)
            if len(self._batch.records) == self.task.batch_size:
                yield (batch := self._finish_batch(is_first))
                if batch.is_cut_short:
                    return
                is_first = False
        yield self._finish_batch(is_first)

    def _suit_task(self, first_records: list[Record]) -> None:
        """A file that the task refuses gets one notice, and none of its sentences is done."""
        try:
            doubts = self.task.reads.judge(first_records)
            self.task, warnings = self.task.for_file(first_records)
        except InputError as refusal:
            refusal.line = refusal.line or first_records[0].line
            self._give_up(refusal)
            self._batch.records.clear()
            return
        for code, message in (*doubts, *warnings):
            self._note(code, message, "warning")

    def _finish_batch(self, is_first: bool) -> Batch:
        if is_first and self._batch.records:
            self._suit_task(self._opening or self._batch.records)
        self._batch.task = self.task.for_batch(self.source, self._batch.records)
        batch, self._batch = self._batch, Batch(self.source, self.task)
        return batch

    def records(self) -> Iterator[Record]:
        """All that can be read, with no work done on them."""
        wanted = self.task.reads.format
        try:
            with self.source.open() as stream:
                summed = ChecksummedStream(stream)
                lines = read_lines(
                    io.BufferedReader(summed),
                    self.encoding,
                    self._note_guess,
                    self._note_error,
                    self.task.reads.has_offsets,
                )
                start, fault = _first_lines(lines)
                found = self.task.reads.sniff(start)
                if fault and not found:
                    self._batch.notices.clear()  # a guess at the encoding of what is no text
                    raise fault
                if found and not self.task.reads.takes(found):
                    raise InputError(codes.WRONG_FORMAT, f"this looks like {found}, not {wanted}: {_ADVICE[found]}", 1)
                record = None
                for record in self.task.reads.split(chain(start, lines), self.source.stem):
                    yield record
                if fault:
                    raise fault
            self.checksum = summed.checksum
            if record is None:
                self._note_empty(start)
        except InputError as error:
            self._give_up(error)
        except OSError as error:
            self._give_up(InputError(codes.UNREADABLE_FILE, error.strerror or str(error)))

    def completed_records(self) -> Iterable[Record]:
        """With the IDs and the attributes that the run wants."""
        records = self.records()
        if self.source_ids:
            return self.source_ids.given_to(records, self.source, self._note_id)
        if self.with_attributes and self.task.reads.takes(AUTO):
            return with_stored_attributes(records, self.source.path, self._add_notice, self._is_selected)
        return records

    @cached_property
    def _section(self) -> int | None:
        return self.source.section

    def _is_selected(self, record: Record) -> bool:
        return self.selection.has(record.id, self._section)

    def _wanted(self, records: Iterable[Record]) -> Iterator[Record]:
        """The records that were asked for. Of an n-best list, the first counts."""
        lines: dict[str, int] = {}
        previous = None
        for record in records:
            if not self._is_selected(record):
                continue
            is_repeat = self.task.reads.has_ids and lines.setdefault(record.id, record.line) != record.line
            if is_repeat and record.id:
                self._note(
                    codes.REPEATED_ID, f"line {lines[record.id]} has this ID too", "warning", record.line, record.id
                )
                is_alternative = previous and previous.id == record.id and words_of(previous) == words_of(record)
                if is_alternative and self.task.skips_repeated_ids:
                    self._batch.repeated += 1
                    continue
            yield (previous := record)

    def _registered(self, records: Iterator[Record]) -> Iterator[Record]:
        """One warning for the file tells of all the IDs that an earlier file has given."""
        if self._register is None:
            yield from records
            return
        name, repeats, first = self.source.name, 0, None
        for record in records:
            if record.id and (other := self._register.first_file(record.id, name)) != name:
                repeats, first = repeats + 1, first or (record, other)
            yield record
        if first:
            record, other = first
            more = f", and {repeats - 1} more of this file's IDs came before" if repeats > 1 else ""
            self._note(codes.REPEATED_ID, f"{other} gives the ID {record.id} too{more}", "warning", record.line)

    def _give_up(self, error: InputError) -> None:
        self._note_error(error)
        self._batch.is_cut_short = True

    def _note_error(self, error: InputError) -> None:
        self._note(error.code, error.message, "error", error.line)

    def _note_empty(self, lines: Sequence[str]) -> None:
        is_blank = not any(line.strip() for line in lines)
        message = "the file is empty" if is_blank else f"the file has no {self.task.reads.format}"
        self._note(codes.EMPTY_FILE, message, "error" if self.source.is_named or not is_blank else "warning", 1)

    def _note_id(self, record: Record, code: str, message: str) -> None:
        if not record.id or self._is_selected(record):
            self._note(code, message, "warning", record.line, record.id)

    def _note_guess(self, line: int, encoding: str) -> None:
        message = f"the text is not UTF-8, and is read as {encoding}; --encoding settles it"
        self._note(codes.GUESSED_ENCODING, message, "warning", line)

    def _note(self, code: str, message: str, severity: Severity, line: int | None = None, id: str = "") -> None:
        self._add_notice(Notice(self.source.name, line, id, "read", code, message, severity))

    def _add_notice(self, notice: Notice) -> None:
        self._batch.notices.append(notice)


def _first_lines(lines: Iterator[str]) -> tuple[list[str], InputError | None]:
    """Enough lines to tell the format. A fault among them waits until they have been used."""
    start: list[str] = []
    try:
        start.extend(islice(lines, SNIFFED_LINES))
    except InputError as fault:
        return start, fault
    return start, None


def process(batch: Batch, wanted: Sequence[OutputKind]) -> Outcome:
    """Do each sentence of the batch. Whatever goes wrong with one becomes a notice."""
    outcome = Outcome([], batch.notices, len(batch.records) + batch.repeated, batch.repeated, batch.is_cut_short)
    task, file, texts = batch.task, batch.source.name, []
    for record in batch.records:
        try:
            _check_record(record)
            result = task.process(record, wanted)
        except Exception as error:
            stop_if_interrupted()
            outcome.notices.append(_failure(error, file, record, task.name))
            texts.append(_texts_of_failure(task, record, wanted))
            continue
        stop_if_interrupted()
        if has_known_defect(record):
            result.warnings = [*result.warnings, (codes.REPAIRED_CATEGORY, "a slash with nothing after it is dropped")]
        found: tuple[tuple[Sequence[tuple[str, str]], Severity], ...]
        found = ((result.faults, "error"), (result.warnings, "warning"), (result.reviews, "review"))
        for items, severity in found:
            for code, message in items:
                outcome.notices.append(Notice(file, record.line, record.id, task.name, code, message, severity))
        if result.failure:
            outcome.notices.append(_failure(result.failure, file, record, task.name))
        elif not result.faults:
            outcome.succeeded += 1
        if result.counts:
            outcome.counts.update(result.counts)
        if result.item:
            outcome.items.append(result.item)
        texts.append(result.texts)
    outcome.texts = ["".join(column) for column in zip(*texts, strict=True)]
    return outcome


def _check_record(record: Record) -> None:
    record.check()
    if len(record.text) > MAX_SENTENCE_LENGTH:
        raise InputError(codes.TOO_LARGE, f"the sentence has more than {MAX_SENTENCE_LENGTH:,} characters")
    if is_failed_parse(record):
        raise AnalysisError(codes.NO_PARSE, "the parser gave no derivation for this sentence", "read")


def _texts_of_failure(task: Task, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
    """What went wrong with the sentence may go wrong again here, and has been reported."""
    for kinds in (wanted, wanted[:1]):
        with suppress(Exception):
            return [*task.texts_of_failure(record, kinds), *[""] * (len(wanted) - len(kinds))]
    return [""] * len(wanted)


def _failure(error: Exception, file: str, record: Record, command: str) -> Notice:
    if isinstance(error, InputError):
        return Notice(file, error.line or record.line, record.id, "read", error.code, error.message, "error")
    if isinstance(error, AnalysisError):
        severity: Severity = "empty" if error.code in (codes.NO_WORDS, codes.DROPPED) else "unanalysed"
        return Notice(file, record.line, record.id, error.step, error.code, error.message, severity)
    detail = error.message if isinstance(error, CcgconvError) else f"{type(error).__name__}: {error}"
    return Notice(file, record.line, record.id, command, codes.INTERNAL, f"a bug in ccgconv ({detail})", "error")
