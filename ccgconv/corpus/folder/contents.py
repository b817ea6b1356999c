"""What an output folder holds, by its `report.json`, and which of those files have been changed since."""

from __future__ import annotations

import json
import os
from functools import lru_cache
from pathlib import Path
from typing import Any

from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import on_disk, open_file, version_of_file
from ccgconv.corpus.provenance import checksum_of
from ccgconv.corpus.task import (
    ATTRIBUTES_OUTPUT,
    AUTO_OUTPUT,
    CONLL_OUTPUT,
    EXPLANATION_OUTPUT,
    PARG_OUTPUT,
    TREE_OUTPUT,
    OutputKind,
)

KINDS = (AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, TREE_OUTPUT, ATTRIBUTES_OUTPUT, EXPLANATION_OUTPUT)
_KIND_BY_FOLDER = {kind.folder: kind for kind in KINDS}
REPORT = "report.json"
TABLES = ("failures.tsv", "warnings.tsv", "review.tsv")
EDITED = "EDITED"
"""The folder for copies of files that were changed by hand."""


class Contents:
    """A folder with no report has no files of ccgconv's."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        try:
            with open_file(folder / REPORT) as stream:
                report = json.load(stream)
        except (OSError, InputError, ValueError, RecursionError):
            report = None
        self.is_ours = isinstance(report, dict) and bool(report.keys() & {"outputs", "coverage"})
        self.is_foreign = report is not None and not self.is_ours
        self.report: dict[str, Any] = report if self.is_ours else {}
        lists = [self.report.get(key) for key in ("outputs", "other_outputs")]
        names = [name for listed in lists if isinstance(listed, list) for name in listed if isinstance(name, str)]
        self.outputs = dict.fromkeys(filter(kind_of, names))
        """The files that earlier runs wrote, in order. A report cannot name any other place."""
        checksums = self.report.get("checksums")
        self._checksums: dict[str, str | None] = checksums if isinstance(checksums, dict) else {}

    def is_as_written(self, name: str) -> bool:
        """An earlier release's report has no checksums, but it was the last file that its run wrote."""
        path = self.folder / name
        if name in self._checksums:
            return self._checksums[name] == checksum_of(path)
        if name not in self.outputs and not (self.is_ours and name in TABLES):
            return False
        try:
            return (
                name in TABLES or on_disk(path).stat().st_mtime_ns <= on_disk(self.folder / REPORT).stat().st_mtime_ns
            )
        except OSError:
            return False

    def checksum_as_written(self, name: str) -> str | None:
        """None if it is not known, because the file has been changed since."""
        if name in self._checksums:
            return self._checksums[name]
        return checksum_of(self.folder / name) if self.is_as_written(name) else None


def contents_of(folder: Path) -> Contents:
    """The report is read again only if it has been replaced."""
    return _contents(folder.absolute(), version_of(folder))


@lru_cache(maxsize=16)
def _contents(folder: Path, version: object) -> Contents:
    return Contents(folder)


def version_of(folder: Path) -> tuple[int, ...] | None:
    """Differs after each run that changes the folder."""
    return version_of_file(folder / REPORT)


def kind_of(name: str) -> OutputKind | None:
    """Of a file, by its name inside the folder."""
    parts = name.replace(os.sep, "/").split("/")
    kind = _KIND_BY_FOLDER.get(parts[0])
    return kind if kind and name.endswith(kind.suffix) and ".." not in parts and "\0" not in name else None


def place_in_bank(path: Path, kind: OutputKind) -> tuple[Path, str] | None:
    """The output folder that has the file under this kind's folder, and the file's name inside that."""
    path = Path(os.path.normpath(path.absolute()))
    for parent in path.parents:
        if parent.name == kind.folder and contents_of(parent.parent).is_ours:
            return parent.parent, path.relative_to(parent.parent).as_posix()
    return None
