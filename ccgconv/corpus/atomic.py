"""Files that appear whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path


def encoded(text: str) -> bytes:
    """UTF-8, whatever the locale. A file name that was not valid in the locale cannot stop the write."""
    return text.encode("utf-8", "backslashreplace")


class AtomicFile:
    """Is written under a hidden temporary name, and renamed on `commit`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        path.parent.mkdir(parents=True, exist_ok=True)
        self._temporary = path.with_name(f".{path.name[:100]}.{os.getpid()}.part")
        self._stream = self._temporary.open("wb")

    def write(self, text: str) -> None:
        self._stream.write(encoded(text))

    def write_bytes(self, data: bytes) -> None:
        self._stream.write(data)

    def commit(self) -> None:
        self._stream.close()
        self._temporary.replace(self.path)

    def discard(self) -> None:
        """Does nothing after `commit`."""
        with suppress(OSError):
            self._stream.close()
        self._temporary.unlink(missing_ok=True)
