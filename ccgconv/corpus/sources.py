"""The kinds of input that commands read, and an input file."""

from __future__ import annotations

import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path, PurePosixPath
from typing import BinaryIO
from weakref import WeakKeyDictionary

from ccgconv.core import codes
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import is_file, open_file
from ccgconv.formats import parg, table, word_lines
from ccgconv.formats.prose import split_prose
from ccgconv.formats.record import Record, split_blocks
from ccgconv.formats.sniff import (
    AUTO,
    DEPENDENCY_TREES,
    ENTITIES,
    PARG,
    RELATIONS,
    TAGGED_TEXT,
    TEXT,
    TREES,
    format_for_trees,
    format_of_annotated,
    format_of_lexical,
    format_of_start,
    guess_format,
)
from ccgconv.formats.table import first_lines
from ccgconv.formats.text import COMPRESSION_SUFFIXES, read_lines, without_compression_suffix
from ccgconv.formats.treebanks.judging import judge_trees

# The Parallel Meaning Bank has a folder for each document, such as p00/d0004, and the same file names in all of them.
_NAMED_BY_FOLDER = re.compile(r"[a-z]{2,3}\.(parse|tok)")
_DOCUMENT_FOLDERS = re.compile(r"(p[0-9]{2}/)?d[0-9]{4,}$")
_SECTION_IN_NAME = re.compile(r"[A-Za-z]+_([0-9]{2})[0-9]{2}\b")


@dataclass(frozen=True)
class InputKind:
    """What a command reads."""

    format: str
    suffixes: tuple[str, ...]
    split: Callable[[Iterable[str], str], Iterator[Record]]
    subfolders: tuple[str, ...] = ()
    """Where the files are in a folder that holds other things too."""
    has_ids: bool = False
    """Whether a sentence's ID is written in the file, and does not come from its position."""
    formats: tuple[str, ...] = ()
    """If it stands for several."""
    sniff: Callable[[Sequence[str]], str | None] = guess_format
    judge: Callable[[Sequence[Record]], Sequence[tuple[str, str]]] = lambda records: ()
    """Gives warnings about a file from its first sentences, or raises `InputError` to refuse it."""
    has_offsets: bool = False
    """Whether its records point into the text, which must then keep every character."""
    preferred: InputKind | None = None
    """A folder that has files of this kind gives only those, so that an export beside a bank does not double it."""

    def takes(self, format: str | None) -> bool:
        return format in (self.formats or (self.format,))


def _any_of(name: str, *kinds: InputKind, sniff: Callable[[Sequence[str]], str | None] = guess_format) -> InputKind:
    """Each file is read as the kind that its content shows, or else as the first."""

    def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
        start, lines = first_lines(iter(lines))
        found = sniff(start)
        return next((kind for kind in kinds if kind.takes(found)), kinds[0]).split(lines, stem)

    suffixes = tuple(suffix for kind in kinds for suffix in kind.suffixes)
    subfolders = tuple(folder for kind in kinds for folder in kind.subfolders)
    return InputKind(name, suffixes, split, subfolders, True, tuple(kind.format for kind in kinds), sniff)


TREEBANK = InputKind(
    TREES, (".mrg", ".tree", ".trees", ".ptb"), table.split_trees, sniff=format_for_trees, judge=judge_trees
)
BANK = InputKind(AUTO, (".auto",), table.split_derivations, ("AUTO", "data/AUTO"), has_ids=True)
DEPENDENCY_BANK = InputKind(PARG, (".parg",), parg.split_dependencies, ("PARG", "data/PARG"), has_ids=True)
DEPENDENCY_TREEBANK = InputKind(
    DEPENDENCY_TREES,
    (".conll", ".conllu", ".conllx", ".conllup", ".cupt", ".ssf"),
    table.split_dependency_trees,
    ("CONLL",),
)
_LINES = InputKind(TEXT, (".txt", ".pos", ".tagged", ".stagged"), word_lines.split_lines)
_TAGGED_LINES = InputKind(TAGGED_TEXT, (".stagged",), table.split_tagged_lines)
PROSE = InputKind("prose", (".txt", ".md", ".markdown"), split_prose, sniff=lambda lines: None, has_offsets=True)
ENTITY_TAGS = InputKind(ENTITIES, (".bio",), word_lines.split_entities, sniff=format_of_start)
SCORABLE = _any_of(
    "derivations, dependencies or trees",
    _TAGGED_LINES,
    BANK,
    replace(DEPENDENCY_BANK, split=table.split_dependency_lists),
    TREEBANK,
    DEPENDENCY_TREEBANK,
    InputKind(RELATIONS, (".gr",), split_blocks),
    sniff=format_of_annotated,
)
LEXICAL_BANK = replace(_any_of(AUTO, BANK, _TAGGED_LINES, sniff=format_of_lexical), preferred=BANK)
SENTENCES_OF_A_BANK = _any_of("sentences", _LINES, _TAGGED_LINES, BANK, DEPENDENCY_TREEBANK, sniff=format_of_start)
# A folder that has both gives its CoNLL, which has the morphology too.
SENTENCES = _any_of("sentences", _LINES, _TAGGED_LINES, DEPENDENCY_TREEBANK, BANK, ENTITY_TAGS, sniff=format_of_start)


@cache
def prose_in(language: str) -> InputKind:
    """Each language has its own abbreviations, after which a full stop ends no sentence."""
    return replace(PROSE, split=partial(split_prose, language=language))


@dataclass(frozen=True)
class Source:
    """An input file, or standard input if `path` is None."""

    path: Path | None
    place: PurePosixPath
    """Its path inside an output folder, with no suffix."""
    is_named: bool = True
    """Whether the user named it, and it was not just found in a folder."""
    id_folders: tuple[str, ...] = ()
    """What tells its IDs from those of other files, if it `is_named_by_folder`."""

    @property
    def name(self) -> str:
        return _in_utf8(str(self.path or "stdin"))

    @cached_property
    def stem(self) -> str:
        """What the IDs of its sentences start with, if the file has none of its own."""
        if not self.path:
            return "stdin"
        folders = self.id_folders
        if self.is_named_by_folder and (found := _DOCUMENT_FOLDERS.search(self.path.absolute().parent.as_posix())):
            folders = folders or (found[0],)
        return as_token(_in_utf8("/".join([*folders, self._file_stem])))

    @property
    def is_named_by_folder(self) -> bool:
        return bool(_NAMED_BY_FOLDER.fullmatch(self._file_stem))

    @property
    def is_parg(self) -> bool:
        return without_compression_suffix(self.name).lower().endswith(DEPENDENCY_BANK.suffixes)

    @cached_property
    def _file_stem(self) -> str:
        return without_suffix(PurePosixPath(self.path.name)).name if self.path else ""

    @property
    def section(self) -> int | None:
        """From a folder such as `02`, or else from a name such as `wsj_0201`."""
        folder = self.path.absolute().parent.name if self.path else ""
        return int(folder) if re.fullmatch("[0-9]{2}", folder) else section_of(self.stem)

    @property
    def can_be_read_again(self) -> bool:
        """A pipe cannot, and on some systems nor can a file behind /dev/stdin or /dev/fd/3."""
        return self.path is not None and is_file(self.path) and not self.path.is_relative_to("/dev")

    def keep_for_another_reading(self) -> None:
        """Holds what comes through a pipe in memory."""
        if not self.can_be_read_again:
            with self.open() as stream:
                _KEPT_BYTES[self] = stream.read()

    def open(self) -> AbstractContextManager[BinaryIO]:
        if self in _KEPT_BYTES:
            return io.BufferedReader(io.BytesIO(_KEPT_BYTES[self]))
        return open_file(self.path) if self.path else nullcontext(sys.stdin.buffer)


# Not in the source itself, which goes to a worker with each batch.
_KEPT_BYTES: WeakKeyDictionary[Source, bytes] = WeakKeyDictionary()


def _in_utf8(name: str) -> str:
    """A file's name as it is under a UTF-8 locale, whatever the locale."""
    return name.encode("utf-8", "surrogateescape").decode("utf-8", "surrogateescape")


def section_of(name: str) -> int | None:
    found = _SECTION_IN_NAME.match(name)
    return int(found[1]) if found else None


def plain_or_compressed(name: str) -> list[str]:
    return [name + suffix for suffix in ("", *COMPRESSION_SUFFIXES)]


def mirrored_paths(auto: Path, folder: str, suffix: str) -> list[Path]:
    """Where a file under a bank's `AUTO/` may have its counterpart under another of the bank's folders."""
    name = without_suffix(PurePosixPath(auto.name)).name + suffix
    parts = (auto if "AUTO" in auto.parent.parts else auto.absolute()).parent.parts
    mirrors = [Path(*parts[:depth], folder, *parts[depth + 1 :]) for depth, part in enumerate(parts) if part == "AUTO"]
    return [mirror / file for mirror in reversed(mirrors) for file in plain_or_compressed(name)]


def without_suffix(path: PurePosixPath) -> PurePosixPath:
    path = path if without_compression_suffix(path.name) == path.name else path.with_suffix("")
    return path.with_suffix("")


def records_by_id(
    source: Source, split: Callable[[Iterable[str], str], Iterator[Record]], encoding: str | None
) -> dict[str, Record]:
    records: dict[str, Record] = {}
    try:
        with source.open() as stream:
            for record in split(read_lines(stream, encoding), source.stem):
                records.setdefault(record.id, record)
    except InputError as error:
        error.file = source.name
        raise
    except OSError as error:
        raise InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=source.name) from None
    return records
