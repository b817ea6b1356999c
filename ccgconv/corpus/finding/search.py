"""Finds the input files, and gives each a place in the output."""

from __future__ import annotations

import os
import re
import stat
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path, PurePosixPath

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.folder.change import PLAN, finish_changes_around, folders_around
from ccgconv.corpus.folder.contents import contents_of, version_of
from ccgconv.corpus.sources import InputKind, Source, without_suffix
from ccgconv.formats.table import SNIFFED_LINES
from ccgconv.formats.text import read_lines

_ABOUT_THE_CORPUS = re.compile(r"(readme|licen[cs]e|copying|copyright|notice)\b", re.IGNORECASE)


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
        return
    inputs.open_banks_around(path)
    if stat.S_ISDIR(path.stat().st_mode):
        preferred = kind.preferred if kind.preferred and find_inputs([name], kind.preferred).sources else None
        _search(path, preferred or kind, inputs)
    else:
        inputs.sources.append(Source(path, without_suffix(PurePosixPath(path.name))))


def _unreadable(path: str | Path, error: OSError) -> InputError:
    return InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=str(path))


def _search(folder: Path, kind: InputKind, inputs: Inputs) -> None:
    folder = next((folder / sub for sub in kind.subfolders if (folder / sub).is_dir()), folder)
    before = len(inputs.sources)
    for path in _files_under(folder, set(), inputs):
        if reason := _reason_to_skip(path, kind):
            inputs.skipped.append((str(path), reason))
        else:
            place = without_suffix(PurePosixPath(path.relative_to(folder).as_posix()))
            inputs.sources.append(Source(path, place, is_named=False))
    if len(inputs.sources) == before:
        inputs.errors.append(InputError(codes.NO_INPUT, f"the folder has no files of {kind.format}", file=str(folder)))


def _files_under(folder: Path, seen: set[Path], inputs: Inputs) -> Iterator[Path]:
    """Follows links, as corpora are often put together with them, but never round in a circle."""
    seen.add(folder.resolve())
    inputs.open_banks_around(folder)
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


def _with_distinct_places(sources: list[Source]) -> list[Source]:
    """Where two files would share an output, use their paths from a common folder, and if need be a number."""
    if len({_folded(source) for source in sources}) == len(sources):
        return sources
    paths = {source: Path(os.path.normpath(source.path.absolute())) for source in sources if source.path}
    common = os.path.commonpath([path.parent for path in paths.values()])
    placed, uses = [], Counter[str]()
    for source in sources:
        if source in paths:
            source = replace(source, place=without_suffix(PurePosixPath(paths[source].relative_to(common).as_posix())))
        name = source.place.name
        while uses[_folded(source)]:
            uses[_folded(source)] += 1
            source = replace(source, place=source.place.with_name(f"{name}~{uses[_folded(source)]}"))
        uses[_folded(source)] += 1
        placed.append(source)
    return placed


def _folded(source: Source) -> str:
    return str(source.place).casefold()  # some file systems ignore case
