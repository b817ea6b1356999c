"""The text of a table: rows of fields under `[headings]`, and comments."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError

NO_HEADING = ""
LANGUAGE_FOLDER = "languages/"
LANGUAGE_CODE = "[a-z]{2,8}"
_WHOLE = "@whole"
_REMOVAL = "-"


class Row(NamedTuple):
    fields: tuple[str, ...]
    file: str
    """The name of one of ccgconv's own tables, or the path of a user's."""
    line: int

    def mistake(self, problem: str) -> InputError:
        return InputError(codes.BAD_TABLE, problem, self.line, self.file)


@dataclass(slots=True)
class Section:
    heading: Row
    """Its one field is the heading."""
    rows: list[Row] = field(default_factory=list)
    removals: list[Row] = field(default_factory=list)
    """The rows that start with a minus sign, without it."""


@dataclass(slots=True)
class Table:
    sections: dict[str, Section]
    is_whole: bool = False
    """Whether its sections replace ccgconv's own. If not, they add to them."""
    path: str = ""
    checksum: str = ""
    """Where a user's table was read, and the SHA-256 of that file."""


def read_table(text: str, file: str) -> Table:
    """Raises `InputError` for a heading that is not closed. What the fields must be is for `layouts` to say."""
    section = Section(Row((NO_HEADING,), file, 1))
    table = Table({NO_HEADING: section})
    for number, line in enumerate(text.split("\n"), 1):
        fields = tuple(line.split())
        if not fields or fields[0].startswith("#"):
            continue
        if fields[0].startswith(_WHOLE):
            table.is_whole = True
        elif fields[0].startswith("["):
            heading = Row((" ".join(fields).strip("[] "),), file, number)
            if not fields[-1].endswith("]"):
                raise heading.mistake("a heading ends in ], and has a line to itself")
            section = table.sections.setdefault(heading.fields[0], Section(heading))
        elif fields[0] == _REMOVAL:
            section.removals.append(Row(fields[1:], file, number))
        else:
            section.rows.append(Row(fields, file, number))
    return table


def shipped_text(name: str) -> str:
    """A language that has no file has an empty table."""
    is_missing = name.startswith(LANGUAGE_FOLDER) and name not in shipped_languages()
    return "" if is_missing else _shipped(name).read_text(encoding="utf-8")


@cache
def shipped_languages() -> tuple[str, ...]:
    """The names of their tables."""
    names = (path.name for path in _shipped(LANGUAGE_FOLDER).iterdir())
    return tuple(sorted(LANGUAGE_FOLDER + name for name in names if name.endswith(".txt")))


def _shipped(name: str) -> Traversable:
    packaged = files("ccgconv") / "grammars"
    # A wheel has the folder inside the package; a checkout has it beside the package.
    return (packaged if packaged.is_dir() else Path(__file__).parents[3] / "grammars") / name
