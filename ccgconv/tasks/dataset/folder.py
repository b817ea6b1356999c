"""A data set's folder. As in a bank's, `report.json` says which files are ccgconv's, and edits are never lost."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from ccgconv.core import codes
from ccgconv.core.errors import UsageError
from ccgconv.corpus.atomic import TEMPORARY_GLOB, AtomicFile, encoded, remove_abandoned
from ccgconv.corpus.folder.contents import REPORT, Contents
from ccgconv.corpus.folder.edits import copy_into, edits_at_risk, folder_for_copies
from ccgconv.corpus.folder.lock import locked
from ccgconv.corpus.interrupts import holding_interrupts, stop_if_interrupted
from ccgconv.tasks.dataset.licence import with_licence_of, without_licence
from ccgconv.tasks.dataset.splits import SPLITS

CARD = "README.md"
CATEGORIES = "categories.tsv"
_NAMES = (CARD, CATEGORIES, *(f"{split}{suffix}" for split in SPLITS for suffix in (".jsonl", ".conllu")))

Warn = Callable[[str, str], None]


class DatasetFolder:
    def __init__(self, path: Path, warn: Warn) -> None:
        """Raises `UsageError` for a folder that has other files under a data set's names."""
        self._path, self._warn, self._earlier = path, warn, Contents(path)
        self._files: dict[str, AtomicFile] = {}
        if self._earlier.report.get("command") != "export":
            if taken := next((name for name in (REPORT, *_NAMES) if os.path.lexists(path / name)), None):
                raise UsageError(f"{path / taken} is not a data set's file: choose another output folder")

    def write(self, name: str, text: str) -> None:
        """Adds to a file, which stays hidden until `commit`."""
        self._file(name).write(text)

    def commit(self, blank_card: str, report: Mapping[str, object]) -> None:
        earlier_card = self._earlier_card()
        self.write(CARD, with_licence_of(earlier_card, blank_card))
        checksums = {name: self._files[name].checksum for name in sorted(self._files)}
        account = {**report, "outputs": list(checksums), "checksums": checksums, "card": _card_checksum(blank_card)}
        self.write(REPORT, json.dumps(account, indent=2) + "\n")
        stale = [name for name in _NAMES if name not in self._files and (self._path / name).is_file()]
        is_card_safe = _card_checksum(earlier_card) == self._earlier.report.get("card")
        self._copy_edits([name for name in _NAMES if not (name == CARD and is_card_safe)])
        for file in self._files.values():
            file.close()
        stop_if_interrupted()
        with holding_interrupts():
            # The report comes first, so that the folder is known as a data set's even if this run is killed.
            for name in sorted(self._files, key=lambda name: name != REPORT):
                self._files[name].commit()
            for name in stale:
                (self._path / name).unlink()
        for name in stale:
            self._warn(codes.FILES_REMOVED, f"{self._path / name} is removed, since no sentence is in that split now")

    def discard(self) -> None:
        for file in self._files.values():
            file.discard()

    def _file(self, name: str) -> AtomicFile:
        if name not in self._files:
            self._files[name] = AtomicFile(self._path / name)
        return self._files[name]

    def _earlier_card(self) -> str:
        """If it is not UTF-8, a copy is kept as of any edit."""
        with suppress(FileNotFoundError, UnicodeDecodeError):
            return (self._path / CARD).read_text(encoding="utf-8-sig")
        return ""

    def _copy_edits(self, going: list[str]) -> None:
        copies = folder_for_copies(self._path)
        for name in edits_at_risk(self._earlier, going, self._files):
            copy_into(self._file(f"{copies}/{name}"), self._path / name)
            message = f"{self._path / name} was changed or added by hand, so a copy is kept as {copies}/{name}"
            self._warn(codes.EDITS_KEPT, message)


def _card_checksum(card: str) -> str:
    """The same whatever the licence is."""
    return hashlib.sha256(encoded(without_licence(card))).hexdigest()


@contextmanager
def dataset_folder(path: Path, warn: Warn) -> Iterator[DatasetFolder]:
    """Unless it is committed, the folder stays as it was."""
    if os.path.lexists(path) and not path.is_dir():
        raise UsageError(f"cannot write {path}: a data set is several files, so the output must be a folder")
    is_new = not path.exists()
    path.mkdir(parents=True, exist_ok=True)
    with locked(path, lambda: warn(codes.FOLDER_BUSY, f"waiting for another run that writes {path}")):
        folder = DatasetFolder(path, warn)
        remove_abandoned(path.glob(TEMPORARY_GLOB))
        try:
            yield folder
        finally:
            with holding_interrupts():
                folder.discard()
                if is_new and not any(path.iterdir()):
                    path.rmdir()
