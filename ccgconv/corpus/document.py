"""One file that is made from what a run has read, such as a drawing, a table of figures or a model."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Self

from ccgconv.core.errors import UsageError
from ccgconv.corpus.atomic import AtomicFile, encoded, single_file
from ccgconv.corpus.interrupts import watching_interrupts
from ccgconv.corpus.output import Collector, Show, is_standard_output, write_standard_output


class Document:
    """Appears when its `with` block ends well. It never replaces an input, or an earlier file if input was lost."""

    def __init__(self, output: str | None) -> None:
        self.path = None if is_standard_output(output) else Path(str(output))
        """None for standard output."""
        self._file: AtomicFile | None = None
        self._collectors: list[Collector] = []
        self._watch = ExitStack()

    def __enter__(self) -> Self:
        if self.path and os.path.isdir(self.path):  # noqa: PTH112 (`Path.is_dir` can raise)
            raise UsageError(f"cannot write {self.path}: it is a folder, and this command writes one file")
        self._watch.enter_context(watching_interrupts())
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        try:
            if error_type is None:
                self.write("")  # a document with nothing in it is written too
                if self._file and not self.keeps_earlier_file:
                    self._file.commit()
        finally:
            with self._watch:
                if self._file:
                    self._file.discard()

    @property
    def keeps_earlier_file(self) -> bool:
        return any(collector.keeps_earlier_file for collector in self._collectors)

    def collector(self, take: Callable[[Any], object], show: Show) -> Collector:
        """The destination of a run that this document is made from."""
        self._collectors.append(Collector(take, self.path, show))
        return self._collectors[-1]

    def write(self, text: str) -> None:
        if self.path is None:
            write_standard_output(text)
        else:
            self.write_bytes(encoded(text))

    def write_bytes(self, data: bytes) -> None:
        if self.path is None:
            sys.stdout.buffer.write(data)
        else:
            self._file = self._file or single_file(self.path)
            self._file.write_bytes(data)
