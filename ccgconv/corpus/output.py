"""Where a run's output goes: standard output, one file, or the command itself."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ccgconv.corpus.atomic import AtomicFile, encoded, single_file
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import OutputKind

Show = Callable[[Notice], None]


class Output:
    """Writes nothing, and shows each notice. The other outputs build on it."""

    def __init__(self, kinds: Sequence[OutputKind], show: Show) -> None:
        self.kinds, self.show = tuple(kinds), show

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        """The files that a run over these sources may write."""
        return []

    def write(self, source: Source, texts: Sequence[str]) -> None:
        """Add a text of each kind. Sources come in order."""

    def take(self, item: Any) -> None:
        """Receive what a task that writes no bank made of a sentence."""

    def note(self, notice: Notice) -> None:
        self.show(notice)

    def commit(self, report: Report) -> None:
        """The run has finished."""

    def discard(self) -> None:
        """Remove whatever is unfinished."""


class Collector(Output):
    """Hands each sentence's item to the command, which writes to `path` itself."""

    def __init__(self, receiver: Callable[[Any], object], path: Path | None, show: Show) -> None:
        super().__init__((), show)
        self.receiver, self.path = receiver, path

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        return [self.path] if self.path else []

    def take(self, item: Any) -> None:
        self.receiver(item)


class StandardOutput(Output):
    def write(self, source: Source, texts: Sequence[str]) -> None:
        sys.stdout.buffer.write(encoded(texts[0]))

    def commit(self, report: Report) -> None:
        sys.stdout.buffer.flush()


class FileOutput(Output):
    def __init__(self, path: Path, kind: OutputKind, show: Show) -> None:
        super().__init__([kind], show)
        self.path = path
        self._file: AtomicFile | None = None

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        return [self.path]

    def write(self, source: Source, texts: Sequence[str]) -> None:
        self._file = self._file or single_file(self.path)
        self._file.write(texts[0])

    def commit(self, report: Report) -> None:
        if self._file or not report.errors:  # a run that read nothing leaves the old file alone
            self._file = self._file or single_file(self.path)
            self._file.commit()

    def discard(self) -> None:
        if self._file:
            self._file.discard()
