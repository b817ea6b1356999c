"""Tells formats apart by their content."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ccgconv.formats.table import (
    DEPENDENCY_FORMATS,
    DEPENDENCY_LIST_FORMATS,
    DERIVATION_FORMATS,
    REFUSALS,
    STANZA,
    TREE_FORMATS,
    WORD_LINE_FORMATS,
    recognised,
    start_of,
)

TREES = "bracketed trees"
UNTAGGED_TREES = "trees with no part-of-speech tags"
AUTO = "AUTO derivations"
PARG = "PARG dependencies"
DEPENDENCY_TREES = "dependency trees"
ENTITIES = "entity tags"
RELATIONS = "grammatical relations"
TAGGED_TEXT = "word|POS lines"
TEXT = "tokenised text"

_TABLE = (
    (AUTO, DERIVATION_FORMATS),
    (PARG, DEPENDENCY_LIST_FORMATS),
    (TAGGED_TEXT, WORD_LINE_FORMATS),
    (DEPENDENCY_TREES, DEPENDENCY_FORMATS),
    (TREES, TREE_FORMATS),
)

_SIGNS = (
    (AUTO, re.compile(r"ID=|\(<[TL] ")),
    (PARG, re.compile(r"<s id=")),
    (DEPENDENCY_TREES, re.compile(r"1(-[0-9]+)?(\t[^\t]+){6}|1( +\S+){5} +[0-9]+ |<Sentence|<document")),
    (TREES, re.compile(r"\(\s*([A-Z][^\s()]*\s*)?(\(|$)|\([A-Z]{2,}\S* [^\s()]+\)\s*$")),
    (
        TREES,
        re.compile(r"(?!#)(\([0-9]+\))?[^()]{1,80}\(\s*([A-Z][^\s()]*\s*)?(\([A-Z][^\s()]*\s*)+ [^\s()]+\)"),
    ),  # after a score
    (TREES, re.compile(r"\((root|top|s1?|sbarq|sq|sinv|frag|np)\s*\([a-z]")),
)

_RELATION = re.compile(r"\((ncsubj|ncmod|dobj|det|aux|conj|xcomp|passive) ")
_COMMENT = re.compile(r"#(?![\t|])")
_ENTITY_LINE = re.compile(r"[^\t]+\t(O|[BI]-\S+)")
_TAGGED_LINE = re.compile(r"[^\s|]++\|\S++( +[^\s|]++\|\S++)*")
_ENOUGH = 100_000
_WORDS_UNDER_A_PHRASE = re.compile(r"\((?:NP|VP|PP|ADJP)(?:[-=][^\s()]*)?\s+[^\s()]")
_TAGGED_WORD = re.compile(r"\((?:NN|VB|JJ|RB|DT|IN\b|PRP|CD|MD|CC|TO\b|UH)\S*\s+[^\s()]")


def guess_format(lines: Sequence[str]) -> str | None:
    """What the file holds: by a row of the table, or else by the first line that shows a format."""
    return _by_table(lines) or _by_line(lines)


def format_for_trees(lines: Sequence[str]) -> str | None:
    """For a command that prefers bracketed trees, where a file such as Stanza's has dependency trees too."""
    return TREES if _has_constituency(start_of(lines)) else guess_format(lines)


def _has_constituency(start: str) -> bool:
    return recognised(TREE_FORMATS, start) is STANZA


def _by_table(lines: Sequence[str]) -> str | None:
    start = start_of(lines)
    if refusal := next((refusal for refusal in REFUSALS if re.match(refusal.sign, start)), None):
        return refusal.name
    if start[:1] == "(":  # the commonest case, which no other content starts with
        return TREES if recognised(TREE_FORMATS, start) else None
    if _has_constituency(start):
        return DEPENDENCY_TREES
    return next((content for content, formats in _TABLE if recognised(formats, start)), None)


def _by_line(lines: Sequence[str]) -> str | None:
    for line in lines:
        for name, sign in _SIGNS:
            if sign.match(line.strip()):
                return UNTAGGED_TREES if name == TREES and _lacks_tags("".join(lines)[:_ENOUGH]) else name
    return None


def format_of_start(lines: Sequence[str]) -> str | None:
    """For input that may be plain text, in which a later line can look like anything: only the first line counts."""
    first = next((at for at, line in enumerate(lines) if line.strip() and not _COMMENT.match(line)), len(lines))
    start = lines[first : first + 1]
    if start and _ENTITY_LINE.fullmatch(start[0].rstrip()):
        return ENTITIES
    return _by_table(lines) or (_by_line(lines[first:]) if _by_line(start) and not _is_tagged_text(start) else None)


def format_of_annotated(lines: Sequence[str]) -> str | None:
    """For input that must be more than plain text. None if it is blank."""
    if any(map(_RELATION.match, lines)):
        return RELATIONS
    if _is_tagged_text(lines):
        return TAGGED_TEXT
    return guess_format(lines) or (TEXT if any(line.strip() and not _COMMENT.match(line) for line in lines) else None)


def format_of_lexical(lines: Sequence[str]) -> str | None:
    """For input that need only have words and their categories."""
    return TAGGED_TEXT if _is_tagged_text(lines) else guess_format(lines)


def _is_tagged_text(lines: Sequence[str]) -> bool:
    return bool(_TAGGED_LINE.fullmatch(next((line.strip() for line in lines if line.strip()), "")))


def _lacks_tags(text: str) -> bool:
    """Words stand directly under phrases, as in the Treebank's .prd files, and none under a tag."""
    return bool(_WORDS_UNDER_A_PHRASE.search(text)) and not _TAGGED_WORD.search(text)
