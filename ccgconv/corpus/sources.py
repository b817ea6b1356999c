"""Finds the input files, and gives each a place in the output."""

from __future__ import annotations

import os
import re
import stat
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import BinaryIO

from ccgconv.core import codes
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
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
    format_of_start,
    guess_format,
)
from ccgconv.formats.table import SNIFFED_LINES, first_lines
from ccgconv.formats.text import read_lines
from ccgconv.formats.treebanks.judging import judge_trees

_ABOUT_THE_CORPUS = re.compile(r"(readme|licen[cs]e|copying|copyright|notice)\b", re.IGNORECASE)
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
PROSE = InputKind("prose", (".txt",), split_prose, sniff=lambda lines: None)
ENTITY_TAGS = InputKind(ENTITIES, (".bio",), word_lines.split_entities, sniff=format_of_start)
SCORABLE = _any_of(
    "derivations, dependencies or trees",
    replace(_LINES, format=TAGGED_TEXT, suffixes=(".stagged",)),
    BANK,
    DEPENDENCY_BANK,
    TREEBANK,
    DEPENDENCY_TREEBANK,
    InputKind(RELATIONS, (".gr",), split_blocks),
    sniff=format_of_annotated,
)
SENTENCES_OF_A_BANK = _any_of("sentences", _LINES, BANK, DEPENDENCY_TREEBANK, sniff=format_of_start)
# A folder that has both gives its CoNLL, which has the morphology too.
SENTENCES = _any_of("sentences", _LINES, DEPENDENCY_TREEBANK, BANK, ENTITY_TAGS, sniff=format_of_start)


@dataclass(frozen=True)
class Source:
    """An input file, or standard input if `path` is None."""

    path: Path | None
    place: PurePosixPath
    """Its path inside an output folder, with no suffix."""
    is_named: bool = True
    """Whether the user named it, and it was not just found in a folder."""

    @property
    def name(self) -> str:
        return _in_utf8(str(self.path or "stdin"))

    @property
    def stem(self) -> str:
        return as_token(_without_suffix(PurePosixPath(_in_utf8(self.path.name))).name) if self.path else "stdin"

    @property
    def section(self) -> int | None:
        """From a folder such as `02`, or else from a name such as `wsj_0201`."""
        folder = self.path.absolute().parent.name if self.path else ""
        return int(folder) if re.fullmatch("[0-9]{2}", folder) else section_of(self.stem)

    def open(self) -> AbstractContextManager[BinaryIO]:
        return self.path.open("rb") if self.path else nullcontext(sys.stdin.buffer)


@dataclass
class Inputs:
    sources: list[Source] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)
    """Each file of a folder that is not part of the corpus, with the reason."""
    errors: list[InputError] = field(default_factory=list)


def _in_utf8(name: str) -> str:
    """A file's name as it is under a UTF-8 locale, whatever the locale."""
    return name.encode("utf-8", "surrogateescape").decode("utf-8", "surrogateescape")


def section_of(name: str) -> int | None:
    found = _SECTION_IN_NAME.match(name)
    return int(found[1]) if found else None


def mirrored_paths(auto: Path, folder: str, suffix: str) -> list[Path]:
    """Where a file under a bank's `AUTO/` may have its counterpart under another of the bank's folders."""
    name = _without_suffix(PurePosixPath(auto.name)).name + suffix
    parts = (auto if "AUTO" in auto.parent.parts else auto.absolute()).parent.parts
    mirrors = [Path(*parts[:depth], folder, *parts[depth + 1 :]) for depth, part in enumerate(parts) if part == "AUTO"]
    return [mirror / file for mirror in reversed(mirrors) for file in (name, f"{name}.gz")]


def find_inputs(names: Sequence[str], kind: InputKind) -> Inputs:
    """Files, folders in sorted order, and `-` for standard input. A file that is named twice is read once."""
    inputs = Inputs()
    for name in names:
        try:
            _find(name, kind, inputs)
        except (FileNotFoundError, NotADirectoryError):
            inputs.errors.append(InputError(codes.MISSING_FILE, "no such file or folder", file=name))
        except OSError as error:
            inputs.errors.append(_unreadable(name, error))
    unique: dict[str | None, Source] = {}
    for source in inputs.sources:
        unique.setdefault(os.path.realpath(source.path) if source.path else None, source)
    inputs.sources = _with_distinct_places(list(unique.values()))
    return inputs


def _find(name: str, kind: InputKind, inputs: Inputs) -> None:
    path = Path(name)
    if name == "-":
        inputs.sources.append(Source(None, PurePosixPath("stdin")))
    elif stat.S_ISDIR(path.stat().st_mode):
        _search(path, kind, inputs)
    else:
        inputs.sources.append(Source(path, _without_suffix(PurePosixPath(path.name))))


def _unreadable(path: str | Path, error: OSError) -> InputError:
    return InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=str(path))


def _search(folder: Path, kind: InputKind, inputs: Inputs) -> None:
    folder = next((folder / sub for sub in kind.subfolders if (folder / sub).is_dir()), folder)
    before = len(inputs.sources)
    for path in _files_under(folder, set(), inputs):
        if reason := _reason_to_skip(path, kind):
            inputs.skipped.append((str(path), reason))
        else:
            place = _without_suffix(PurePosixPath(path.relative_to(folder).as_posix()))
            inputs.sources.append(Source(path, place, is_named=False))
    if len(inputs.sources) == before:
        inputs.errors.append(InputError(codes.NO_INPUT, f"the folder has no files of {kind.format}", file=str(folder)))


def _files_under(folder: Path, seen: set[Path], inputs: Inputs) -> Iterator[Path]:
    """Follows links, as corpora are often put together with them, but never round in a circle."""
    seen.add(folder.resolve())
    try:
        entries = [(path, path.is_dir()) for path in sorted(folder.iterdir()) if not path.name.startswith(".")]
    except OSError as error:
        inputs.errors.append(_unreadable(folder, error))
        return
    for path, is_folder in entries:
        if not is_folder:
            yield path
        elif path.resolve() not in seen:
            yield from _files_under(path, seen, inputs)


def _reason_to_skip(path: Path, kind: InputKind) -> str:
    if not path.is_file() and path.exists():
        return "a pipe or a device"  # opening it could wait for ever
    if path.name.lower().removesuffix(".gz").endswith(kind.suffixes):
        return ""
    if _ABOUT_THE_CORPUS.match(path.name.replace("_", " ")):
        return "a licence or README"
    try:
        with path.open("rb") as stream:
            is_wanted = kind.takes(kind.sniff(list(islice(read_lines(stream), SNIFFED_LINES))))
    except InputError:
        is_wanted = False
    except OSError:
        return ""  # reading it again will report the error
    return "" if is_wanted else f"not {kind.format}"


def _without_suffix(path: PurePosixPath) -> PurePosixPath:
    path = path.with_suffix("") if path.suffix.lower() == ".gz" else path
    return path.with_suffix("")


def _with_distinct_places(sources: list[Source]) -> list[Source]:
    """Where two files would share an output, use their paths from a common folder, and if need be a number."""
    if len({_folded(source) for source in sources}) == len(sources):
        return sources
    paths = {source: Path(os.path.normpath(source.path.absolute())) for source in sources if source.path}
    common = os.path.commonpath([path.parent for path in paths.values()])
    placed, uses = [], Counter[str]()
    for source in sources:
        if source in paths:
            source = replace(source, place=_without_suffix(PurePosixPath(paths[source].relative_to(common).as_posix())))
        name = source.place.name
        while uses[_folded(source)]:
            uses[_folded(source)] += 1
            source = replace(source, place=source.place.with_name(f"{name}~{uses[_folded(source)]}"))
        uses[_folded(source)] += 1
        placed.append(source)
    return placed


def _folded(source: Source) -> str:
    return str(source.place).casefold()  # some file systems ignore case
