"""Runs a task for a command, and turns what happens into messages and an exit status."""

from __future__ import annotations

import json
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NoReturn

import click

from ccgconv.core.errors import CcgconvError, UsageError
from ccgconv.core.printing import printable
from ccgconv.corpus.output import Show
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.runner import run
from ccgconv.corpus.settings import Reading, Writing
from ccgconv.corpus.task import Task
from ccgconv.corpus.workers import collect_garbage_rarely


def show_on_standard_error(notice: Notice) -> None:
    click.echo(str(notice), err=True)


@contextmanager
def errors_as_messages(output: object) -> Iterator[None]:
    collect_garbage_rarely()
    # Unwinding, as for Ctrl-C, removes unfinished files and ends the workers.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    except UsageError as error:
        raise click.UsageError(printable(error.message)) from None
    except CcgconvError as error:
        raise click.ClickException(printable(str(error))) from None
    except BrokenPipeError:
        # The reader has all that it wants, as with `| head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
    except OSError as error:
        raise click.ClickException(f"cannot write {output or 'standard output'}: {error.strerror or error}") from None


def execute(
    task: Task, inputs: Sequence[str], reading: Reading, output: str | None = None, show: Show = show_on_standard_error
) -> Report:
    with errors_as_messages(output):
        return run(task, inputs, reading, show, output)


def execute_and_exit(
    task: Task,
    inputs: Sequence[str],
    outcome: str,
    reading: Reading,
    writing: Writing,
    notes: Callable[[Report], Sequence[str]] = lambda report: (),
) -> NoReturn:
    """All that a command with `writing_options` does, once it has its task."""
    report = execute(task, inputs, reading, writing.output)
    if writing.as_json:
        click.echo(json.dumps(report.as_json(), indent=2), err=writing.output in (None, "-"))
    is_short = report.coverage < writing.min_coverage
    shortfall = [f"coverage is below --min-coverage {writing.min_coverage:g}"] if is_short else []
    has_missed = is_short or (writing.strict and report.failed > 0)
    finish(report, outcome, [*notes(report), *shortfall], has_missed)


def finish(report: Report, outcome: str, notes: Sequence[str], has_missed: bool = False) -> NoReturn:
    """Print the closing summary, and exit."""
    click.echo("\n  ".join([report.summary(outcome), *notes]), err=True)
    sys.exit(1 if has_missed or report.errors else 0)
