"""A run of a command that reads banks and writes one document, such as a drawing or a table of figures."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import click

from ccgconv.cli.shared.execute import errors_as_messages, needs_summary, show_on_standard_error, write_if_read
from ccgconv.corpus.atomic import AtomicFile, encoded, single_file
from ccgconv.corpus.output import Collector, is_standard_output, write_standard_output
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.runner import run
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.task import Task


class Invocation(AbstractContextManager["Invocation"]):
    """On leaving, it finishes the document, prints the summary, and exits 1 if any input was faulty."""

    def __init__(self, output: str | None, outcome: str = "read") -> None:
        self._outcome = outcome
        self._path = None if is_standard_output(output) else Path(str(output))
        self._file: AtomicFile | None = None
        self._head = ""
        self._is_reading = self._has_lost_reader = self._keeps_earlier_file = False
        self._reports: list[Report] = []
        self._misses: list[str] = []
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        if self._path and os.path.isdir(self._path):  # noqa: PTH112 (`Path.is_dir` can raise)
            raise click.UsageError(f"cannot write {self._path}: it is a folder, and this command writes one file")
        self._stack.enter_context(errors_as_messages(self._path))
        self._stack.enter_context(self._finishing())
        return self

    def __exit__(self, *exception: Any) -> bool | None:
        return self._stack.__exit__(*exception)

    def read(
        self,
        task: Task,
        inputs: Sequence[str],
        reading: Reading,
        take: Callable[[Any], object],
        quiet_codes: Sequence[str] = (),
    ) -> Report:
        """Give `take` what the task makes of each sentence. With only faults to show for it, the command ends.

        A notice with one of `quiet_codes` is shown once, and then only counted.
        """
        shown: set[str] = set()

        def show(notice: Notice) -> None:
            if notice.code not in shown:
                show_on_standard_error(notice)
            shown.update({notice.code}.intersection(quiet_codes))

        collector = Collector(take, self._path, show)
        self._is_reading = True
        report = run(task, inputs, reading, show, collector)
        if needs_summary(report, reading):
            self._reports.append(report)
        self._is_reading = False
        self._keeps_earlier_file |= collector.keeps_earlier_file
        if report.errors and not report.succeeded:
            self._summarise()
        return report

    def start_with(self, head: str) -> None:
        """Text for the top of the document, which waits until there is more."""
        self._head = head

    def write(self, text: str) -> None:
        head, self._head = self._head, ""
        if self._path:
            self.write_bytes(encoded(head + text))
        elif self._is_reading:  # if the reader has gone, the rest of the input is not needed
            write_standard_output(head + text)
        elif not write_if_read(head + text):
            self._has_lost_reader = True

    def write_bytes(self, data: bytes) -> None:
        if self._path is None:
            sys.stdout.buffer.write(data)
        else:
            self._file = self._file or single_file(self._path)
            self._file.write_bytes(data)

    def miss(self, message: str) -> None:
        """A figure falls short of what the user asked."""
        self._misses.append(message)

    @contextmanager
    def _finishing(self) -> Iterator[None]:
        try:
            yield
            self.write("")
            if self._file and not self._keeps_earlier_file:
                self._file.commit()
        finally:
            if self._file:
                self._file.discard()
        self._summarise()

    def _summarise(self) -> None:
        for report in self._reports:
            if report.failures or report.warnings or (len(self._reports) == 1 and not self._has_lost_reader):
                click.echo(report.summary(self._outcome), err=True)
        for message in self._misses:
            click.echo(message, err=True)
        if self._misses or any(report.errors for report in self._reports):
            sys.exit(1)


def window_width() -> int:
    """Standard error is still the terminal when the output goes to a pager."""
    fallback = os.terminal_size((100, 24))
    with suppress(OSError, ValueError):
        fallback = os.get_terminal_size(sys.stderr.fileno())
    return shutil.get_terminal_size(fallback).columns


@contextmanager
def needing_extra(extra: str, *, takes_neural_models: bool = False) -> Iterator[None]:
    """For the imports that a plain install lacks. Without them, a model's file cannot be asked what it needs."""
    try:
        yield
    except ModuleNotFoundError as error:
        advice = f"install ccgconv[{extra}], in a clone with `pip install '.[{extra}]'`"
        if takes_neural_models:
            advice += ". For a model on an encoder, install ccgconv[neural] instead"
        raise click.ClickException(f"this needs {error.name}: {advice}") from None
