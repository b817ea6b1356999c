"""What a command prints: notices on standard error, and text for a reader who may leave at any time."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable

import click

from ccgconv.cli.shared.messages import errors_as_messages
from ccgconv.cli.shared.streams import abandon_standard_output
from ccgconv.corpus.document import Document
from ccgconv.corpus.output import write_standard_output
from ccgconv.corpus.report import Notice


def show_on_standard_error(notice: Notice) -> None:
    click.echo(str(notice), err=True)


def warning_of(step: str) -> Callable[[str, str], None]:
    """Shows a warning about the run as a whole, from its code and its message."""
    return lambda code, message: show_on_standard_error(Notice("", None, "", step, code, message, "warning"))


def timed_progress(is_quiet: bool) -> Callable[[str], None]:
    """Shows each stage of a training, with the seconds since now."""
    start = time.monotonic()

    def show(message: str) -> None:
        if not is_quiet:
            click.echo(f"[{time.monotonic() - start:4.0f} s] {message}", err=True)

    return show


def print_finding(line: str) -> None:
    _write_if_read(line + "\n")


def _write_if_read(text: str) -> bool:
    """Whether standard output took the text. If its reader has gone, the run goes on to its verdict."""
    with errors_as_messages():
        try:
            write_standard_output(text)
            sys.stdout.flush()
        except BrokenPipeError:
            abandon_standard_output()
            return False
    return True


class PrintedDocument(Document):
    """A command's document, which may go down a pipe."""

    def __init__(self, output: str | None) -> None:
        super().__init__(output)
        self.is_streaming = False
        """Whether input is still being read. If the reader goes then, the rest of the input is not needed."""
        self.has_lost_reader = False
        self._head = ""

    def start_with(self, head: str) -> None:
        """Text for the top of the document, which waits until there is more."""
        self._head = head

    def write(self, text: str) -> None:
        head, self._head = self._head, ""
        if self.path or self.is_streaming:
            super().write(head + text)
        elif not _write_if_read(head + text):
            self.has_lost_reader = True
