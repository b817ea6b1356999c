"""Reads the files of `grammars/`."""

from __future__ import annotations

from functools import cache
from importlib.resources import files
from pathlib import Path


def grammar_text(name: str) -> str:
    packaged = files("ccgconv") / "grammars" / name
    # A wheel has the folder inside the package; a checkout has it beside the package.
    source = packaged if packaged.is_file() else Path(__file__).parents[2] / "grammars" / name
    return source.read_text(encoding="utf-8")


def table_sections(text: str) -> dict[str, list[list[str]]]:
    """A table's rows, split at white space, under each `[heading]`. Lines that start with `#` are comments."""
    sections: dict[str, list[list[str]]] = {"": []}
    rows = sections[""]
    for line in text.splitlines():
        if line.startswith("["):
            rows = sections.setdefault(line.strip("[] "), [])
        elif line.strip() and not line.startswith("#"):
            rows.append(line.split())
    return sections


@cache
def grammar_sections(name: str) -> dict[str, list[list[str]]]:
    return table_sections(grammar_text(name))


def grammar_rows(name: str) -> list[list[str]]:
    """The rows of a table that has no headings."""
    return grammar_sections(name)[""]


@cache
def word_class(name: str) -> frozenset[str]:
    """A section of `grammars/word_classes.txt`."""
    return frozenset(word for row in grammar_sections("word_classes.txt")[name] for word in row)
