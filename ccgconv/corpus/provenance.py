"""What a run was made from, so that it can be repeated: the version, the options, the inputs and the user's tables."""

from __future__ import annotations

import hashlib
import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, cast

from ccgconv.core.errors import InputError
from ccgconv.core.tables.lookup import changed_tables
from ccgconv.core.version import __version__
from ccgconv.corpus.finding.files import is_file, open_file


class ChecksummedStream(io.RawIOBase):
    """Passes a stream's bytes on. A pipe cannot be read a second time, and a file might change."""

    def __init__(self, stream: BinaryIO) -> None:
        self._read = getattr(stream, "read1", stream.read)
        self._digest = hashlib.sha256()
        self.checksum: str | None = None
        """Known once the stream has been read to its end."""

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._read(len(buffer))
        buffer[: len(data)] = data
        self._digest.update(data)
        if not data:
            self.checksum = self._digest.hexdigest()
        return len(data)


@dataclass
class Provenance:
    options: Mapping[str, object]
    """Those that can change the output, by the names of their flags."""
    inputs: dict[str, str | None] = field(default_factory=dict)
    """The SHA-256 of each file. There is none for one that could not be read to its end."""
    tables: dict[str, tuple[str, str]] = field(
        default_factory=lambda: {name: (table.path, table.checksum) for name, table in changed_tables().items()}
    )

    def add_files(self, paths: Iterable[Path]) -> None:
        """For the inputs that a task opens itself, such as a model."""
        for path in paths:
            if str(path) not in self.inputs and is_file(path):
                self.inputs[str(path)] = checksum_of(path)

    def as_json(self) -> dict[str, Any]:
        return {
            "version": __version__,
            "options": dict(sorted(self.options.items())),
            "inputs": [{"file": file, "sha256": checksum} for file, checksum in self.inputs.items()],
            "grammar": [{"table": name, "file": path, "sha256": sha} for name, (path, sha) in self.tables.items()],
        }


def checksum_of(path: Path) -> str | None:
    try:
        with open_file(path) as stream:
            return hashlib.file_digest(cast(io.BufferedReader, stream), "sha256").hexdigest()
    except (OSError, InputError):
        return None
