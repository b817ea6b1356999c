"""Tells formats, and styles of annotation, apart by their content."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal

TREES = "bracketed trees"
UNTAGGED_TREES = "trees with no part-of-speech tags"
AUTO = "AUTO derivations"
PARG = "PARG dependencies"
DEPENDENCY_TREES = "dependency trees"

_SIGNS = (
    (AUTO, re.compile(r"ID=|\(<[TL] ")),
    (PARG, re.compile(r"<s id=")),
    (DEPENDENCY_TREES, re.compile(r"1(-[0-9]+)?(\t[^\t]+){6}|1( +\S+){5} +[0-9]+ |<Sentence|<document")),
    (TREES, re.compile(r"\(\s*([A-Z][^\s()]*\s*)?(\(|$)|\([A-Z]{2,}\S* [^\s()]+\)\s*$")),
)

_ENOUGH = 100_000
_WORDS_UNDER_A_PHRASE = re.compile(r"\((?:NP|VP|PP|ADJP)(?:[-=][^\s()]*)?\s+[^\s()]")
_TAGGED_WORD = re.compile(r"\((?:NN|VB|JJ|RB|DT|IN\b|PRP|CD|MD|CC|TO\b|UH)\S*\s+[^\s()]")

_CLAUSE = re.compile(r"\(S(?:INV|Q|BARQ?)?[\s=-]")
_FUNCTION_TAG = re.compile(r"\([A-Z]+-[A-Z]{3}\b")
# What would have a null element, besides an embedded clause: a wh-phrase, a participle, a missing subject.
_NEEDS_NULL = re.compile(r"\(WH|\(VP\s+\(VBN|\(S\s+\(VP")


def guess_format(lines: Sequence[str]) -> str | None:
    """The format of the first line that shows one."""
    for line in lines:
        for name, sign in _SIGNS:
            if sign.match(line.strip()):
                return UNTAGGED_TREES if name == TREES and _lacks_tags("".join(lines)[:_ENOUGH]) else name
    return None


def _lacks_tags(text: str) -> bool:
    """Words stand directly under phrases, as in the Treebank's .prd files, and none under a tag."""
    return bool(_WORDS_UNDER_A_PHRASE.search(text)) and not _TAGGED_WORD.search(text)


def missing_annotation(trees: Sequence[str]) -> Literal["none", "traces", "all"]:
    """What these bracketed trees lack: nothing, their null elements, or their function tags as well.

    Simple sentences have no null elements in any treebank, so their absence counts only where one is due.
    """
    if any("-NONE-" in tree for tree in trees):
        return "none"
    if not any(map(_FUNCTION_TAG.search, trees)) and any(map(_CLAUSE.search, trees)):
        return "all"
    return "traces" if any(_NEEDS_NULL.search(tree) or len(_CLAUSE.findall(tree)) > 1 for tree in trees) else "none"
