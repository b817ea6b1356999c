"""What a running command works through: it runs the command's tasks, and keeps the account for its end."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, NoReturn

import click

from ccgconv.cli.shared.messages import errors_as_messages
from ccgconv.cli.shared.printing import PrintedDocument, print_finding, show_on_standard_error
from ccgconv.corpus.output import is_standard_output
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.runner import run
from ccgconv.corpus.settings import Reading, Writing
from ccgconv.corpus.task import Task

# The report is the same whatever these are. It describes the grammar by its tables.
_UNRECORDED_OPTIONS = frozenset({"output", "json", "jobs", "quiet", "strict", "min-coverage", "grammar"})


def _options_that_shape_the_output() -> dict[str, object]:
    context, options = click.get_current_context(), dict[str, object]()
    for option in context.command.params:
        flag = max(option.opts, key=len).removeprefix("--")
        if isinstance(option, click.Option) and flag not in _UNRECORDED_OPTIONS:
            value = context.params[str(option.name)]
            options[flag] = sorted(value) if isinstance(value, frozenset | tuple) else value
    return options


class _Summary(NamedTuple):
    text: str
    is_clean: bool
    """Whether the run had no failure and no warning."""


class Invocation:
    """A command either calls `write_bank`, or opens a `document` and makes it from what `read` gives."""

    def __init__(self) -> None:
        self._document = PrintedDocument(None)
        self._outcome = "read"
        self._summaries: list[_Summary] = []
        self._misses: list[str] = []
        self._has_failed = False

    def write_bank(
        self,
        task: Task,
        inputs: Sequence[str],
        outcome: str,
        reading: Reading,
        writing: Writing,
        notes: Callable[[Report], Sequence[str]] = lambda report: (),
    ) -> None:
        """All that a command with `writing_options` does, once it has its task."""
        options = _options_that_shape_the_output()
        with errors_as_messages(writing.output):
            show = show_on_standard_error
            report = run(task, inputs, reading, show, writing.output, writing.is_missed_by, options=options)
        if writing.as_json and is_standard_output(writing.output):
            click.echo(json.dumps(report.as_json(), indent=2), err=True)
        elif writing.as_json:
            print_finding(json.dumps(report.as_json(), indent=2))
        is_short = report.coverage < writing.min_coverage
        shortfall = [f"coverage is below --min-coverage {writing.min_coverage:.15g}"] if is_short else []
        self.account_for(report, outcome, reading, [*notes(report), *shortfall], writing.is_missed_by(report))

    @contextmanager
    def document(self, output: str | None, outcome: str = "read") -> Iterator[PrintedDocument]:
        """What the command writes in place of a bank. `outcome` says what becomes of the sentences that it reads."""
        self._document, self._outcome = PrintedDocument(output), outcome
        with errors_as_messages(self._document.path), self._document:
            yield self._document

    def read(
        self,
        task: Task,
        inputs: Sequence[str],
        reading: Reading,
        take: Callable[[Any], object],
        quiet_codes: Sequence[str] = (),
    ) -> None:
        """Give `take` what the task makes of each sentence. With only faults to show for it, the command ends.

        A notice with one of `quiet_codes` is shown once, and then only counted.
        """
        shown: set[str] = set()

        def show(notice: Notice) -> None:
            if notice.code not in shown:
                show_on_standard_error(notice)
            shown.update({notice.code}.intersection(quiet_codes))

        self._document.is_streaming = True
        report = run(task, inputs, reading, show, self._document.collector(take, show))
        self._document.is_streaming = False
        self.account_for(report, self._outcome, reading)
        if report.errors and not report.succeeded:
            self.finish()

    def account_for(
        self, report: Report, outcome: str, reading: Reading, notes: Sequence[str] = (), has_missed: bool = False
    ) -> None:
        """Let a run count in the closing summary and the exit status."""
        self._has_failed |= has_missed or report.errors > 0
        # Even a quiet run has a summary if a sentence was lost, since a folder's failures are not printed.
        if not reading.is_quiet or has_missed or report.failed or report.errors:
            text = "\n  ".join([report.summary(outcome), *notes])
            self._summaries.append(_Summary(text, is_clean=not (report.failures or report.warnings)))

    def miss(self, message: str) -> None:
        """A figure falls short of what the user asked."""
        self._misses.append(message)
        self._has_failed = True

    def finish(self) -> NoReturn:
        """Print the closing summary, and exit."""
        shows_clean_runs = len(self._summaries) == 1 and not self._document.has_lost_reader
        for summary in self._summaries:
            if shows_clean_runs or not summary.is_clean:
                click.echo(summary.text, err=True)
        for message in self._misses:
            click.echo(message, err=True)
        sys.exit(1 if self._has_failed else 0)
