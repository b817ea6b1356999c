"""Takes treebank labels apart, and maps unusual ones to those of `grammars/labels.txt`."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from ccgconv.core.grammar_files import grammar_sections

_TABLE = grammar_sections("labels.txt")


def _aliases(section: str) -> dict[str, str]:
    return {alias: name for name, *aliases in _TABLE[section] for alias in aliases}


_PHRASES = {label: label for label in chain(*_TABLE["phrases"])} | _aliases("phrase aliases") | {"": "FRAG"}
_TAGS = {tag: tag for tag in chain(*_TABLE["tags"])}
_ODD_PHRASES, _ODD_TAGS = _aliases("tags as phrases"), _aliases("tag aliases")
PUNCTUATION_ATOMS = _aliases("punctuation") | {"LQU": "LQU", "RQU": "RQU"}
TAG_OF_MARK = _aliases("marks")
WORD_TAGS = frozenset(_TAGS.keys() - PUNCTUATION_ATOMS.keys() - {"-NONE-", "CODE"})

ADVERBIAL_TAGS = frozenset(chain(*grammar_sections("complement_rules.txt")["adverbial tags"]))

_PARTS = re.compile(r"([-=])([^-=]+)")


class Label(NamedTuple):
    """`NP-SBJ=1-3` has the name NP, the tag SBJ, the index 3 and the gap index 1."""

    name: str
    tags: frozenset[str]
    number: str
    gap_number: str
    written: str
    """The name as the tree has it."""
    is_known: bool


def _split(text: str) -> tuple[str, frozenset[str], str, str]:
    if text in PUNCTUATION_ATOMS or text == "-NONE-":
        return text, frozenset(), "", ""
    name = re.split("[-=|]", text, maxsplit=1)[0]
    parts = _PARTS.findall(text)
    numbers = {sign: part for sign, part in parts if part.isdigit()}
    return (
        name,
        frozenset(part for _, part in parts if not part.isdigit()),
        numbers.get("-", ""),
        numbers.get("=", ""),
    )


@lru_cache(maxsize=10_000)
def phrase_label(text: str) -> Label:
    """An unknown phrase is read as a fragment."""
    name, tags, number, gap_number = _split(text)
    known = _PHRASES.get(name)
    return Label(known or _ODD_PHRASES.get(name, "FRAG"), tags, number, gap_number, name, known is not None)


@lru_cache(maxsize=10_000)
def word_label(text: str) -> Label:
    """An unknown tag is read as a noun's."""
    name, tags, number, gap_number = _split(text)
    known = name in _TAGS or name in PUNCTUATION_ATOMS or name in ("-NONE-", "CODE")
    return Label(name if known else _ODD_TAGS.get(name, "NN"), tags, number, gap_number, name, known)
