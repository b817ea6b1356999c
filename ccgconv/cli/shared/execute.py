"""Runs a task for a command, and turns what happens into messages and an exit status."""

from __future__ import annotations

import json
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NoReturn

import click

from ccgconv.cli.shared.streams import abandon_standard_output
from ccgconv.core.errors import CcgconvError, UsageError
from ccgconv.core.printing import printable
from ccgconv.corpus.output import Show, is_standard_output, write_standard_output
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.runner import run
from ccgconv.corpus.settings import Reading, Writing
from ccgconv.corpus.task import Task
from ccgconv.corpus.workers import collect_garbage_rarely

_PLAINLY = Writing()


def show_on_standard_error(notice: Notice) -> None:
    click.echo(str(notice), err=True)


@contextmanager
def errors_as_messages(output: object) -> Iterator[None]:
    collect_garbage_rarely()
    # Unwinding, as for Ctrl-C, removes unfinished files and ends the workers.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with _writing(output):
        yield


@contextmanager
def _writing(output: object) -> Iterator[None]:
    try:
        yield
    except UsageError as error:
        raise click.UsageError(printable(error.message)) from None
    except CcgconvError as error:
        raise click.ClickException(printable(str(error))) from None
    except BrokenPipeError:
        # The reader has all that it wants, as with `| head`.
        abandon_standard_output()
        sys.exit(0)
    except OSError as error:
        if not output:
            abandon_standard_output()
        raise click.ClickException(f"cannot write {output or 'standard output'}: {error.strerror or error}") from None


def write_if_read(text: str) -> bool:
    """Whether standard output took the text. If its reader has gone, the run goes on to its verdict."""
    with _writing(None):
        try:
            write_standard_output(text)
            sys.stdout.flush()
        except BrokenPipeError:
            abandon_standard_output()
            return False
    return True


def print_finding(line: str) -> None:
    write_if_read(line + "\n")


def execute(
    task: Task,
    inputs: Sequence[str],
    reading: Reading,
    writing: Writing = _PLAINLY,
    show: Show = show_on_standard_error,
) -> Report:
    with errors_as_messages(writing.output):
        return run(task, inputs, reading, show, writing.output, writing.is_missed_by)


def execute_and_exit(
    task: Task,
    inputs: Sequence[str],
    outcome: str,
    reading: Reading,
    writing: Writing,
    notes: Callable[[Report], Sequence[str]] = lambda report: (),
) -> NoReturn:
    """All that a command with `writing_options` does, once it has its task."""
    report = execute(task, inputs, reading, writing)
    if writing.as_json and is_standard_output(writing.output):
        click.echo(json.dumps(report.as_json(), indent=2), err=True)
    elif writing.as_json:
        print_finding(json.dumps(report.as_json(), indent=2))
    is_short = report.coverage < writing.min_coverage
    shortfall = [f"coverage is below --min-coverage {writing.min_coverage:g}"] if is_short else []
    finish(report, outcome, [*notes(report), *shortfall], reading, writing.is_missed_by(report))


def finish(report: Report, outcome: str, notes: Sequence[str], reading: Reading, has_missed: bool = False) -> NoReturn:
    """Print the closing summary, and exit."""
    if has_missed or needs_summary(report, reading):
        click.echo("\n  ".join([report.summary(outcome), *notes]), err=True)
    sys.exit(1 if has_missed or report.errors else 0)


def needs_summary(report: Report, reading: Reading) -> bool:
    """Even a quiet run has one if a sentence was lost, since a folder's failures are not printed."""
    return not reading.is_quiet or bool(report.failed or report.errors)
