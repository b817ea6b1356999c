"""Finds the input files under the names that the user gave."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import (
    ARCHIVE_SUFFIX,
    archive_around,
    check_exists,
    is_file,
    is_folder,
    names_in,
    skipped_members,
)
from ccgconv.corpus.finding.places import place_of, told_apart
from ccgconv.corpus.finding.skipping import reasons_to_skip
from ccgconv.corpus.folder.change import PLAN, finish_changes_around, folders_around
from ccgconv.corpus.folder.contents import EDITED, KINDS, REPORT, TABLES, contents_of, version_of
from ccgconv.corpus.sources import InputKind, Source, without_suffix
from ccgconv.formats.sniff import AUTO

_OWN_NAMES = frozenset({EDITED, PLAN, REPORT, *TABLES, *(kind.folder for kind in KINDS)})


@dataclass
class Inputs:
    sources: list[Source] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)
    """Each file of a folder that is not part of the corpus, with the reason."""
    errors: list[InputError] = field(default_factory=list)
    banks: dict[Path, object] = field(default_factory=dict)
    """The version of each output folder that is read."""

    def open_banks_around(self, path: Path) -> None:
        finish_changes_around(path)
        for folder in folders_around(path):
            if folder not in self.banks and contents_of(folder).is_ours:
                self.banks[folder] = version_of(folder)

    def check_banks_unchanged(self) -> None:
        """Raises `InputError` if what was read may be a mixture of two banks."""
        for folder, version in self.banks.items():
            if (folder / PLAN).exists() or version_of(folder) != version:
                message = "another run changed this bank while it was being read; try again"
                raise InputError(codes.UNFINISHED_BANK, message, file=str(folder))


def find_inputs(names: Sequence[str], kind: InputKind, output: str | None = None) -> Inputs:
    """Files, folders and archives in sorted order, and `-` for standard input. A file that is named twice is read once.

    `output` is the run's own, which is read only if it is named.
    """
    inputs = Inputs()
    for name in names:
        with _noting_errors(name, inputs):
            _find(name, kind, inputs, output)
    unique: dict[str | None, Source] = {}
    for source in inputs.sources:
        unique.setdefault(os.path.realpath(source.path) if source.path else None, source)
    inputs.sources = told_apart(list(unique.values()))
    return inputs


@contextmanager
def _noting_errors(name: str | Path, inputs: Inputs) -> Iterator[None]:
    """One bad input does not stop the others, but for a bank that is a mixture."""
    try:
        yield
    except (FileNotFoundError, NotADirectoryError):
        inputs.errors.append(InputError(codes.MISSING_FILE, "no such file or folder", file=str(name)))
    except OSError as error:
        inputs.errors.append(InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=str(name)))
    except InputError as error:
        if error.code == codes.UNFINISHED_BANK:
            raise
        inputs.errors.append(error)


def _find(name: str, kind: InputKind, inputs: Inputs, output: str | None) -> None:
    path = Path(name)
    if name == "-":
        inputs.sources.append(Source(None, PurePosixPath("stdin")))
        return
    inputs.open_banks_around(path)
    check_exists(path)
    if is_folder(path):
        inputs.skipped += skipped_members(path)
        preferred = kind.preferred if kind.preferred and find_inputs([name], kind.preferred).sources else None
        _Search(path, preferred or kind, inputs, output).run()
    else:
        inputs.sources.append(Source(path, without_suffix(PurePosixPath(path.name))))


class _Search:
    """Output folders and archives may repeat the files beside them, so they are read only if there are no others."""

    def __init__(self, folder: Path, kind: InputKind, inputs: Inputs, output: str | None) -> None:
        self._kind, self._inputs, self._output = kind, inputs, output and os.path.realpath(output)
        self._root = self._subfolder(folder) or folder
        self._seen: set[str] = set()
        self._set_aside: dict[Path, str] = {}

    def run(self) -> None:
        inputs, before = self._inputs, len(self._inputs.sources)
        inputs.open_banks_around(self._root)
        self._walk(self._root)
        if len(inputs.sources) == before:
            for path in list(self._set_aside):
                with _noting_errors(path, inputs):
                    self._take_after_all(path)
        inputs.skipped += [(str(path), reason) for path, reason in self._set_aside.items()]
        if len(inputs.sources) == before:
            message = f"the {'archive' if archive_around(self._root) else 'folder'} has no files of {self._kind.format}"
            raise InputError(codes.NO_INPUT, message, file=str(self._root))

    def _subfolder(self, folder: Path) -> Path | None:
        return next(filter(is_folder, (folder / name for name in self._kind.subfolders)), None)

    def _take_after_all(self, path: Path) -> None:
        if archive_around(path) == path:
            self._inputs.open_banks_around(path)
            self._inputs.skipped += skipped_members(path)
            del self._set_aside[path]
            self._walk(self._subfolder(path) or path, is_named=True)
        elif self._kind.takes(AUTO) and os.path.realpath(path) != self._output and is_folder(path):
            self._inputs.open_banks_around(path)
            if subfolder := self._subfolder(path):
                del self._set_aside[path]
                self._walk(subfolder)

    def _walk(self, folder: Path, is_named: bool = False) -> None:
        """Follows links, as corpora are often put together with them, but never round in a circle."""
        if (real := os.path.realpath(folder)) in self._seen:
            return
        self._seen.add(real)
        with _noting_errors(folder, self._inputs):
            paths = self._entries(folder, is_named or folder == self._root)
            archives = {path for path in paths if _is_archive(path)}
            folders = {path for path in paths if path not in archives and is_folder(path)}
            reasons = reasons_to_skip(
                [path for path in paths if path not in archives and path not in folders], self._kind
            )
            for path in paths:
                if path in archives:
                    is_nested = archive_around(path) != path
                    self._set_aside[path] = (
                        "an archive in an archive" if is_nested else "an archive: name it to read it"
                    )
                elif path in folders:
                    self._walk(path)
                elif path in reasons:
                    self._inputs.skipped.append((str(path), reasons[path]))
                else:
                    self._inputs.sources.append(Source(path, place_of(path, self._root), is_named=False))

    def _entries(self, folder: Path, is_named: bool) -> list[Path]:
        """Of an output folder that was not named, only what the user has put there."""
        names = {name for name in names_in(folder) if not name.startswith(".")}
        if PLAN in names or (REPORT in names and contents_of(folder).is_ours):
            names -= {EDITED} if is_named else _OWN_NAMES
            if not is_named:
                self._set_aside[folder] = "ccgconv's output: name it to read it"
        return sorted(folder / name for name in names)


def _is_archive(path: Path) -> bool:
    return bool(ARCHIVE_SUFFIX.search(path.name)) and (archive_around(path) == path or is_file(path))
