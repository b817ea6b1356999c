"""Blames a failed write of scratch data on the temporary folder, and not on the command's output."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ccgconv.core import codes
from ccgconv.core.errors import CcgconvError

_CHARACTERS_AT_ONCE = 1_000_000


@contextmanager
def blaming_temporary_folder(folder: str, failure: type[Exception] = OSError) -> Iterator[None]:
    try:
        yield
    except failure as error:
        reason = getattr(error, "strerror", None) or error
        message = f"cannot write in the temporary folder {folder}: {reason}; set TMPDIR to a folder with more room"
        raise CcgconvError(codes.FAILED_WRITE, message) from None


class Spool:
    """Text that waits in a temporary file, and is then given back in pieces."""

    def __init__(self) -> None:
        with blaming_temporary_folder(os.environ.get("TMPDIR", "/tmp")):
            self._folder = tempfile.gettempdir()
            self._file = tempfile.TemporaryFile("w+", encoding="utf-8")  # noqa: SIM115

    def add(self, text: str) -> None:
        with blaming_temporary_folder(self._folder):
            self._file.write(text)

    def __iter__(self) -> Iterator[str]:
        with blaming_temporary_folder(self._folder):
            self._file.seek(0)
            while text := self._file.read(_CHARACTERS_AT_ONCE):
                yield text

    def close(self) -> None:
        with suppress(OSError):  # what could not be written has been reported
            self._file.close()
