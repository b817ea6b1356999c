"""Standard streams that may be closed or full, which must change neither a run's work nor its exit status."""

from __future__ import annotations

import io
import os
import shutil
import sys
from contextlib import suppress
from typing import Any


class _Forgiving(io.FileIO):
    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError:
            return len(data)


def guard_standard_streams() -> None:
    """From here on, a message that cannot be written is dropped."""
    # A closed descriptor would go to the next file that is opened, which may be an output.
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            # Standard output is opened so that writing fails: a bank must not vanish there.
            flags = os.O_WRONLY if name == "stderr" else os.O_RDONLY
            setattr(sys, name, os.fdopen(os.open(os.devnull, flags), mode))
    if (errors := sys.__stderr__) and sys.stderr is errors and not errors.isatty():
        raw = _Forgiving(errors.fileno(), "w", closefd=False)
        sys.stderr = io.TextIOWrapper(raw, errors.encoding, "backslashreplace", write_through=True)


def abandon_standard_output() -> None:
    """Drop what is still to be written there, which Python would try again at exit."""
    with suppress(io.UnsupportedOperation):  # a stream with no descriptor
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def window_width() -> int:
    """Standard error is still the terminal when the output goes to a pager."""
    fallback = os.terminal_size((100, 24))
    with suppress(OSError, ValueError):
        fallback = os.get_terminal_size(sys.stderr.fileno())
    return shutil.get_terminal_size(fallback).columns
