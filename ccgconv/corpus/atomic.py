"""Files that appear whole or not at all."""

from __future__ import annotations

import errno
import hashlib
import os
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ccgconv.corpus.interrupts import stop_if_interrupted

_TEMPORARY = re.compile(r"\..*\.ccgconv-([0-9]{1,9})-[0-9]+\.part", re.DOTALL)
_DESCRIPTOR = re.compile(r"/dev/std(out|err)|/(dev|proc/[^/]+)/fd/[0-9]+")
_ANY_WRITE_PERMISSION = 0o222
TEMPORARY_GLOB = ".*.ccgconv-*.part"


def encoded(text: str) -> bytes:
    """UTF-8, whatever the locale. A file name that was not valid in the locale cannot stop the write."""
    return text.encode("utf-8", "backslashreplace")


class AtomicFile:
    """Is written under a hidden temporary name, and renamed on `commit`. A device or a pipe is written in place."""

    def __init__(self, path: Path) -> None:
        self.temporary: Path | None = None
        self._digest = hashlib.sha256()
        if _is_free(path):  # as most of a bank's files are, which saves asking anything more
            self._start(path)
        elif is_stream(path) or path.is_dir():  # a folder raises the right error
            self.path, self._stream = path, path.open("ab")
        else:
            check_replaceable(path)
            path.parent.mkdir(parents=True, exist_ok=True)
            temporary = self._start(replaced_by_writing(path))
            with suppress(OSError):  # there is no earlier file, or the file system has no modes
                shutil.copymode(self.path, temporary)

    def _start(self, path: Path) -> Path:
        self.path = path
        self.temporary = path.with_name(f".{path.name[:40]}.ccgconv-{os.getpid()}-{id(self)}.part")
        self._stream = self.temporary.open("wb")
        return self.temporary

    def write(self, text: str) -> None:
        self.write_bytes(encoded(text))

    def write_bytes(self, data: bytes) -> None:
        self._stream.write(data)
        self._digest.update(data)

    @property
    def checksum(self) -> str:
        """The SHA-256 of what has been written."""
        return self._digest.hexdigest()

    def close(self) -> None:
        """Finish writing, which is where a full disk may show, but keep the temporary name."""
        self._stream.close()

    def commit(self) -> None:
        self.close()
        stop_if_interrupted()
        if self.temporary:
            self.temporary.replace(self.path)

    def hand_over(self) -> Path | None:
        """The temporary file, which is now the caller's to rename."""
        temporary, self.temporary = self.temporary, None
        return temporary

    def discard(self) -> None:
        """Does nothing after `commit`."""
        with suppress(OSError):
            self.close()
        if self.temporary:
            self.temporary.unlink(missing_ok=True)


def replaced_by_writing(path: Path) -> Path:
    """A link stays, and its target is replaced."""
    return Path(os.path.realpath(path)) if path.is_symlink() else path


def is_temporary_name(name: str) -> bool:
    return bool(_TEMPORARY.fullmatch(name)) and Path(name).name == name


def _is_free(path: Path) -> bool:
    """Whether its folder is there, and has nothing of this name."""
    try:
        path.lstat()
    except FileNotFoundError:
        return path.parent.is_dir() and not _DESCRIPTOR.fullmatch(path.as_posix())
    except OSError:
        pass
    return False


def is_stream(path: Path) -> bool:
    """A device, a pipe, or a name such as /dev/fd/3 for whatever the shell has opened."""
    return bool(_DESCRIPTOR.fullmatch(path.as_posix())) or (path.exists() and not (path.is_file() or path.is_dir()))


def check_replaceable(path: Path) -> None:
    """Raises `OSError` for a loop of links, and for a read-only file, which a rename would replace all the same."""
    with suppress(FileNotFoundError):
        if not (path.stat().st_mode & _ANY_WRITE_PERMISSION and os.access(path, os.W_OK)):
            raise PermissionError(errno.EACCES, f"{path.name} is read-only")


def single_file(path: Path) -> AtomicFile:
    """A file that is a run's only output."""
    remove_abandoned(path.parent.glob(TEMPORARY_GLOB))
    return AtomicFile(path)


def remove_abandoned(paths: Iterable[Path]) -> None:
    """Remove the temporary files of runs that were killed. Those of a run that is still going stay."""
    for path in paths:
        if (found := _TEMPORARY.fullmatch(path.name)) and _has_ended(int(found[1])):
            with suppress(OSError):
                path.unlink()


def _has_ended(process: int) -> bool:
    if os.name != "posix":
        return False  # elsewhere, signal 0 would end the process
    try:
        os.kill(process, 0)
    except OSError as error:
        return isinstance(error, ProcessLookupError)
    return False
