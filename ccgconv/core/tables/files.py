"""The text of a table: rows of fields under `[headings]`, and comments."""

from __future__ import annotations

from dataclasses import dataclass, field
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError

NO_HEADING = ""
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
    packaged = files("ccgconv") / "grammars" / name
    # A wheel has the folder inside the package; a checkout has it beside the package.
    source = packaged if packaged.is_file() else Path(__file__).parents[3] / "grammars" / name
    return source.read_text(encoding="utf-8")
