"""Takes treebank labels apart, and maps unusual ones to those of `grammars/labels.txt`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from sys import intern

from ccgconv.core.tables.lookup import entries, name_of_entry

_TABLE = "labels.txt"
_PARTS = re.compile(r"([-=])([^-=]+)")


@cache
def punctuation_atoms() -> Mapping[str, str]:
    """The category of each tag of punctuation."""
    atoms = {tag: intern(atom) for tag, atom in name_of_entry(_TABLE, "punctuation").items()}
    return {**atoms, "LQU": "LQU", "RQU": "RQU"}


def tag_of_mark() -> Mapping[str, str]:
    return name_of_entry(_TABLE, "marks")


@cache
def word_tags() -> dict[str, str]:
    """Each with its interned spelling. All labels are interned, since the rules compare them so often."""
    return {tag: intern(tag) for tag in entries(_TABLE, "tags").difference(punctuation_atoms(), {"-NONE-", "CODE"})}


@cache
def adverbial_tags() -> frozenset[str]:
    return entries("complement_rules.txt", "adverbial tags")


@dataclass(frozen=True, slots=True)
class Label:
    """`NP-SBJ=1-3` has the name NP, the tag SBJ, the index 3 and the gap index 1."""

    name: str
    tags: frozenset[str]
    number: str
    gap_number: str
    written: str
    """The name as the tree has it."""
    is_known: bool


def _split(text: str) -> tuple[str, frozenset[str], str, str]:
    if text in punctuation_atoms() or text == "-NONE-":
        return text, frozenset(), "", ""
    name = re.split("[-=|]", text, maxsplit=1)[0]
    parts = _PARTS.findall(text)
    numbers = {sign: part for sign, part in parts if part.isdigit()}
    return (
        name,
        frozenset(intern(part) for _, part in parts if not part.isdigit()),
        numbers.get("-", ""),
        numbers.get("=", ""),
    )


@lru_cache(maxsize=10_000)
def phrase_label(text: str) -> Label:
    """An unknown phrase is read as a fragment."""
    name, tags, number, gap_number = _split(text)
    known = name if name in entries(_TABLE, "phrases") else "FRAG" if not name else None
    known = name_of_entry(_TABLE, "phrase aliases").get(name, known)
    guess = name_of_entry(_TABLE, "tags as phrases").get(name, "FRAG")
    return Label(intern(known or guess), tags, number, gap_number, name, known is not None)


@lru_cache(maxsize=10_000)
def word_label(text: str) -> Label:
    """An unknown tag is read as a noun's."""
    name, tags, number, gap_number = _split(text)
    known = name in entries(_TABLE, "tags") or name in punctuation_atoms() or name in ("-NONE-", "CODE")
    guess = name_of_entry(_TABLE, "tag aliases").get(name, "NN")
    return Label(intern(name if known else guess), tags, number, gap_number, name, known)
