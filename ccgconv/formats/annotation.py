"""Tells from a file's first trees which of the Penn Treebank's annotation it lacks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Literal, NamedTuple

from ccgconv.core.penn_tags import ADVERBIALS, COMPLEMENTS, PLACES, PREDICATES, PURPOSES, SUBJECTS

_CLAUSE = re.compile(r"\(S(?:INV|Q|BARQ?)?[\s=-]")
_FUNCTION_TAG = re.compile(r"\([A-Z]+-[A-Z]{3}\b")
# What would have a null element, besides an embedded clause: a wh-phrase, a participle, a missing subject.
_NEEDS_NULL = re.compile(r"\(WH|\(VP\s+\(VBN|\(S\s+\(VP")
_TAGGED_PP = re.compile(r"\(PP-[A-Z]")


class _Kind(NamedTuple):
    tags: tuple[str, ...]
    phrase: str
    """How the phrases start whose number shows how many such tags are due."""
    enough: int
    """A treebank with this kind has at least one such tag for so many of those phrases."""


_KINDS = {
    SUBJECTS: _Kind(("-SBJ",), "(VP", 20),
    PREDICATES: _Kind(("-PRD",), "(ADJP", 20),
    ADVERBIALS: _Kind(("-TMP", "-ADV"), "(ADVP", 20),
    PURPOSES: _Kind(("-PRP",), "(VP (TO", 60),
    PLACES: _Kind(("-LOC",), "(PP", 100),
    COMPLEMENTS: _Kind(("-CLR",), "(PP", 40),
}
_TAG_OF_A_KIND = re.compile("|".join(tag for kind in _KINDS.values() for tag in kind.tags))


def missing_annotation(trees: Sequence[str]) -> Literal["none", "traces", "all"]:
    """What these bracketed trees lack: nothing, their null elements, or all their function tags as well.

    Simple sentences have no null elements in any treebank, so their absence counts only where one is due.
    """
    if any("-NONE-" in tree for tree in trees):
        return "none"
    if not any(map(_FUNCTION_TAG.search, trees)) and any(map(_CLAUSE.search, trees)):
        return "all"
    return "traces" if any(_NEEDS_NULL.search(tree) or len(_CLAUSE.findall(tree)) > 1 for tree in trees) else "none"


def missing_tag_kinds(trees: Sequence[str]) -> frozenset[str]:
    """The kinds of function tag that are absent, or too rare to have been put wherever they are due."""
    text = "".join(trees)
    if not _FUNCTION_TAG.search(text) and _CLAUSE.search(text):
        return frozenset(_KINDS)
    tags = Counter(_TAG_OF_A_KIND.findall(text))
    phrases = {phrase: text.count(phrase) for phrase in {kind.phrase for kind in _KINDS.values()}}
    missing = {
        name
        for name, kind in _KINDS.items()
        if sum(tags[tag] for tag in kind.tags) < phrases[kind.phrase] // kind.enough
    }
    if "(PP" in text and not _TAGGED_PP.search(text):
        missing |= {PLACES, COMPLEMENTS}  # even a short file shows this
    return frozenset(missing)
