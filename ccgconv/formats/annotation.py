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
_PLAIN_SUBJECT = re.compile(r"\(NP\s[^-]{0,200}?\)\s*\(VP\s+\((?:VB[DZP]|MD)")
_TAGGED_PP = re.compile(r"\(PP-[A-Z]")


class _Kind(NamedTuple):
    tags: tuple[str, ...]
    phrase: str
    """How the phrases start whose number shows how many such tags are due."""
    enough: int
    """A treebank with this kind has at least one such tag for so many of those phrases."""


_KINDS = {
    SUBJECTS: _Kind(("-SBJ",), "(VP", 8),
    PREDICATES: _Kind(("-PRD",), "(ADJP", 12),
    ADVERBIALS: _Kind(("-TMP", "-ADV"), "(ADVP", 12),
    PURPOSES: _Kind(("-PRP",), "(VP (TO", 20),
    PLACES: _Kind(("-LOC",), "(PP", 70),
    COMPLEMENTS: _Kind(("-CLR",), "(PP", 40),
}
_SHOW_A_PARSER = 12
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
    if SUBJECTS in missing or (not tags["-SBJ"] and _PLAIN_SUBJECT.search(text)):
        return frozenset(_KINDS)  # no tag is commoner, so a treebank that is sparing with it is thorough in none
    if "(PP" in text and not _TAGGED_PP.search(text):
        missing |= {PLACES, COMPLEMENTS}  # even a short file shows this
    if "-NONE-" not in text and not tags["-CLR"] and phrases["(PP"] >= _SHOW_A_PARSER:
        missing.add(COMPLEMENTS)  # the parsers that write other tags seldom write this one
    return frozenset(missing)
