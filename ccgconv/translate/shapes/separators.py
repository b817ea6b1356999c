"""Commas and conjunctions stand between the phrases that they separate, and inside neither."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.core.penn_tags import CLAUSES
from ccgconv.translate import words
from ccgconv.translate.node import PUNCTUATION, Node
from ccgconv.translate.shapes.shape import shape
from ccgconv.translate.work import Work

_MARKS = frozenset({",", ";", ":"})
EDGE_LABELS = _MARKS | {"CC"}
_PHRASES = CLAUSES | {"NP", "NML", "ADJP", "ADVP", "VP", "PP", "SBAR", "UCP", "RRC"}


def lift_separators(parent: Node, phrase: Node) -> None:
    """(NP (NP a tent) (NP , a stove))  =>  (NP (NP a tent) , (NP a stove))"""
    if phrase.label not in _PHRASES:
        return
    while phrase.children[0].label in _MARKS and len(phrase.children) > 1:
        parent.children.insert(parent.children.index(phrase), phrase.children.pop(0))
    while _ends_in_separator(parent, phrase):
        parent.children.insert(parent.children.index(phrase) + 1, phrase.children.pop())


def _ends_in_separator(parent: Node, phrase: Node) -> bool:
    *rest, last = phrase.children
    if last.label not in EDGE_LABELS or not any(child.is_overt() for child in rest):
        return False
    following = parent.after(phrase)
    if last.label == "CC":
        return last.spelling in words.CONJUNCTIONS and any(sister.is_overt() for sister in following)
    closes_a_pair = any(child.word == last.word for child in rest)  # "Mira , the pilot ,"
    return not closes_a_pair or (bool(following) and following[0].label == phrase.label and not following[0].tags)


@shape(within=_PHRASES | {"FRAG"}, left=CLAUSES | _MARKS | {"NP", "VP", "ADJP"}, right=CLAUSES | {"NP", "VP", "ADJP"})
def lift_conjunction(node: Node, work: Work) -> None:
    """(S (S it rained) , (S but we rowed))  =>  (S (S it rained) , but (S we rowed))"""
    for earlier, phrase in pairwise(node.content()):
        if phrase.label != earlier.label or phrase.tags != earlier.tags or len(phrase.children) < 2:
            continue
        first = phrase.children[0]
        if first.label == "CC" and first.spelling in words.CONJUNCTIONS and phrase.children[1].role != PUNCTUATION:
            node.children.insert(node.children.index(phrase), phrase.children.pop(0))
