"""Reads the files of a zip or tar archive where they are. No member's name is ever used as a path on disk."""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import stat
import struct
import tarfile
import weakref
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property, lru_cache
from typing import IO, Any, BinaryIO, NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_ARCHIVE_GROWTH, MAX_ARCHIVE_MEMBERS, MAX_ARCHIVE_SIZE, SMALL_ARCHIVE_SIZE

Opener = Callable[[], BinaryIO]

_DECOMPRESSORS: dict[bytes, Callable[[BinaryIO], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\0": lzma.open,
    b"BZh": bz2.open,
}
_DAMAGE = (
    *(zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, struct.error),
    *(EOFError, ValueError, IndexError, OverflowError, OSError),
    RuntimeError,  # a password, an unknown method, or headers without end
)
# A compressed tar can only be read from its start, and is seldom in sorted order. So each pass keeps a run of files in
# memory. Several runs are kept, since a bank's AUTO, PARG and ATTRIBUTES are read side by side.
_RUN_BYTES = 32_000_000
_RUNS_KEPT = 4
_LONGEST_TAR_HEADER = 64_000
# zipfile unpacks all that it has read of bzip2 or LZMA data, and a few bytes of those can make many megabytes.
_CAUTIOUS_READ = 128


class Member(NamedTuple):
    name: str
    size: int
    key: Any
    """What its archive finds it by. None for a link or a device, which is not read."""


class Archive(ABC):
    """Raises `InputError` if it is damaged, or past a limit."""

    def __init__(self, opener: Opener, packed_size: int) -> None:
        self._opener = opener
        self._room = min(MAX_ARCHIVE_SIZE, max(SMALL_ARCHIVE_SIZE, MAX_ARCHIVE_GROWTH * packed_size))
        self.members: list[Member] = []
        """All but the folders."""
        with _reporting_damage():
            self._list_members()

    def open(self, member: Member) -> BinaryIO:
        with _reporting_damage():
            return self._open(member)

    def _check_limits(self, members: int, size: int) -> None:
        if members > MAX_ARCHIVE_MEMBERS:
            raise InputError(codes.TOO_LARGE, f"the archive has more than {MAX_ARCHIVE_MEMBERS:,} members: unpack it")
        if size > self._room:
            message = f"the archive holds more than {self._room:,} bytes, the limit for one of its size: unpack it"
            raise InputError(codes.TOO_LARGE, message)

    @abstractmethod
    def _list_members(self) -> None: ...

    @abstractmethod
    def _open(self, member: Member) -> BinaryIO: ...


def read_archive(opener: Opener, packed_size: int) -> Archive:
    """Its content tells its kind, since downloads are often misnamed."""
    with opener() as stream:
        is_zip = stream.read(4) in (b"PK\3\4", b"PK\5\6")
    return (_Zip if is_zip else _Tar)(opener, packed_size)


class _Zip(Archive):
    def _list_members(self) -> None:
        stream = self._opener()
        weakref.finalize(self, stream.close)
        self._zip = zipfile.ZipFile(stream)
        entries = self._zip.infolist()
        self._check_limits(len(entries), sum(entry.file_size for entry in entries))
        for entry in entries:
            name, is_link = entry.filename.replace("\\", "/"), stat.S_ISLNK(entry.external_attr >> 16)
            if not name.endswith("/"):
                self.members.append(Member(_zip_name(name, entry), entry.file_size, None if is_link else entry))

    def _open(self, member: Member) -> BinaryIO:
        if member.key.flag_bits & 1:
            raise InputError(codes.BAD_ARCHIVE, "the file has a password: unpack the archive")
        stream: Any = self._zip.open(member.key)
        if member.key.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            return io.BufferedReader(_Content(stream.read, member.size, stream.close))
        stream.MIN_READ_SIZE = _CAUTIOUS_READ
        return io.BufferedReader(
            _Content(lambda size: stream.read1(min(size, _CAUTIOUS_READ)), member.size, stream.close)
        )


def _zip_name(name: str, entry: zipfile.ZipInfo) -> str:
    """Many tools write UTF-8 without the flag that says so."""
    try:
        return name if entry.flag_bits & 0x800 else name.encode("cp437").decode("utf-8")
    except UnicodeError:
        return name


class _Tar(Archive):
    """A member's key is the offset of its content."""

    def _list_members(self) -> None:
        self._run = lru_cache(_RUNS_KEPT)(self._read_run)
        by_name: dict[str, Member] = {}
        with ExitStack() as streams:
            stream = self._unpacked(streams)
            headers: Any = _Headers(stream, lambda position: self._check_limits(0, position))
            tar = streams.enter_context(tarfile.open(fileobj=headers, mode="r:", encoding="utf-8"))
            for number, entry in enumerate(tar, 1):
                self._check_limits(number, tar.offset)
                if entry.size < 0:
                    raise tarfile.ReadError("a member has a negative size")
                if entry.islnk() and entry.linkname in by_name:  # a second name for an earlier member
                    by_name[entry.name] = by_name[entry.linkname]._replace(name=entry.name)
                elif not entry.isdir():
                    is_plain = entry.isreg() and not entry.issparse()
                    by_name[entry.name] = Member(entry.name, entry.size, entry.offset_data if is_plain else None)
            # tarfile takes a damaged or a missing header for the end. A checksum is checked only at the true end.
            if headers.last_read != bytes(tarfile.BLOCKSIZE):
                raise tarfile.ReadError("it ends too soon")
            while headers.read(_LONGEST_TAR_HEADER):
                pass
        self.members = list(by_name.values())

    def _unpacked(self, streams: ExitStack) -> IO[bytes]:
        stream = streams.enter_context(self._opener())
        start = stream.read(6)
        stream.seek(0)
        decompress = next((open for magic, open in _DECOMPRESSORS.items() if start.startswith(magic)), None)
        self._is_compressed = decompress is not None
        return streams.enter_context(decompress(stream)) if decompress else stream

    def _open(self, member: Member) -> BinaryIO:
        if self._is_compressed and member.size <= _RUN_BYTES:
            return io.BytesIO(self._run(self._run_numbers[member])[member])
        with ExitStack() as streams:
            stream = self._unpacked(streams)
            stream.seek(member.key)
            return io.BufferedReader(_Content(stream.read, member.size, streams.pop_all().close))

    @cached_property
    def _run_numbers(self) -> dict[Member, int]:
        numbers, total = {}, 0
        for member in sorted(self.members, key=lambda member: member.name.split("/")):
            if member.key is not None and member.size <= _RUN_BYTES:
                total += member.size
                numbers[member] = total // _RUN_BYTES
        return numbers

    def _read_run(self, number: int) -> dict[Member, bytes]:
        wanted = sorted((one for one, run in self._run_numbers.items() if run == number), key=lambda one: one.key)
        by_offset: dict[int, bytes] = {}
        with ExitStack() as streams:
            stream = self._unpacked(streams)
            for member in wanted:
                if member.key not in by_offset:
                    stream.seek(member.key)
                    by_offset[member.key] = stream.read(member.size)
        return {member: by_offset[member.key] for member in wanted}


class _Headers:
    """The stream that tarfile lists the members from. It would read a header of any size that another one declares."""

    def __init__(self, stream: IO[bytes], check_position: Callable[[int], None]) -> None:
        self._stream, self._check_position = stream, check_position
        self.tell = stream.tell
        self.last_read = b""

    def read(self, size: int) -> bytes:
        if not 0 <= size <= _LONGEST_TAR_HEADER:
            raise tarfile.ReadError("a header is too long")
        self._check_position(self.tell())
        self.last_read = self._stream.read(size)
        return self.last_read

    def seek(self, position: int) -> int:
        if position < self.tell():
            raise tarfile.ReadError("a header points backwards")
        return self._stream.seek(position)


class _Content(io.RawIOBase):
    """One member's bytes, and no more than it declares."""

    def __init__(self, read: Callable[[int], bytes], size: int, close: Callable[[], object]) -> None:
        self._read, self._left, self._close = read, size, close

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        with _reporting_damage():
            data = self._read(min(len(buffer), self._left))
            if self._left and not data:
                raise EOFError("a member ends too soon")
        self._left -= len(data)
        buffer[: len(data)] = data
        return len(data)

    def close(self) -> None:
        self._close()
        super().close()


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise InputError(codes.BAD_ARCHIVE, f"the archive is cut off, damaged or of an unknown kind: {error}") from None
