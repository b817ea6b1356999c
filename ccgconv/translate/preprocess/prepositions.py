"""Prepositions of more than one word, and runs of prepositional phrases."""

from __future__ import annotations

from ccgconv.core.penn_tags import PARTICIPLES, PREPOSITIONS
from ccgconv.translate import words
from ccgconv.translate.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.translate.work import Work


def group_bare_phrase(node: Node, work: Work) -> None:
    """(SBAR in part because (S ...))  =>  (SBAR (PP in (NP part)) because (S ...))"""
    if len(node.children) > 3:
        first, noun, following = node.children[:3]
        if (first.label, noun.label, following.label) == ("IN", "NN", "IN") and not first.role and noun.word:
            first.role = HEAD
            node.children[1] = Node("NP", [Node("N", [noun.playing(HEAD)], HEAD)], COMPLEMENT)
            if following.spelling in words.PARTITIVE:  # "in front of": the noun has the rest as its modifier
                node.group(2, len(node.children), "PP", ADJUNCT)
                node.group(1, 3, "NP", COMPLEMENT).children[0].role = HEAD
            else:
                node.group(0, 2, "PP", ADJUNCT)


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
