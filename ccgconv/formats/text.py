"""Turns the bytes of a file into lines of text: compression, byte-order marks, encodings and line ends."""

from __future__ import annotations

import bz2
import codecs
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, BinaryIO

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_COMPRESSION, MAX_LINE_LENGTH, SMALL_COMPRESSED_SIZE

COMPRESSION_SUFFIXES = (".gz", ".xz", ".bz2")
_BZIP2_START = re.compile(rb"BZh[1-9](1A|\x17r)")
_START = 6
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_XML_ENCODING = re.compile(rb"""<\?xml\s[ -=?-~\t]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']""")
_LONGEST_DECLARATION = 200
_UNDECODED = re.compile("[\udc80-\udcff]")


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, start: bytes, rest: BinaryIO | gzip.GzipFile) -> None:
        self._start, self._rest = start, rest
        self.bytes_read = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        read_some = getattr(self._rest, "read1", self._rest.read)
        data, self._start = self._start[: len(buffer)], self._start[len(buffer) :]
        data = data or read_some(len(buffer))
        buffer[: len(data)] = data
        self.bytes_read += len(data)
        return len(data)


class _Decompressed(io.RawIOBase):
    """xz or bzip2, in which a few bytes can stand for gigabytes."""

    def __init__(self, name: str, open: Callable[[Any], Any], packed: _Rewound) -> None:
        self._name, self._packed, self._stream = name, packed, open(packed)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            data = self._stream.read1(len(buffer))
        except (EOFError, OSError, lzma.LZMAError) as error:
            raise InputError(codes.BAD_ARCHIVE, f"the {self._name} data is cut off or damaged: {error}") from None
        if self._stream.tell() > max(SMALL_COMPRESSED_SIZE, MAX_COMPRESSION * self._packed.bytes_read):
            raise InputError(codes.TOO_LARGE, f"the {self._name} data grows more than {MAX_COMPRESSION:,} times")
        buffer[: len(data)] = data
        return len(data)


def without_compression_suffix(name: str) -> str:
    stem, dot, suffix = name.rpartition(".")
    return stem if stem.strip(".") and (dot + suffix).lower() in COMPRESSION_SUFFIXES else name


def read_lines(
    stream: BinaryIO,
    encoding: str | None = None,
    on_guess: Callable[[int, str], None] | None = None,
    on_cut: Callable[[InputError], None] | None = None,
    keeps_offsets: bool = False,
) -> Iterator[str]:
    """The stream's lines, each ending in a plain newline except perhaps the last.

    With no `encoding`, bytes that are not UTF-8 are read as Windows-1252, and `on_guess` is told of the first.
    Of a line past the limit only the start is given, and `on_cut` gets the error that would else be raised.
    With `keeps_offsets`, no character is dropped but a byte-order mark at the very start.
    """
    number = 0
    try:
        text = _decoded(stream, encoding)
        for number, line in enumerate(iter(partial(text.readline, MAX_LINE_LENGTH + 1), ""), 1):
            if len(line) > MAX_LINE_LENGTH and line[-1] != "\n":
                line = _cut(line, text, number, on_cut)
            if not line.isascii():
                if number == 1 or not keeps_offsets:
                    line = line.lstrip("\ufeff")  # joined files have a mark in the middle
                if _UNDECODED.search(line):
                    if encoding:
                        raise InputError(codes.BAD_ENCODING, f"the text is not {encoding}", number)
                    line = _UNDECODED.sub(_as_windows_1252, line)
                    if on_guess:
                        on_guess(number, "Windows-1252")
                        on_guess = None
            if "\0" in line and line.count("\0") > 1:
                advice = "give a text file, or an archive by a name that ends in .zip, .tgz or the like"
                raise InputError(codes.WRONG_FORMAT, f"this looks like a binary file, not text: {advice}", number)
            yield line if keeps_offsets else line.replace("\x1a", "")
    except UnicodeError as error:
        raise InputError(codes.BAD_ENCODING, f"cannot decode the text: {error}", number + 1) from None
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(codes.BAD_GZIP, f"the gzip data is cut off or damaged: {error}", number + 1) from None


def _cut(start: str, text: io.TextIOWrapper, number: int, on_cut: Callable[[InputError], None] | None) -> str:
    error = InputError(codes.TOO_LARGE, f"the line has more than {MAX_LINE_LENGTH:,} characters", number)
    if on_cut is None:
        raise error
    on_cut(error)
    while (rest := text.readline(io.DEFAULT_BUFFER_SIZE)) and rest[-1] != "\n":
        pass
    return start + "\n"


def _as_windows_1252(byte: re.Match[str]) -> str:
    return byte[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _decoded(stream: BinaryIO, encoding: str | None) -> io.TextIOWrapper:
    source: BinaryIO | gzip.GzipFile = stream
    start = source.read(_START)
    packed = _Rewound(start, source)
    if start.startswith(b"\x1f\x8b"):
        source = gzip.GzipFile(fileobj=io.BufferedReader(packed))
    elif start == b"\xfd7zXZ\0":
        source = io.BufferedReader(_Decompressed("xz", lzma.open, packed))
    elif _BZIP2_START.match(start):
        source = io.BufferedReader(_Decompressed("bzip2", bz2.open, packed))
    if source is not stream:
        start = source.read(_START)
    if start.startswith(b"<?xml"):
        start += source.readline(_LONGEST_DECLARATION)
    buffered = io.BufferedReader(_Rewound(start, source))
    return io.TextIOWrapper(buffered, encoding or _declared(start) or _sniff(start[:4]), "surrogateescape")


def _declared(start: bytes) -> str | None:
    """The encoding in an XML declaration. Raises `InputError` if it is unknown."""
    found = _XML_ENCODING.match(start)
    if found is None:
        return None
    name = found[1].decode()
    try:
        is_credible = found[0].decode(name) == found[0].decode()
    except UnicodeError:
        is_credible = False
    except LookupError:
        raise InputError(codes.BAD_ENCODING, f"the declared encoding {name} is unknown: give --encoding", 1) from None
    # An editor that saves the file in another encoding leaves the declaration as it was.
    return name if is_credible and codecs.lookup(name).name != "ascii" else None


def _sniff(start: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    # Every format here starts in ASCII, so alternating zero bytes show UTF-16 that has no mark.
    zeros = [position for position, byte in enumerate(start) if byte == 0]
    return "utf-16-le" if zeros == [1, 3] else "utf-16-be" if zeros == [0, 2] else "utf-8"
