"""Reads a file of suspects or corrections."""

from __future__ import annotations

from pathlib import Path

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.formats.corrections import Row, read_table
from ccgconv.formats.text import read_lines


def read_rows(name: str) -> list[Row]:
    """Raises `InputError`."""
    try:
        with Path(name).open("rb") as stream:
            return read_table(read_lines(stream), name)
    except OSError as error:
        raise InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=name) from None
