"""An output folder: the input mirrored under a folder for each kind, beside `report.json` and the task's tables."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from ccgconv.core import codes
from ccgconv.core.errors import InputError, UsageError
from ccgconv.corpus.atomic import TEMPORARY_GLOB, AtomicFile, remove_abandoned
from ccgconv.corpus.folder.change import change_folder, finish_change
from ccgconv.corpus.folder.contents import EDITED, KINDS, REPORT, TABLES, Contents, kind_of
from ccgconv.corpus.folder.edits import copy_into, edits_at_risk, folder_for_copies
from ccgconv.corpus.folder.lock import locked
from ccgconv.corpus.output import Output, Shortfall, Show
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import EXPLANATION_OUTPUT, TREE_OUTPUT, OutputKind, Task
from ccgconv.formats.cells import as_cell

# Each of these can share a folder with a bank, and neither run forgets the other's files.
_BESIDE_A_BANK = (TREE_OUTPUT, EXPLANATION_OUTPUT)
_COLUMNS = ("file", "line", "id", "step", "code", "message")
_TABLES = {"failures": _COLUMNS, "warnings": _COLUMNS, "review": ("file", "line", "id", "words", "cause")}


class FolderOutput(Output):
    """Nothing changes until all is written, and then the folder changes as a whole."""

    def __init__(self, folder: Path, task: Task, show: Show) -> None:
        super().__init__(task.writes, show)
        self.folder, self.table_names = folder, task.tables
        self._source: Source | None = None
        self._open: list[AtomicFile] = []
        self._files: dict[str, AtomicFile] = {}
        self._tables: dict[str, AtomicFile] = {}
        self._copies: dict[str, AtomicFile] = {}
        self._lock = ExitStack()

    def open(self) -> None:
        message = "waiting for another run that writes this folder"
        waiting = Notice(str(self.folder), None, "", "write", codes.FOLDER_BUSY, message, "warning")
        self.folder.mkdir(parents=True, exist_ok=True)
        self._lock.enter_context(locked(self.folder, lambda: self.show(waiting)))
        with suppress(InputError):  # what cannot be finished is written anew
            finish_change(self.folder)
        if self._earlier.is_foreign:
            raise UsageError(f"{self.folder / REPORT} is another program's file: choose another output folder")

    def paths(self, sources: Sequence[Source]) -> list[Path]:
        ours = [self._name(source, kind) for source in sources for kind in self.kinds]
        tables = [f"{name}.tsv" for name in self.table_names]
        return [self.folder / name for name in (*ours, *self._replaced(), *tables, REPORT)]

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
        if notice.severity == "error" or notice.code in (codes.GUESSED_ENCODING, codes.EDITS_KEPT):
            self.show(notice)

    def commit(self, report: Report, shortfall: Shortfall) -> None:
        if shortfall.is_total and self._earlier.outputs:
            self._say_kept(self.folder, report, shortfall)
            return
        for name in self.table_names:
            self._table(name)
        kept, replaced = self._keep_for_unread(shortfall), set(self._replaced())
        stale = sorted(name for name in replaced.difference(self._files, kept) if (self.folder / name).exists())
        self._warn_of_each(kept, codes.OUTPUT_KEPT, "left as it was, since its input could not be read", report)
        self._warn_of_each(stale, codes.FILES_REMOVED, "an earlier run wrote it, and this one does not", report)
        if self._earlier.report.get("command") == "rebracket" and self._tables and "review.tsv" not in self._tables:
            stale.append("review.tsv")
        self._copy_edits([*self._files, *self._tables, *stale], report)
        others = [name for name in self._earlier.outputs if name not in replaced and name not in self._files]
        account = self._account(report, [*self._files, *kept], others)
        account["checksums"] = self._checksums([*kept, *others, *(name for name in TABLES if name not in stale)])
        self._tables[REPORT] = AtomicFile(self.folder / REPORT)
        self._tables[REPORT].write(json.dumps(account, indent=2) + "\n")
        change_folder(self.folder, self._copies | self._files | self._tables, stale)
        remove_abandoned(self.folder.glob(TEMPORARY_GLOB))
        for name in (EDITED, *(kind.folder for kind in KINDS)):
            remove_abandoned((self.folder / name).rglob(TEMPORARY_GLOB))

    def discard(self) -> None:
        for file in (self._copies | self._files | self._tables).values():
            file.discard()
        self._lock.close()

    def _account(self, report: Report, written: Sequence[str], others: Sequence[str]) -> dict[str, Any]:
        """What `report.json` says, but for the checksums."""
        return {**report.as_json(), "outputs": written, **({"other_outputs": others} if others else {})}

    def _checksums(self, untouched: Sequence[str]) -> dict[str, str | None]:
        """Of each file as ccgconv wrote it, so that an edit shows for as long as it is there."""
        new = {name: file.checksum for name, file in (self._files | self._tables).items()}
        staying = (name for name in untouched if name not in new and (self.folder / name).is_file())
        return dict(sorted((new | {name: self._earlier.checksum_as_written(name) for name in staying}).items()))

    def _copy_edits(self, going: Sequence[str], report: Report) -> None:
        copies = folder_for_copies(self.folder)
        for name in edits_at_risk(self._earlier, going, self._files):
            copy = self._copies[f"{copies}/{name}"] = AtomicFile(self.folder / copies / name)
            copy_into(copy, self.folder / name)
            message = f"it was changed or added by hand, so a copy is kept as {copies}/{name}"
            self._warn_of_each([name], codes.EDITS_KEPT, message, report)

    def _keep_for_unread(self, shortfall: Shortfall) -> list[str]:
        """The earlier files whose input could not be read. They are not replaced by a part of themselves."""
        unread = {self._name(source, kind) for source in shortfall.unread for kind in KINDS}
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
        if (file := f"{name}.tsv") not in self._tables:
            self._tables[file] = AtomicFile(self.folder / file)
            self._tables[file].write("\t".join(_TABLES[name]) + "\n")
        return self._tables[file]

    def _name(self, source: Source, kind: OutputKind) -> str:
        return f"{kind.folder}/{source.place}{kind.suffix}"

    @cached_property
    def _earlier(self) -> Contents:
        """Is first asked for once the run has the folder to itself."""
        return Contents(self.folder)

    def _replaced(self) -> list[str]:
        beside = [kind for kind in self.kinds if kind in _BESIDE_A_BANK]
        replaced = beside or [kind for kind in KINDS if kind not in _BESIDE_A_BANK]
        return [name for name in self._earlier.outputs if kind_of(name) in replaced]
