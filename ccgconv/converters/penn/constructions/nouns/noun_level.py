"""The noun level: what follows the determiner in a flat noun phrase. It branches right."""

from __future__ import annotations

from ccgconv.converters import conventions
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.coordination.nouns import coordinate_by_commas, coordinate_nouns
from ccgconv.converters.penn.constructions.nouns.quantifiers import group_amounts, restructure_equative
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.rules import Rulebook, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CONJUNCTIONS


def noun_level(parts: list[Node], head: int, work: Work) -> Node:
    """The N over the parts, whose head is at the position `head`."""
    noun = Node("N", parts, HEAD)
    parts[head].role = HEAD
    NOUN_RULES.apply(noun, work)
    for part in noun.children:
        if not part.role and part.label != "SBAR":
            part.role = ADJUNCT
    if noun.children[0].label == "QP":
        restructure_equative(noun, work)
    return noun


@rule(within={"N"}, followed_by={"CD"})
def group_date(noun: Node, work: Work) -> None:
    """The month takes the day, as N[num].

    (N May:head 3 , 2011)  =>  (N (N:head May:head (CD-NUM:complement 3)) , 2011)
    """
    head = [part.role for part in noun.children].index(HEAD)
    month, *rest = noun.children[head : head + 2]
    if rest and rest[0].label == "CD" and conventions.takes_day(month.spelling, rest[0].word):
        rest[0].tag(notes.NUMBER).role = COMPLEMENT
        noun.group(head, head + 2, "N", HEAD)


@rule(within={"N"}, having={"PRN"})
def attach_aside_to_noun(noun: Node, work: Work) -> None:
    """An aside among the words of a noun modifies the word before it.

    (N growth factor (PRN -LRB- p -RRB-) levels:head)
    =>  (N growth (NML factor:head (PRN:adjunct -LRB- p -RRB-)) levels:head)
    """
    for position in range(len(noun.children) - 2, 0, -1):
        before, aside = noun.children[position - 1 : position + 1]
        if aside.label == "PRN" and not before.role and before.label not in CONJUNCTIONS:
            before.role, aside.role = HEAD, ADJUNCT
            noun.group(position - 1, position + 1, "N").label = before.label if before.children else "NML"


NOUN_RULES = Rulebook(group_date, group_amounts, attach_aside_to_noun, coordinate_nouns, coordinate_by_commas)
