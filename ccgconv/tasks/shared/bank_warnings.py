"""Reads what a bank's folder says of its sentences: `warnings.tsv`, `failures.tsv` and `review.tsv`."""

from __future__ import annotations

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path, PurePath, PurePosixPath, PureWindowsPath
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import ARCHIVE_SUFFIX, is_folder, names_in, open_file
from ccgconv.corpus.folder.contents import contents_of
from ccgconv.corpus.output import Show
from ccgconv.corpus.report import Notice
from ccgconv.corpus.sources import without_suffix
from ccgconv.formats.cells import from_cell
from ccgconv.formats.text import read_lines
from ccgconv.tasks.shared.bank_links import possible_bank_folders

_FAILURES = "failures.tsv"
# For each table, the columns that say what is wrong.
_TABLES = {_FAILURES: ("code", "message"), "warnings.tsv": ("code", "message"), "review.tsv": ("cause", "words")}


class Row(NamedTuple):
    source: PurePath
    """The file that the sentence was made from."""
    text: str
    place: str
    """That file and the line, as the table has them."""


class BankWarnings:
    def __init__(self, names: Sequence[str], show: Show) -> None:
        """`names` are a command's inputs. A table that cannot be read is shown as a warning."""
        self._rows: dict[Path, dict[str, list[Row]]] = {}
        self._failures: dict[Path, dict[str, list[Row]]] = {}
        self._names = [Path(name).absolute() for name in names]
        for folder in dict.fromkeys(folder for name in names for folder in _bank_folders(name)):
            self._rows[folder], self._failures[folder] = defaultdict(list), defaultdict(list)
            for table, columns in _TABLES.items():
                try:
                    for id, row in _read(folder / table, columns):
                        (self._failures if table == _FAILURES else self._rows)[folder][id].append(row)
                except InputError as error:
                    message = f"{error.message}, so some warnings are not shown"
                    show(Notice(str(folder / table), error.line, "", "show", error.code, message, "warning"))

    def in_file(self, path: Path | None, ids: Iterable[str]) -> dict[str, list[str]]:
        """Those of some sentences of the AUTO file at `path`. A sentence with none may be left out."""
        if path is None:
            return {}
        path = path.absolute()
        folder = next((folder for folder in path.parents if folder in self._rows), None)
        if folder is None:
            return {}
        # Files of two folders can share a stem, and so their IDs. The bank mirrors those folders.
        inner = path.parent.relative_to(folder).parts[1:]
        rows = self._rows[folder]
        return {
            id: [row.text for row in rows[id] if row.source.parts[-1 - len(inner) : -1] == inner]
            for id in ids
            if id in rows
        }

    def failures(self) -> Iterator[tuple[str, list[Row]]]:
        """The IDs that the named banks, or the named parts of them, lack, each with the reasons."""
        for folder, failures in self._failures.items():
            for id, rows in failures.items():
                if id and any(_would_hold(name, folder, rows[0].source) for name in self._names):
                    yield id, rows


def _would_hold(name: Path, bank: Path, source: PurePath) -> bool:
    """Whether the derivations of a source file belong in what `name` names. A bank mirrors its source's folders."""
    if (bank / "AUTO").is_relative_to(name):
        return True
    if not name.is_relative_to(bank / "AUTO"):
        return False
    part = name.relative_to(bank / "AUTO").as_posix().removesuffix(".auto")
    return f"/{part}/" in f"/{without_suffix(PurePosixPath(source.as_posix()))}/"


def _bank_folders(name: str) -> Iterator[Path]:
    """The bank that `name` is or lies in, and any banks just inside it."""
    folders = possible_bank_folders(name)
    with suppress(OSError, InputError):  # reading the bank will report it
        yield from (folder for folder in folders if is_folder(folder / "AUTO"))
        for outer in filter(is_folder, folders[:1]):
            inner = (outer / entry for entry in sorted(names_in(outer)) if not ARCHIVE_SUFFIX.search(entry))
            yield from (folder for folder in inner if contents_of(folder).is_ours and is_folder(folder / "AUTO"))


def _read(path: Path, columns: Sequence[str]) -> Iterator[tuple[str, Row]]:
    """Raises `InputError`."""
    try:
        with open_file(path) as stream:
            for line, cells in _rows(read_lines(stream)):
                if missing := [column for column in ("file", "id", *columns) if column not in cells]:
                    raise InputError(codes.BAD_COLUMNS, f"the column {missing[0]} is missing", line)
                source = PureWindowsPath(cells["file"])  # such a path takes either kind of slash
                place = ":".join(filter(None, (cells["file"], cells.get("line"))))
                yield cells["id"], Row(source, ": ".join(cells[column] for column in columns), place)
    except FileNotFoundError:
        return
    except (OSError, csv.Error) as error:
        raise InputError(codes.UNREADABLE_FILE, str(getattr(error, "strerror", error))) from None


def _rows(lines: Iterator[str]) -> Iterator[tuple[int, dict[str, str]]]:
    """Each with its line. A reviewer may have saved the table from a spreadsheet, with its separators and quotes."""
    heading = next(lines, "")
    table = csv.reader(chain([heading], lines), delimiter=max("\t;,", key=heading.count))
    names = [name.strip().lower() for name in next(table)]
    for cells in table:
        if "".join(cells).strip():
            yield table.line_num, dict(zip(names, map(from_cell, cells), strict=False))
