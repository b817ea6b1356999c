"""Prepositions of more than one word, and runs of prepositional phrases."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import PARTICIPLES, PREPOSITIONS


def separate_path(node: Node, work: Work) -> None:
    """In "from Rome to Paris" the first phrase modifies the second, but three or more each modify the verb.

    (VP went (PP (PP from Rome) (PP by Turin) (PP to Paris)))  =>  (VP went (PP from Rome) (PP by Turin) (PP to Paris))
    """
    for path in node.children[:]:
        if path.label == "PP" and len(path.children) > 2 and all(step.label == "PP" for step in path.children):
            for step in path.children:
                step.tags |= path.tags
            node.splice(path)


def nest_compound_preposition(node: Node, work: Work) -> None:
    """(PP because of (NP rain))  =>  (PP because (PP of (NP rain)))"""
    children = node.children
    for position in range(len(children) - 2):
        first, second = children[position : position + 2]
        if second.label in PREPOSITIONS and second.word and not first.role and not second.role:
            if first.spelling in words.COMPOUND_PREPOSITIONS or (first.word and first.label in PARTICIPLES):
                first.role = HEAD
                node.group(position + 1, len(children), "PP", COMPLEMENT)
                return
