"""Where every command starts and ends."""

from __future__ import annotations

import signal
import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import wraps

from ccgconv.cli.shared.messages import errors_as_messages


def invoked(command: Callable[..., None]) -> Callable[..., None]:
    """The innermost decorator of every command, which gets an `Invocation` as its first argument.

    An error of ccgconv's own, wherever it is raised, becomes a message and an exit status.
    """

    @wraps(command)
    def invoke(grammar: str | None = None, **options: object) -> None:
        # Imported on use, so that `--help` does not load the runner.
        from ccgconv.cli.shared.invocation import Invocation
        from ccgconv.corpus.interrupts import watching_interrupts
        from ccgconv.corpus.workers import collect_garbage_rarely

        collect_garbage_rarely()
        # Unwinding, as for Ctrl-C, removes unfinished files and ends the workers.
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
        call = Invocation()
        with errors_as_messages(), watching_interrupts(), _tables_of(grammar):
            command(call, **options)
        call.finish()

    return invoke


def _tables_of(folder: str | None) -> AbstractContextManager[None]:
    if folder is None:
        return nullcontext()
    from ccgconv.cli.shared.printing import show_on_standard_error
    from ccgconv.core.tables.grammar import Grammar
    from ccgconv.corpus.report import Notice

    grammar = Grammar(folder)
    for unused in grammar.warnings:
        show_on_standard_error(Notice(unused.file or "", unused.line, "", "", unused.code, unused.message, "warning"))
    return grammar.in_use()
