"""A scheme says what a treebank's labels and tags mean. `grammars/schemes/` has those that ship."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from itertools import chain

from ccgconv.converters.arcs.older_labels import modern_label
from ccgconv.converters.arcs.surface_syntax import is_sud_label
from ccgconv.core import codes
from ccgconv.core.categories.category import Atom
from ccgconv.core.dependency_tree import Token
from ccgconv.core.errors import InputError
from ccgconv.core.tables.files import read_table, shipped_text
from ccgconv.core.tables.layouts import SCHEME, check_table
from ccgconv.core.tables.lookup import changed_tables, sections

SHIPPED = ("paninian", "ud")

# Sections that say what a label is, and sections that add something to that.
KINDS = (
    "arguments",
    "adjuncts",
    "punctuation",
    "markers",
    "conjuncts of a conjunction",
    "conjuncts of the first",
    "conjunctions",
    "copulas",
)
_PROPERTIES = (
    "subjects",
    "postpositions",
    "parts of a postposition",
    "clause level",
    "inside a chunk",
    "relative clauses",
)
_ATOM = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True)
class Scheme:
    """The text of a scheme file. Raises `InputError` if it is malformed."""

    name: str
    text: str

    def __post_init__(self) -> None:
        try:
            check_table(read_table(self.text, self.name), SCHEME)
        except InputError as error:
            raise InputError(codes.BAD_SCHEME, error.message, error.line, self.name) from None
        if not self.entries("arguments"):
            raise InputError(codes.BAD_SCHEME, "the scheme lists no [arguments]", file=self.name)

    def rows(self, section: str) -> list[list[str]]:
        return _sections(self.text).get(section, [])

    def entries(self, section: str) -> frozenset[str]:
        return _entries(self.text, section)

    def classes(self, label: str) -> frozenset[str]:
        """The sections that list the label. It is in at most one of `KINDS`, and in none if it is unknown."""
        return _classes(self.text, label)

    @property
    def is_universal(self) -> bool:
        """Whether it is the shipped scheme for Universal Dependencies, which reads their older labels too."""
        return self.name == "ud"

    def knows(self, label: str) -> bool:
        if not self.is_universal:
            return bool(self.classes(label))
        return is_sud_label(label) or bool(self.classes(modern_label(label)))

    def atom(self, token: Token, dependant_labels: Iterable[str] = ()) -> Atom:
        """The category of the token's phrase as an argument."""
        for atom, *subjects in self.rows("clauses"):
            if any(label.partition(":")[0] in subjects for label in dependant_labels):
                return Atom(atom)
        chunk = token.chunk if self.entries("chunk tags as atoms") == {"yes"} else ""
        return _atom(self.text, chunk, token.coarse_tag, token.tag)

    def is_verb(self, token: Token) -> bool:
        return not self.entries("verbs").isdisjoint((token.tag, token.coarse_tag))

    def is_relative(self, token: Token) -> bool:
        words = self.entries("relative words")
        features = (f"{key}={value}" for key, values in token.features.items() for value in values.split(","))
        return token.lemma in words or token.word in words or not words.isdisjoint(features)


@cache
def shipped_scheme(name: str) -> Scheme:
    """With any changes that the grammar in use makes to it."""
    table = f"schemes/{name}.txt"
    if table not in changed_tables():
        return Scheme(name, shipped_text(table))
    lines = []
    for heading, section in sections(table).items():
        lines += [f"[{heading}]", *(" ".join(row.fields) for row in section.rows)] if heading else []
    return Scheme(name, "\n".join(lines))


def best_scheme(labels: Iterable[str]) -> Scheme:
    """The shipped scheme that knows most of the labels."""
    counts = Counter(labels)
    return max(
        map(shipped_scheme, SHIPPED), key=lambda scheme: sum(n for label, n in counts.items() if scheme.knows(label))
    )


@cache
def _sections(text: str) -> dict[str, list[list[str]]]:
    return {heading: [list(row.fields) for row in part.rows] for heading, part in read_table(text, "").sections.items()}


@cache
def _entries(text: str, section: str) -> frozenset[str]:
    return frozenset(chain(*_sections(text).get(section, [])))


@lru_cache(maxsize=10_000)
def _classes(text: str, label: str) -> frozenset[str]:
    label = label.replace("__", "-").lower()

    def listing(sections: Iterable[str], name: str, is_exact: bool) -> list[str]:
        def lists(entry: str) -> bool:
            return entry.lower() == name if is_exact else fnmatchcase(name, entry.lower())

        return [key for key in sections if any(lists(entry.replace("__", "-")) for entry in _entries(text, key))]

    names = (label, label.partition(":")[0])
    kinds = [kind for name in names for is_exact in (True, False) for kind in listing(KINDS, name, is_exact)]
    return frozenset(chain(kinds[:1], *(listing(_PROPERTIES, name, False) for name in names)))


@lru_cache(maxsize=10_000)
def _atom(text: str, chunk: str, *tags: str) -> Atom:
    if names := _ATOM.findall(chunk):
        return Atom(names[-1])  # NULL__VGF2 is a VGF
    for atom, *patterns in _sections(text).get("atoms", []):
        if any(fnmatchcase(tag, pattern) for tag in tags for pattern in patterns):
            return Atom(atom)
    return Atom("X")
