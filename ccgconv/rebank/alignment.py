"""Lays a treebank tree over the words of a derivation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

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
    whole_label: str = ""

    @property
    def function_tags(self) -> list[str]:
        return re.split("[-=]", self.whole_label)[1:]


def align(tree: Tree, words: Sequence[str], dropped: list[tuple[int, Tree]] | None = None) -> Phrase:
    """The tree without what the bank dropped: null elements, quotes and markup. Raises `AnalysisError`.

    `dropped` gets each word of the text that the bank lacks, with the number of the bank's words before it.
    """
    position, length = 0, len(words)

    def copy(node: Tree, is_markup: bool) -> Phrase:
        nonlocal position
        label, start = _name(node.label), position
        is_markup = is_markup or label == "CODE"
        if node.word is None:
            parts = [part for child in node.children if (part := copy(child, is_markup)).end > part.start]
            return Phrase(label, start, position, parts, node.label)
        if label != "-NONE-":
            word = words[position] if position < length else ""
            if word == node.word or _spelling(word) == _spelling(node.word):
                position += 1
            elif not is_markup and any(map(str.isalnum, node.word)) and not node.word.startswith("-NONE- "):
                raise _difference(position, node.word, word)
            elif dropped is not None:
                dropped.append((position, node))
        return Phrase(label, start, position, [])

    root = copy(tree, False)
    if position < len(words):
        raise _difference(position, "", words[position])
    return root


@lru_cache(maxsize=10_000)
def _name(label: str) -> str:
    return found[0] if (found := _LABEL.match(label)) else ""


def _spelling(word: str) -> str:
    """Banks differ in their escapes, and in their names for brackets."""
    return _BRACKET.sub(r"-\1RB-", as_token(word)).translate(_BRACKET_NAMES)


def _difference(position: int, in_tree: str, in_bank: str) -> AnalysisError:
    message = f"word {position + 1} is {in_bank or 'missing'} in the bank, but {in_tree or 'missing'} in the tree"
    return AnalysisError(codes.WORDS_DIFFER, message, "align")
