"""Turns errors into messages and exit statuses."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from ccgconv.cli.shared.streams import abandon_standard_output
from ccgconv.core.errors import CcgconvError, UsageError
from ccgconv.core.printing import printable


@contextmanager
def errors_as_messages(output: object = None) -> Iterator[None]:
    """`output` is what a failed write is blamed on, if that is not standard output."""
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


@contextmanager
def needing_extra(extra: str, *, takes_neural_models: bool = False) -> Iterator[None]:
    """For the imports that a plain install lacks. Without them, a model's file cannot be asked what it needs."""
    try:
        yield
    except ModuleNotFoundError as error:
        advice = f"install ccgconv[{extra}], in a clone with `pip install '.[{extra}]'`"
        if takes_neural_models:
            advice += ". For a model on an encoder, install ccgconv[neural] or the lighter [neural-use] instead"
        raise click.ClickException(f"this needs {error.name}: {advice}") from None
