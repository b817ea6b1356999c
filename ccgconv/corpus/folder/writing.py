"""An output folder: the input mirrored under a folder for each kind, beside `report.json` and the task's tables."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import Any

from ccgconv.core import codes
from ccgconv.core.errors import UsageError
from ccgconv.corpus.atomic import TEMPORARY_GLOB, AtomicFile, is_stream, remove_abandoned
from ccgconv.corpus.folder.cells import as_cell
from ccgconv.corpus.folder.lock import locked
from ccgconv.corpus.output import FileOutput, Output, Shortfall, Show, StandardOutput, is_standard_output
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import (
    ATTRIBUTES_OUTPUT,
    AUTO_OUTPUT,
    CONLL_OUTPUT,
    EXPLANATION_OUTPUT,
    PARG_OUTPUT,
    TREE_OUTPUT,
    OutputKind,
    Task,
)

# Attributes mean nothing apart from their derivations, so `-o FILE` never writes them.
_SINGLE_FILE_KINDS = (AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, TREE_OUTPUT)
_KINDS = (*_SINGLE_FILE_KINDS, ATTRIBUTES_OUTPUT, EXPLANATION_OUTPUT)
# Each of these can share a folder with a bank, and neither run forgets the other's files.
_BESIDE_A_BANK = (TREE_OUTPUT, EXPLANATION_OUTPUT)
_COLUMNS = ("file", "line", "id", "step", "code", "message")
_TABLES = {"failures": _COLUMNS, "warnings": _COLUMNS, "review": ("file", "line", "id", "words", "cause")}
_REPORT = "report.json"


class FolderOutput(Output):
    """Nothing is renamed until all is written, so a run that stops leaves the folder as the last one left it."""

    def __init__(self, folder: Path, task: Task, show: Show) -> None:
        super().__init__(task.writes, show)
        self.folder, self.table_names = folder, task.tables
        self._source: Source | None = None
        self._open: list[AtomicFile] = []
        self._files: dict[str, AtomicFile] = {}
        self._tables: dict[str, AtomicFile] = {}
        self._lock = ExitStack()

    def open(self) -> None:
        message = "waiting for another run that writes this folder"
        waiting = Notice(str(self.folder), None, "", "write", codes.FOLDER_BUSY, message, "warning")
        self.folder.mkdir(parents=True, exist_ok=True)
        self._lock.enter_context(locked(self.folder, lambda: self.show(waiting)))

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        ours = [self._name(source, kind) for source in sources for kind in self.kinds]
        tables = [f"{name}.tsv" for name in self.table_names]
        return [self.folder / name for name in (*ours, *self._replaced(), *tables, _REPORT)]

    def write(self, source: Source, texts: Sequence[str]) -> None:
        if source is not self._source:
            while self._open:
                self._open.pop().close()
            self._source = source
        for kind, text in zip(self.kinds, texts, strict=True):
            if text:
                if (name := self._name(source, kind)) not in self._files:
                    self._files[name] = AtomicFile(self.folder / name)
                    self._open.append(self._files[name])
                self._files[name].write(text)

    def note(self, notice: Notice) -> None:
        name = {"warning": "warnings", "review": "review"}.get(notice.severity, "failures")
        row = {**notice._asdict(), "words": notice.message, "cause": notice.code}
        self._table(name).write("\t".join(as_cell(str(row[column] or "")) for column in _TABLES[name]) + "\n")
        if notice.severity == "error" or notice.code == codes.GUESSED_ENCODING:
            self.show(notice)

    def commit(self, report: Report, shortfall: Shortfall) -> None:
        if shortfall.is_total and self._earlier_outputs():
            self._say_kept(self.folder, report, shortfall)
            return
        for name in self.table_names:
            self._table(name)
        kept, replaced = self._keep_for_unread(shortfall), set(self._replaced())
        stale = sorted(name for name in replaced.difference(self._files, kept) if (self.folder / name).exists())
        self._warn_of_each(kept, codes.OUTPUT_KEPT, "left as it was, since its input could not be read", report)
        self._warn_of_each(stale, codes.FILES_REMOVED, "an earlier run wrote it, and this one does not", report)
        others = [name for name in self._earlier_outputs() if name not in replaced]
        listed = {"outputs": [*self._files, *kept], **({"other_outputs": others} if others else {})}
        if self._earlier_report.get("command") == "rebracket" and "review" not in self._tables:
            stale.append("review.tsv")
        summary = self._tables[_REPORT] = AtomicFile(self.folder / _REPORT)
        summary.write(json.dumps({**report.as_json(), **listed}, indent=2) + "\n")
        files = [*self._files.values(), *self._tables.values()]
        for file in files:
            file.close()
        for name in stale:
            (self.folder / name).unlink(missing_ok=True)
        for file in files:
            file.commit()
        remove_abandoned(self.folder.glob(TEMPORARY_GLOB))
        for kind in _KINDS:
            remove_abandoned((self.folder / kind.folder).rglob(TEMPORARY_GLOB))

    def discard(self) -> None:
        for file in (*self._files.values(), *self._tables.values()):
            file.discard()
        self._lock.close()

    def _keep_for_unread(self, shortfall: Shortfall) -> list[str]:
        """The earlier files whose input could not be read. They are not replaced by a part of themselves."""
        unread = {self._name(source, kind) for source in shortfall.unread for kind in _KINDS}
        kept = []
        for name in self._replaced():
            is_unread = name in unread or (shortfall.has_unfound and name not in self._files)
            if is_unread and (self.folder / name).exists():
                kept.append(name)
                if name in self._files:
                    self._files.pop(name).discard()
        return kept

    def _warn_of_each(self, names: Sequence[str], code: str, message: str, report: Report) -> None:
        for name in names:
            notice = Notice(str(self.folder / name), None, "", "write", code, message, "warning")
            report.add(notice)
            self.note(notice)

    def _table(self, name: str) -> AtomicFile:
        if name not in self._tables:
            self._tables[name] = AtomicFile(self.folder / f"{name}.tsv")
            self._tables[name].write("\t".join(_TABLES[name]) + "\n")
        return self._tables[name]

    @staticmethod
    def _name(source: Source, kind: OutputKind) -> str:
        return f"{kind.folder}/{source.place}{kind.suffix}"

    @cached_property
    def _earlier_report(self) -> dict[str, Any]:
        try:
            report = json.loads((self.folder / _REPORT).read_bytes())
        except (OSError, ValueError):
            return {}
        if not isinstance(report, dict) or not report.keys() & {"outputs", "coverage"}:
            raise UsageError(f"{self.folder / _REPORT} is another program's file: choose another output folder")
        return report

    def _earlier_outputs(self) -> list[str]:
        """The files that the folder's report says an earlier run wrote. A report cannot name any other place."""
        lists = [self._earlier_report.get(key) for key in ("outputs", "other_outputs")]
        names = [name for listed in lists if isinstance(listed, list) for name in listed if isinstance(name, str)]
        return [name for name in names if _kind_of(name)]

    def _replaced(self) -> list[str]:
        beside = [kind for kind in self.kinds if kind in _BESIDE_A_BANK]
        replaced = beside or [kind for kind in _KINDS if kind not in _BESIDE_A_BANK]
        return [name for name in self._earlier_outputs() if _kind_of(name) in replaced]


def _kind_of(name: str) -> OutputKind | None:
    path = Path(name)
    kinds = (kind for kind in _KINDS if path.parts[:1] == (kind.folder,) and path.suffix == kind.suffix)
    return None if ".." in path.parts or "\0" in name else next(kinds, None)


def choose_output(target: str | None, task: Task, show: Show) -> Output:
    """The output that `-o TARGET` asks for: a file if the suffix names a format, and else a folder."""
    kinds = task.writes
    if is_standard_output(target):
        return StandardOutput(kinds[:1], show) if kinds else Output((), show)
    path = Path(str(target))
    single_kinds = (*_SINGLE_FILE_KINDS, *(kind for kind in kinds if kind == EXPLANATION_OUTPUT))
    kind = next((kind for kind in single_kinds if path.suffix.lower() == kind.suffix), None)
    if kind is None and is_stream(path):
        return FileOutput(path, kinds[0], show)
    if kind is None or path.is_dir():
        if (path.exists() or path.suffix.lower() == ".gz") and not path.is_dir():
            suffixes = " or ".join(kind.suffix for kind in kinds if kind in single_kinds)
            raise UsageError(f"cannot write {path}: give a folder, or a file that ends in {suffixes}")
        return FolderOutput(path, task, show)
    if kind not in kinds:
        raise UsageError(f"this command cannot write a {kind.suffix} file")
    return FileOutput(path, kind, show)
