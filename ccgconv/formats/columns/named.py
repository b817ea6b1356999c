"""Puts columns that are known by name into CoNLL-U's order."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.formats.record import Record

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
_OTHER_NAMES = {
    **{"WORD": "FORM", "TOKEN": "FORM", "CPOSTAG": "UPOS", "UPOSTAG": "UPOS"},
    **{"POSTAG": "XPOS", "XPOSTAG": "XPOS", "POS": "XPOS", "FEAT": "FEATS"},
}


def column_names(names: Sequence[str], line: int) -> list[str]:
    """The names as CoNLL-U has them. Raises `InputError` if the words have no column."""
    usual = [_OTHER_NAMES.get(name.upper(), name.upper()) for name in names]
    if "FORM" not in usual:
        raise InputError(codes.BAD_COLUMNS, "the names of the columns lack FORM", line)
    return usual


def in_ten_columns(record: Record, names: Sequence[str], may_have_more: bool = False) -> Record:
    """A column that the file lacks is blank, except ID, which is counted."""
    lines, words = [], 0
    for number, line in enumerate(record.text.removesuffix("\n").split("\n"), record.line):
        if line.strip() and not line.lstrip().startswith("#"):
            cells = line.strip().split("\t" if "\t" in line.strip() else None)
            if len(cells) < len(names) or (len(cells) > len(names) and not may_have_more):
                message = f"the line has {len(cells)} columns, not {len(names)}"
                return record._replace(line=number, fault=(codes.BAD_COLUMNS, message))
            words += 1
            named = {"ID": str(words), **dict(zip(names, cells, strict=False))}
            line = "\t".join(named.get(column, "_") for column in COLUMNS)
        lines.append(line + "\n")
    return record._replace(text="".join(lines))
