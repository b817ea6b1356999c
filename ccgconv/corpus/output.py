"""Where a run's output goes: standard output, one file, or a folder with a report."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ccgconv.core.errors import UsageError
from ccgconv.core.printing import printable
from ccgconv.corpus.atomic import AtomicFile, encoded
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, TREE_OUTPUT, OutputKind, Task

_KINDS = (AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, TREE_OUTPUT)
_COLUMNS = ("file", "line", "id", "step", "code", "message")
_TABLES = {"failures": _COLUMNS, "warnings": _COLUMNS, "review": ("file", "line", "id", "words", "cause")}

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
        self._file = self._file or AtomicFile(self.path)
        self._file.write(texts[0])

    def commit(self, report: Report) -> None:
        if self._file or not report.errors:  # a run that read nothing leaves the old file alone
            self._file = self._file or AtomicFile(self.path)
            self._file.commit()

    def discard(self) -> None:
        if self._file:
            self._file.discard()


class FolderOutput(Output):
    """Mirrors the input under a folder for each kind, beside `report.json` and the task's tables."""

    def __init__(self, folder: Path, task: Task, show: Show) -> None:
        super().__init__(task.writes, show)
        self.folder, self.table_names = folder, task.tables
        self._source: Source | None = None
        self._files: dict[str, AtomicFile] = {}
        self._tables: dict[str, AtomicFile] = {}
        self._written: list[str] = []

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        ours = [self._name(source, kind) for source in sources for kind in self.kinds]
        return [self.folder / name for name in (*ours, *self._earlier_outputs())]

    def write(self, source: Source, texts: Sequence[str]) -> None:
        if source is not self._source:
            self._commit_files()
            self._source = source
        for kind, text in zip(self.kinds, texts, strict=True):
            if text:
                self._file(self._name(source, kind)).write(text)

    def note(self, notice: Notice) -> None:
        name = {"warning": "warnings", "review": "review"}.get(notice.severity, "failures")
        row = {**notice._asdict(), "words": notice.message, "cause": notice.code}
        self._table(name).write("\t".join(_cell(str(row[column] or "")) for column in _TABLES[name]) + "\n")
        if notice.severity == "error" or notice.code == "guessed-encoding":
            self.show(notice)

    def commit(self, report: Report) -> None:
        self._commit_files()
        for name in self.table_names:
            self._table(name).commit()
        for stale in set(self._earlier_outputs()) - set(self._written):
            (self.folder / stale).unlink(missing_ok=True)
        text = json.dumps({**report.as_json(), "outputs": self._written}, indent=2)
        self._file("report.json").write(text + "\n")
        self._commit_files()

    def discard(self) -> None:
        for file in (*self._files.values(), *self._tables.values()):
            file.discard()

    def _file(self, name: str) -> AtomicFile:
        if name not in self._files:
            self._files[name] = AtomicFile(self.folder / name)
            self._written.append(name)
        return self._files[name]

    def _commit_files(self) -> None:
        for file in self._files.values():
            file.commit()
        self._files = {}

    def _table(self, name: str) -> AtomicFile:
        if name not in self._tables:
            self._tables[name] = AtomicFile(self.folder / f"{name}.tsv")
            self._tables[name].write("\t".join(_TABLES[name]) + "\n")
        return self._tables[name]

    @staticmethod
    def _name(source: Source, kind: OutputKind) -> str:
        return f"{kind.folder}/{source.place}{kind.suffix}"

    def _earlier_outputs(self) -> list[str]:
        """The files of this run's kinds that the folder's report says an earlier run wrote."""
        try:
            names = list(json.loads((self.folder / "report.json").read_bytes())["outputs"])
        except (OSError, ValueError, KeyError, TypeError):
            return []
        return [name for name in names if isinstance(name, str) and self._is_ours(Path(name))]

    def _is_ours(self, name: Path) -> bool:
        is_output = any(name.parts[:1] == (kind.folder,) and name.suffix == kind.suffix for kind in self.kinds)
        return is_output and ".." not in name.parts


def _cell(text: str) -> str:
    """A spreadsheet would read a leading `=` as a formula, and a leading quote as quoting."""
    text = printable(text)
    return "'" + text if text.startswith(("=", "+", "-", "@", '"')) else text


def choose_output(target: str | None, task: Task, show: Show) -> Output:
    """The output that `-o TARGET` asks for: a file if the suffix names a format, and else a folder."""
    kinds = task.writes
    if target in (None, "-"):
        return StandardOutput(kinds[:1], show) if kinds else Output((), show)
    path = Path(str(target))
    kind = next((kind for kind in _KINDS if path.suffix.lower() == kind.suffix), None)
    if kind is None or path.is_dir():
        if (path.exists() or path.suffix.lower() == ".gz") and not path.is_dir():
            suffixes = " or ".join(kind.suffix for kind in kinds)
            raise UsageError(f"cannot write {path}: give a folder, or a file that ends in {suffixes}")
        return FolderOutput(path, task, show)
    if kind not in kinds:
        raise UsageError(f"this command cannot write a {kind.suffix} file")
    return FileOutput(path, kind, show)
