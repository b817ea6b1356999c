"""Keeps a copy of each file that someone has changed, before a run replaces or removes it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path

from ccgconv.corpus.atomic import AtomicFile
from ccgconv.corpus.folder.contents import EDITED, Contents
from ccgconv.corpus.provenance import checksum_of

_BYTES_AT_ONCE = 1 << 20


def edits_at_risk(earlier: Contents, names: Iterable[str], new: Mapping[str, AtomicFile]) -> list[str]:
    """Of the files that are about to go, those that ccgconv did not write so, and is not about to."""
    return [
        name
        for name in names
        if (path := earlier.folder / name).is_file()
        and not earlier.is_as_written(name)
        and not (name in new and new[name].checksum == checksum_of(path))
    ]


def folder_for_copies(folder: Path) -> str:
    """Each run has its own, so that no copy is ever replaced."""
    return next(name for number in count(1) if not (folder / (name := f"{EDITED}/{number}")).exists())


def copy_into(copy: AtomicFile, original: Path) -> None:
    with original.open("rb") as stream:
        while data := stream.read(_BYTES_AT_ONCE):
            copy.write_bytes(data)
    copy.close()
