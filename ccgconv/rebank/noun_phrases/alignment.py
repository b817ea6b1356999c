"""Lays a treebank tree over the words of a derivation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ccgconv.core import codes
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import AnalysisError
from ccgconv.core.tree import Tree

_LABEL = re.compile(r"-[A-Z]+-|.[^-=|]*|")
_BRACKET = re.compile(r"-([LR])[RCS]B-")
_BRACKET_NAMES = str.maketrans({"[": "-LRB-", "{": "-LRB-", "]": "-RRB-", "}": "-RRB-", "\\": ""})


@dataclass(eq=False, slots=True)
class Phrase:
    """A node of the tree, over the derivation's words from `start` up to `end`. A word's label is its tag."""

    label: str
    start: int
    end: int
    children: list[Phrase] = field(default_factory=list)


def align(tree: Tree, words: Sequence[str]) -> Phrase:
    """The tree without what the bank dropped: null elements, quotes and markup. Raises `AnalysisError`."""
    position = 0

    def copy(node: Tree, is_markup: bool) -> Phrase:
        nonlocal position
        found = _LABEL.match(node.label)
        phrase = Phrase(found[0] if found else "", position, position)
        is_markup = is_markup or phrase.label == "CODE"
        if node.word is None:
            phrase.children = [part for child in node.children if (part := copy(child, is_markup)).end > part.start]
        elif phrase.label != "-NONE-":
            word = words[position] if position < len(words) else ""
            if word == node.word or _spelling(word) == _spelling(node.word):
                position += 1
            elif not is_markup and any(map(str.isalnum, node.word)) and not node.word.startswith("-NONE- "):
                raise _difference(position, node.word, word)
        phrase.end = position
        return phrase

    root = copy(tree, False)
    if position < len(words):
        raise _difference(position, "", words[position])
    return root


def _spelling(word: str) -> str:
    """Banks differ in their escapes, and in their names for brackets."""
    return _BRACKET.sub(r"-\1RB-", as_token(word)).translate(_BRACKET_NAMES)


def _difference(position: int, in_tree: str, in_bank: str) -> AnalysisError:
    message = f"word {position + 1} is {in_bank or 'missing'} in the bank, but {in_tree or 'missing'} in the tree"
    return AnalysisError(codes.WORDS_DIFFER, message, "align")
