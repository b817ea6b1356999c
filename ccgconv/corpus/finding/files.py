"""Files and folders that are read. An archive counts as a folder, so `wsj.tgz/00/wsj_0001.mrg` is a file."""

from __future__ import annotations

import errno
import os
import re
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from ccgconv.core.errors import InputError

if TYPE_CHECKING:
    from ccgconv.corpus.finding.archive_folders import ArchiveFolder, Parts

ARCHIVE_SUFFIX = re.compile(r"\.(zip|tgz|txz|tbz2?|tar(\.(gz|xz|bz2))?)(?=$|[/\\])", re.IGNORECASE)
_ARCHIVES_KEPT = 3


def archive_around(path: Path) -> Path | None:
    """The archive that the path is, or leads into."""
    if not ARCHIVE_SUFFIX.search(str(path)):
        return None
    named = (part for part in (path, *path.parents) if ARCHIVE_SUFFIX.search(part.name))
    return next(filter(os.path.isfile, named), None)


def on_disk(path: Path) -> Path:
    return archive_around(path) or path


def is_folder(path: Path) -> bool:
    """Like the functions below, it raises `InputError` for an archive that cannot be read."""
    if inside := _inside(path):
        return inside[1] in inside[0].folders
    return path.is_dir()


def is_file(path: Path) -> bool:
    if inside := _inside(path):
        return inside[1] in inside[0].files and inside[1] not in inside[0].folders
    return path.is_file()


def check_exists(path: Path) -> None:
    """Raises `OSError`, which says why not."""
    if not archive_around(path):
        path.stat()
    elif not (is_folder(path) or is_file(path)):
        raise _missing(path)


def names_in(folder: Path) -> list[str]:
    if inside := _inside(folder):
        return list(inside[0].folders[inside[1]])
    return [path.name for path in folder.iterdir()]


def skipped_members(path: Path) -> list[tuple[str, str]]:
    """If the path is an archive, the members that it does not show, each with the reason."""
    inside = _inside(path) if archive_around(path) == path else None
    return [(f"{path}/{name}", reason) for name, reason in inside[0].skipped] if inside else []


def open_file(path: Path) -> BinaryIO:
    if not (inside := _inside(path)):
        return path.open("rb")
    folder, parts = inside
    if parts in folder.folders:
        raise IsADirectoryError(errno.EISDIR, "an archive is read as a folder: name a file in it", str(path))
    if parts not in folder.files:
        raise _missing(path)
    return folder.archive.open(folder.files[parts])


def version_of_file(path: Path) -> tuple[int, ...] | None:
    """Differs once the file has been replaced or changed. None if there is no such file."""
    try:
        status = on_disk(path).stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


def _missing(path: Path) -> OSError:
    return FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), str(path))


def _inside(path: Path) -> tuple[ArchiveFolder, Parts] | None:
    if (archive := archive_around(path)) is None:
        return None
    try:
        folder = _listed(archive.resolve(), version_of_file(archive))
    except InputError as error:
        error.file = str(archive)
        raise
    return folder, folder.located(path.relative_to(archive).parts)


@lru_cache(_ARCHIVES_KEPT)
def _listed(archive: Path, version: object) -> ArchiveFolder:
    # Imported on use, so that a run on plain files starts as quickly as it can.
    from ccgconv.corpus.finding.archive_folders import ArchiveFolder
    from ccgconv.corpus.finding.archives import read_archive

    return ArchiveFolder(read_archive(lambda: archive.open("rb"), archive.stat().st_size))
