"""The linguistic tables, and a user's changes to them."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ccgconv.api.arguments import PathName, writing_to
from ccgconv.core.tables.grammar import Grammar
from ccgconv.tasks.grammar import write_tables


def write_grammar(folder: PathName) -> list[Path]:
    """Write every table, as `ccgconv grammar` does. One that has been changed is left as it is, and is not listed."""
    with writing_to(folder) as name:
        written, _ = write_tables(name)
    return written


@contextmanager
def use_grammar(folder: PathName) -> Iterator[None]:
    """Inside the `with` block, everything reads the tables of this folder, as a command does with `--grammar`.

    That holds for all threads of the process. Entering and leaving take some time, so put a loop inside the block.
    Raises `InputError` for a mistake in a table. A file or a line that has no effect is a `UserWarning`.
    """
    grammar = Grammar(folder)
    for warning in grammar.warnings:
        warnings.warn(str(warning), stacklevel=3)
    with grammar.in_use():
        yield
