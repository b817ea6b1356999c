"""The noun level: what follows the determiner in a flat noun phrase. It branches right."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.coordination.nouns import coordinate_by_commas, coordinate_nouns
from ccgconv.converters.penn.constructions.nouns.quantifiers import group_amounts, restructure_equative
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CONJUNCTIONS, CURRENCY

_DIGITS_OF_A_DAY = 2
_SPECIAL = CONJUNCTIONS | CURRENCY | {"CD", "PRN", "S", "SBAR", ","}


def noun_level(parts: list[Node], head: int, work: Work) -> Node:
    """The N over the parts, whose head is at the position `head`."""
    noun = Node("N", parts, HEAD)
    parts[head].role = HEAD
    if not _SPECIAL.isdisjoint([part.label for part in parts]):
        _group_date(noun, head)
        group_amounts(noun, work)
        _attach_parentheticals(noun)
        coordinate_nouns(noun)
        coordinate_by_commas(noun)
    for part in noun.children:
        if not part.role and part.label != "SBAR":
            part.role = ADJUNCT
    if noun.children[0].label == "QP":
        restructure_equative(noun)
    return noun


def _group_date(noun: Node, head: int) -> None:
    """(N May 3 , 2011)  =>  (N (N May 3) , 2011), in which the month takes the day as N[num]."""
    month, *rest = noun.children[head : head + 2]
    if rest and month.spelling in words.MONTHS and rest[0].label == "CD" and len(rest[0].word) <= _DIGITS_OF_A_DAY:
        rest[0].tag(notes.NUMBER).role = COMPLEMENT
        noun.group(head, head + 2, "N", HEAD)


def _attach_parentheticals(noun: Node) -> None:
    """(N growth factor (PRN GF) levels)  =>  (N growth (N factor (PRN GF)) levels)"""
    for position in range(len(noun.children) - 2, 0, -1):
        before, aside = noun.children[position - 1 : position + 1]
        if aside.label == "PRN" and not before.role and before.label not in CONJUNCTIONS:
            before.role, aside.role = HEAD, ADJUNCT
            noun.group(position - 1, position + 1, "N").label = before.label if before.children else "NML"
