"""Commas and conjunctions stand between the phrases that they separate, and inside neither."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.explained import explained
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES

_MARKS = frozenset({",", ";", ":"})
EDGE_LABELS = _MARKS | {"CC"}
_PHRASES = CLAUSES | {"NP", "NML", "ADJP", "ADVP", "VP", "PP", "SBAR", "UCP", "RRC"}


@explained
def lift_separators(parent: Node, phrase: Node) -> None:
    """Move them up from the edges of the phrase, as in "a tent [, a stove]" and "it rained , [but we rowed]"."""
    if phrase.label not in _PHRASES:
        return
    while len(phrase.children) > 1 and (phrase.children[0].label in _MARKS or _conjoins_with_sister(parent, phrase)):
        parent.children.insert(parent.children.index(phrase), phrase.children.pop(0))
    while _ends_in_separator(parent, phrase):
        parent.children.insert(parent.children.index(phrase) + 1, phrase.children.pop())


def _conjoins_with_sister(parent: Node, phrase: Node) -> bool:
    """Whether the phrase opens with the conjunction that joins it to one of its own kind."""
    first, *rest = phrase.children
    if first.spelling not in words.CONJUNCTIONS or first.label != "CC" or not rest or rest[0].role == PUNCTUATION:
        return False
    before = [sister for sister in parent.children[: parent.children.index(phrase)] if sister.role != PUNCTUATION]
    return bool(before) and (before[-1].label, before[-1].tags) == (phrase.label, phrase.tags)


def _ends_in_separator(parent: Node, phrase: Node) -> bool:
    *rest, last = phrase.children
    if last.label not in EDGE_LABELS or not any(child.is_overt() for child in rest):
        return False
    following = parent.after(phrase)
    if last.label == "CC":
        return last.spelling in words.CONJUNCTIONS and any(sister.is_overt() for sister in following)
    closes_a_pair = any(child.word == last.word for child in rest)  # "Mira , the pilot ,"
    return not closes_a_pair or (bool(following) and following[0].label == phrase.label and not following[0].tags)


@rule(within={"NP", "NML", "VP", "PP", "ADJP"}, having={"CONJP"})
def release_negation(node: Node, work: Work) -> None:
    """The "not" of "but not" modifies the conjunct after it.

    (NP (NP tea) (CONJP but not) (NP coffee))  =>  (NP (NP tea) but (NP not (NP coffee)))
    """
    for link, conjunct in node.pairs():
        if link.label == "CONJP" and len(link.children) == 2 and conjunct.label == "NP" and not conjunct.null:
            conjunction, negation = link.children
            if conjunction.label == "CC" and negation.spelling in words.NEGATION:
                node.splice(link)
                position = node.children.index(negation)
                node.wrap(position, position + 2, conjunct)
