"""Reads a bank for a Python function: from files as a command does, or from sentences in memory."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

from ccgconv.api.arguments import Paths
from ccgconv.api.callbacks import OnError, OnWarning
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import InputError
from ccgconv.core.tree import Tree
from ccgconv.corpus.batches import Batch, process
from ccgconv.corpus.document import Document
from ccgconv.corpus.interrupts import watching_interrupts
from ccgconv.corpus.report import Notice
from ccgconv.corpus.runner import run
from ccgconv.corpus.selection import Selection
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Task
from ccgconv.formats.auto import format_sentence
from ccgconv.formats.conll import format_conll
from ccgconv.formats.ptb import format_tree
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES, TREES
from ccgconv.tasks.shared.reading import ReadBank


@dataclass(frozen=True)
class InMemory:
    items: Sequence[object]


BankInputs = Sequence[str] | InMemory


def as_inputs(bank: Paths | Iterable[object]) -> BankInputs:
    items = [bank] if isinstance(bank, str | os.PathLike) else list(bank)
    names = [os.fspath(item) for item in items if isinstance(item, str | os.PathLike)]
    return names if names and len(names) == len(items) else InMemory(items)


def as_record(item: object, number: int) -> tuple[Record, str]:
    """The item as a file would have it, with that format, so that it is treated as the command treats it."""
    if isinstance(item, Sentence):
        return Record(item.id, 1, format_sentence(item).rstrip("\n")), AUTO
    if isinstance(item, DependencyTree):
        return Record(f"tree.{number}", 1, format_conll(item)), DEPENDENCY_TREES
    if isinstance(item, Tree):
        return Record(f"tree.{number}", 1, format_tree(item)), TREES
    raise TypeError(f"expected a Sentence, a DependencyTree or a Tree, not {type(item).__name__}")


def as_error(notice: Notice) -> InputError:
    return InputError(notice.code, notice.message, notice.line, notice.file or None)


@dataclass(frozen=True)
class BankReader:
    """Malformed input raises `InputError`, or is passed to `on_error`."""

    on_warning: OnWarning
    on_error: OnError
    document: Document = field(default_factory=lambda: Document(None))
    """The file that is being made from the bank, if there is one."""

    def show(self, notice: Notice) -> None:
        if notice.severity == "error":
            if self.on_error is None:
                raise as_error(notice)
            self.on_error(as_error(notice))
        elif self.on_warning:
            self.on_warning(notice.code, f"{notice.id or notice.file}: {notice.message}")

    def read(
        self,
        task: Task,
        inputs: BankInputs,
        reading: Reading,
        take: Callable[[Any], object],
        quiet_codes: Sequence[str] = (),
    ) -> None:
        """`quiet_codes` spare a terminal; a callback gets every notice."""
        if not isinstance(inputs, InMemory):
            run(task, inputs, reading, self.show, self.document.collector(take, self.show))
            return
        selection = Selection(reading.sections, ())
        items = [item for item in inputs.items if selection.has(getattr(item, "id", ""), None)]
        selection.check(len(items))
        for result in _results_on_sentences(task, items) if isinstance(task, ReadBank) else self._results(task, items):
            take(result)

    @watching_interrupts()
    def _results(self, task: Task, items: Sequence[object]) -> list[Any]:
        """The items are done as one batch of one file."""
        records = []
        for number, item in enumerate(items, 1):
            record, format = as_record(item, number)
            if not task.reads.takes(format):
                raise TypeError(f"expected {task.reads.format}, not a {type(item).__name__}")
            records.append(record)
        if not records:
            return []
        source = Source(None, PurePosixPath())
        suited, _ = task.for_file(records)
        outcome = process(Batch(source, suited.for_batch(source, records), records), ())
        for notice in outcome.notices:
            self.show(notice._replace(file="", line=None))
        return outcome.items


def _results_on_sentences(task: ReadBank, items: Sequence[object]) -> Iterable[object]:
    """The task's function takes a `Sentence` as it is, with all that AUTO cannot hold."""
    for item in items:
        if not isinstance(item, Sentence):
            raise TypeError(f"expected only paths or only Sentences, not a {type(item).__name__}")
        if result := task.function(item):
            yield result
