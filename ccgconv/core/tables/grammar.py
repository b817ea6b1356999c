"""A user's grammar folder: the one loader that checks its tables, and lays them over ccgconv's own."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Mapping
from contextlib import AbstractContextManager
from difflib import get_close_matches
from pathlib import Path

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.tables.files import (
    LANGUAGE_CODE,
    LANGUAGE_FOLDER,
    NO_HEADING,
    Row,
    Section,
    Table,
    read_table,
    shipped_languages,
    shipped_text,
)
from ccgconv.core.tables.layouts import LANGUAGE, LAYOUTS, OTHERS, Layout, check_table
from ccgconv.core.tables.lookup import shipped_table, tables_in_use

TABLE_NAMES = (*LAYOUTS, *shipped_languages())
# The other tables are checked against the labels and the classes that these have.
_READ_FIRST = ("labels.txt", "word_classes.txt")
_LIKENESS_OF_A_MISSPELLING = 0.75


class Grammar:
    """The tables of a folder. Raises `InputError`, with the file and the line, at the first mistake in one."""

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.folder = os.fspath(folder)
        self.warnings: list[InputError] = []
        """What it holds in vain: a file that is no table, or the removal of an entry that is not there."""
        self._tables: dict[str, Table] = {}
        paths = self._paths()
        for name in sorted(paths, key=lambda name: name not in _READ_FIRST):
            self._add(name, paths[name])

    def in_use(self) -> AbstractContextManager[None]:
        """Every stage in this process, and in the workers that it starts, reads these tables until the block ends."""
        return tables_in_use(self._tables)

    def _paths(self) -> dict[str, Path]:
        folder = Path(self.folder)
        if not self.folder or not folder.is_dir():
            problem = "a grammar is a folder of tables, not a file" if folder.is_file() else "there is no such folder"
            raise InputError(codes.BAD_TABLE, problem, file=self.folder)
        paths = {}
        for path in sorted([*folder.glob("*"), *folder.glob("schemes/*"), *folder.glob(f"{LANGUAGE_FOLDER}*")]):
            name = path.relative_to(folder).as_posix()
            if name in LAYOUTS or re.fullmatch(rf"{LANGUAGE_FOLDER}{LANGUAGE_CODE}\.txt", name):
                paths[name] = path
            elif path.suffix.lower() in (".txt", "") and path.is_file() and not path.name.startswith("."):
                self._pass_over(name, path)
        if not paths:
            self._warn("the folder has no table; `ccgconv grammar -o DIR` writes them all", self.folder)
        return paths

    def _pass_over(self, name: str, path: Path) -> None:
        if name.startswith(LANGUAGE_FOLDER):
            problem = "a language's file is named by its code in lower case, as in languages/cy.txt"
            raise InputError(codes.BAD_TABLE, problem, file=str(path))
        stems = {table.removesuffix(".txt"): table for table in TABLE_NAMES}
        stem = name.lower().removesuffix(".txt")
        if close := get_close_matches(stem, stems, 1, _LIKENESS_OF_A_MISSPELLING):
            raise InputError(
                codes.BAD_TABLE, f"no table has this name; did you mean {stems[close[0]]}?", file=str(path)
            )
        if path.suffix:
            self._warn("no table has this name, so the file is not read", str(path))

    def _add(self, name: str, path: Path) -> None:
        data = _bytes_of(path)
        text = _decoded(data, path)
        if text == shipped_text(name):
            return
        own, layouts = read_table(text, str(path)), layouts_of(name)
        sections = self._laid_over(shipped_table(name), own, layouts)
        table = Table(sections, path=str(path), checksum=hashlib.sha256(data).hexdigest())
        self._tables = {**self._tables, name: table}
        with tables_in_use(self._tables):
            check_table(own, layouts)

    def _laid_over(self, shipped: Table, own: Table, layouts: Mapping[str, Layout]) -> dict[str, Section]:
        """A section that the user's table lacks is ccgconv's own, so that a copy outlives a release that adds one."""
        sections = dict(shipped.sections)
        for heading, section in own.sections.items():
            if heading not in layouts:
                continue  # the check reports it
            below = sections.get(heading, Section(section.heading))
            rows = section.rows if own.is_whole else section.rows + below.rows
            for removal in section.removals:
                rows = self._without(removal, rows, layouts[heading], keeps_own=not own.is_whole)
            sections[heading] = Section(section.heading if own.is_whole else below.heading, rows)
        return sections

    def _without(self, removal: Row, rows: list[Row], layout: Layout, keeps_own: bool) -> list[Row]:
        """The entries go from each row that starts as the removal does. If it lists none, the row goes."""
        width = len(removal.fields) if layout.is_one_entry else len(layout.fixed)
        start, unwanted = removal.fields[:width], removal.fields[width:]
        kept, removed = [], set[str]()
        for row in rows:
            is_meant = row.fields[:width] == start and not (layout.is_one_entry and len(row.fields) > width)
            if not is_meant or (keeps_own and row.file == removal.file):
                kept.append(row)
                continue
            removed.update(row.fields)
            rest = tuple(entry for entry in row.fields[width:] if entry not in unwanted)
            if unwanted and (rest or len(row.fields) == width):
                kept.append(row._replace(fields=start + rest))
        if missing := [entry for entry in removal.fields if entry not in removed]:
            self._warn(f"there is no {' '.join(missing)} to remove", removal.file, removal.line)
        return kept

    def _warn(self, problem: str, file: str, line: int | None = None) -> None:
        self.warnings.append(InputError(codes.UNUSED_TABLE, problem, line, file))


def layouts_of(name: str) -> Mapping[str, Layout]:
    """Each heading that the table can have, with its layout."""
    layouts = dict(LANGUAGE if name.startswith(LANGUAGE_FOLDER) else LAYOUTS[name])
    if others := layouts.pop(OTHERS, None):
        return {heading: others for heading in shipped_table(name).sections if heading != NO_HEADING} | layouts
    return layouts


def _bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(codes.BAD_TABLE, f"cannot be read: {error.strerror}", file=str(path)) from None


def _decoded(data: bytes, path: Path) -> str:
    """Editors on Windows write a byte order mark, and some write UTF-16."""
    encoding = "utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(codes.BAD_TABLE, "the text is not UTF-8", line, str(path)) from None
    if "\0" in text:
        raise InputError(codes.BAD_TABLE, "the text is not UTF-8", text.count("\n", 0, text.index("\0")) + 1, str(path))
    return text.replace("\r\n", "\n").replace("\r", "\n")
