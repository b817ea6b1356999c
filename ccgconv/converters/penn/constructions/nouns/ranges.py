"""Ranges and shares, which treebanks leave flat."""

from __future__ import annotations

from itertools import takewhile

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.nouns.parts import is_number
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.rules import START, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import ADJECTIVALS, NOUN_HEADS, PREPOSITIONS

_LIMITS = frozenset({"CD", "NN", "NNP", "JJ", "QP", "NP", "ADJP"})
_DASHES = ("-", "\N{EN DASH}")


@rule(within={"NP", "NML"}, having={START, "DT", "RB", "JJ"}, followed_by={"QP", "NML"})
def split_share(node: Node, work: Work) -> None:
    """In "3 of the 8 boats" the first number is the head, and the noun goes with the second.

    (NP (QP three out of eight) boats)  =>  (NP (NP (QP three)) (PP out of (NP eight boats)))
    (NP (QP a lot of) tea)  =>  (NP (NP a lot) (PP of (NP tea)))
    """
    quantifier = node.child("QP", "NML")
    if quantifier is None or (start := _start_of_whole(quantifier)) is None:
        return
    position = node.children.index(quantifier)
    ends = (at for at in range(position + 1, len(node.children)) if _ends_noun(*node.children[at - 1 : at + 1]))
    end = next(ends, len(node.children))
    rest = [*quantifier.children[start:], *node.children[position + 1 : end]]
    prepositions = list(takewhile(lambda part: part.spelling in words.SHARES, rest))
    whole = rest[len(prepositions) :]
    if not any(part.is_overt() for part in whole):
        return
    del quantifier.children[start:]
    is_noun_phrase = quantifier.children[0].label == "DT" or quantifier.child("CD", "QP", "$", "IN") is None
    amount = [*node.children[:position], *(quantifier.children if is_noun_phrase else [quantifier])]
    node.children[:end] = [Node("NP", amount), Node("PP", [*prepositions, Node("NP", whole)])]


def _start_of_whole(quantifier: Node) -> int | None:
    """The position of the "of" or "in" that follows the part. There is none in "in excess of 5"."""
    parts = quantifier.children
    if not parts or (quantifier.label != "QP" and parts[-1].label != "IN"):
        return None
    if parts[0].spelling in words.SHARES or any(part.null for part in parts):
        return None
    for position in range(1, len(parts)):
        if parts[position].spelling in words.SHARES and parts[position - 1].label not in PREPOSITIONS:
            return position if quantifier.label == "QP" or position == len(parts) - 1 else None
    return None


def _ends_noun(before: Node, child: Node) -> bool:
    if child.label == "," and before.label in ADJECTIVALS:
        return False  # "small , sturdy baskets"
    return child.label in ("PP", "SBAR", "VP", ".", "PRN", ",") or bool(child.null)


@rule(within={"NP", "NML", "ADJP", "ADVP"}, having=_LIMITS, followed_by={"TO", "IN", "SYM"})
def group_range(node: Node, work: Work) -> None:
    """Numbers make a quantifier phrase of a range, and noun phrases a prepositional phrase. So does a sign.

    (NP lockers 4 to 17)  =>  (NP lockers (QP 4 to 17))
    (NP (NP May) to (NP June))  =>  (NP (NP May) (PP to (NP June)))
    """
    children = node.children
    for position in range(len(children) - 2, 0, -1):
        if position + 1 >= len(children):
            continue
        low, link, high = children[position - 1 : position + 2]
        if low.label not in _LIMITS or high.label not in _LIMITS or low.null or high.null:
            continue
        is_range = link.label in PREPOSITIONS and (link.label == "TO" or link.spelling in words.RANGES)
        if is_range and is_number(low) and is_number(high):
            limits = node.group(position - 1, position + 2, "QP")
            limits.children = [part for part in limits.walk() if part.word]
        elif low.label == high.label == "NP" and (is_range or link.label == "SYM"):
            node.group(position, position + 2, "PP")
            if len(children) > 2:
                node.group(position - 1, position + 1, "NP")
        elif is_range and (node.label == "ADJP" or any(part.label in NOUN_HEADS for part in node.after(high))):
            node.group(position - 1, position + 2, "QP")  # "a two- to threefold rise"


@rule(within={"QP"}, having={"CD"}, followed_by={"SYM"})
def read_dash_of_range(node: Node, work: Work) -> None:
    """A dash between numbers is punctuation.

    (QP 8 (SYM -) 10)  =>  (QP 8 (HYPH -) 10)
    """
    for low, dash in node.pairs():
        if low.label == "CD" and dash.word in _DASHES and dash is not node.children[-1]:
            dash.label, dash.role = HYPHEN, PUNCTUATION


@rule(within={"NP", "ADVP", "ADJP"}, having={"JJR", "RBR"}, followed_by={"IN"})
def group_comparison_with_number(node: Node, work: Work) -> None:
    """A comparative and "than" before a number are part of the quantifier.

    (NP more than 10 boats)  =>  (NP (QP more than 10) boats)
    """
    if len(node.children) > 2:
        degree, standard, number = node.children[:3]
        is_number_word = number.label == "CD" or number.word[:1].isdigit()
        if degree.label in ("JJR", "RBR") and standard.spelling in words.COMPARATIVE_STANDARD and is_number_word:
            node.group(0, 3, "QP")
