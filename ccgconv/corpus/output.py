"""Where a run's output goes: standard output, one file, or the command itself."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ccgconv.core import codes
from ccgconv.core.printing import without_controls
from ccgconv.corpus.atomic import AtomicFile, encoded, is_stream, single_file
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import OutputKind

Show = Callable[[Notice], None]

_STANDARD_OUTPUT = (None, "-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1")


def is_standard_output(target: str | None) -> bool:
    return target in _STANDARD_OUTPUT


def write_standard_output(text: str) -> None:
    """A pipe or a file gets the text as it is. A word cannot steer a terminal."""
    sys.stdout.buffer.write(encoded(without_controls(text) if sys.stdout.isatty() else text))


@dataclass
class Shortfall:
    """What a run lacks, and so must not take from an earlier run's output."""

    is_total: bool = False
    """The run has failed, with no sentence done."""
    unread: set[Source] = field(default_factory=set)
    """The files that could not be read to the end, or that have only faults."""
    has_unfound: bool = False
    """Whether a name led to no file, so that there is no telling which outputs came from it."""

    def __bool__(self) -> bool:
        return self.is_total or bool(self.unread) or self.has_unfound


class Output:
    """Writes nothing, and shows each notice. The other outputs build on it."""

    def __init__(self, kinds: Sequence[OutputKind], show: Show) -> None:
        self.kinds, self.show = tuple(kinds), show

    def open(self) -> None:
        """The run is about to start."""

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        """The files that a run over these sources may write."""
        return []

    def write(self, source: Source, texts: Sequence[str]) -> None:
        """Add a text of each kind. Sources come in order."""

    def take(self, item: Any) -> None:
        """Receive what a task that writes no bank made of a sentence."""

    def note(self, notice: Notice) -> None:
        self.show(notice)

    def commit(self, report: Report, shortfall: Shortfall) -> None:
        """The run has finished."""

    def discard(self) -> None:
        """Remove whatever is unfinished."""

    def _say_kept(self, path: Path, report: Report, shortfall: Shortfall) -> None:
        reason = "no sentence was done" if shortfall.is_total else "some input could not be read"
        notice = Notice(str(path), None, "", "write", codes.OUTPUT_KEPT, f"left as it was, since {reason}", "warning")
        report.add(notice)
        self.show(notice)


class Collector(Output):
    """Hands each sentence's item to the command, which writes to `path` itself."""

    def __init__(self, receiver: Callable[[Any], object], path: Path | None, show: Show) -> None:
        super().__init__((), show)
        self.receiver, self.path = receiver, path
        self.keeps_earlier_file = False

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        return [self.path] if self.path else []

    def take(self, item: Any) -> None:
        self.receiver(item)

    def commit(self, report: Report, shortfall: Shortfall) -> None:
        if shortfall and self.path and _is_earlier_file(self.path):
            self.keeps_earlier_file = True
            self._say_kept(self.path, report, shortfall)


class StandardOutput(Output):
    def write(self, source: Source, texts: Sequence[str]) -> None:
        write_standard_output(texts[0])

    def commit(self, report: Report, shortfall: Shortfall) -> None:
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

    def commit(self, report: Report, shortfall: Shortfall) -> None:
        if shortfall and _is_earlier_file(self.path):
            self._say_kept(self.path, report, shortfall)
        elif self._file or not report.errors:
            self._file = self._file or single_file(self.path)
            self._file.commit()

    def discard(self) -> None:
        if self._file:
            self._file.discard()


def _is_earlier_file(path: Path) -> bool:
    """An empty one, such as `mktemp` makes, has nothing to lose."""
    return path.is_file() and not is_stream(path) and path.stat().st_size > 0
