"""Runs a task for a command, and turns what happens into messages and an exit status."""

from __future__ import annotations

import json
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NoReturn

import click

from ccgconv.core.errors import CcgconvError, UsageError
from ccgconv.core.printing import printable
from ccgconv.corpus.output import Show
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.runner import Settings, run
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


def execute(task: Task, inputs: Sequence[str], show: Show = show_on_standard_error, **settings: Any) -> Report:
    with errors_as_messages(settings.get("output")):
        return run(task, inputs, Settings(**settings), show)


def execute_and_exit(
    task: Task,
    inputs: Sequence[str],
    outcome: str,
    *,
    as_json: bool,
    strict: bool,
    min_coverage: float,
    notes: Callable[[Report], Sequence[str]] = lambda report: (),
    **settings: Any,
) -> NoReturn:
    """All that a command with `writing_options` does, once it has its task."""
    report = execute(task, inputs, **settings)
    if as_json:
        click.echo(json.dumps(report.as_json(), indent=2), err=settings["output"] in (None, "-"))
    is_short = report.coverage < min_coverage
    shortfall = [f"coverage is below --min-coverage {min_coverage:g}"] if is_short else []
    finish(report, outcome, [*notes(report), *shortfall], has_missed=is_short or (strict and report.failed > 0))


def finish(report: Report, outcome: str, notes: Sequence[str], has_missed: bool = False) -> NoReturn:
    """Print the closing summary, and exit."""
    click.echo("\n  ".join([report.summary(outcome), *notes]), err=True)
    sys.exit(int(has_missed or report.errors > 0))
