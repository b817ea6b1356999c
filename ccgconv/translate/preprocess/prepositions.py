"""Prepositions of more than one word."""

from __future__ import annotations

from ccgconv.translate.english import word_class
from ccgconv.translate.node import COMPLEMENT, HEAD, Node
from ccgconv.translate.work import Work

_COMPOUND_HEADS = word_class("compound prepositions")


def nest_compound_preposition(node: Node, work: Work) -> None:
    """(PP because of (NP rain))  =>  (PP because (PP of (NP rain)))"""
    children = node.children
    for position in range(len(children) - 2):
        first, second = children[position : position + 2]
        if second.label in ("IN", "TO") and second.word and not first.role and not second.role:
            if first.word.lower() in _COMPOUND_HEADS or (first.word and first.label in ("VBG", "VBN")):
                first.role = HEAD
                node.group(position + 1, len(children), "PP", COMPLEMENT)
                return
