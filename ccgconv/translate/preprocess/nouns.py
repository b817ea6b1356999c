"""The noun level: what follows the determiner in a flat noun phrase. It branches right."""

from __future__ import annotations

from ccgconv.core.grammar_files import word_class
from ccgconv.translate.english import ADJECTIVES, CONJUNCTIONS, CURRENCY
from ccgconv.translate.node import ADJUNCT, COMPLEMENT, CONJUNCTION, HEAD, PUNCTUATION, Node, phrase
from ccgconv.translate.preprocess.coordination import coordination
from ccgconv.translate.preprocess.quantifiers import group_amounts, restructure_equative
from ccgconv.translate.work import Work

_MONTHS = word_class("months")
_ADJECTIVAL = ADJECTIVES | {"ADJP", "VBN", "VBG"}
_SPECIAL = CONJUNCTIONS | CURRENCY | {"CD", "PRN", "S", "SBAR"}


def noun_level(parts: list[Node], head: int, work: Work) -> Node:
    """The N over the parts, whose head is at the position `head`."""
    noun = Node("N", parts, HEAD)
    parts[head].role = HEAD
    if not _SPECIAL.isdisjoint([part.label for part in parts]):
        _group_date(noun, head)
        group_amounts(noun, work)
        _attach_parentheticals(noun)
        _coordinate(noun)
    for part in noun.children:
        if not part.role and part.label != "SBAR":
            part.role = ADJUNCT
    if noun.children[0].label == "QP":
        restructure_equative(noun)
    return noun


def _group_date(noun: Node, head: int) -> None:
    """(N May 3 , 2011)  =>  (N (N May 3) , 2011), in which the month takes the day as N[num]."""
    month, *rest = noun.children[head : head + 2]
    if rest and month.word.lower() in _MONTHS and rest[0].label == "CD" and len(rest[0].word) <= 2:
        rest[0].tag("NUM").role = COMPLEMENT
        noun.group(head, head + 2, "N", HEAD)


def _attach_parentheticals(noun: Node) -> None:
    """(N growth factor (PRN GF) levels)  =>  (N growth (N factor (PRN GF)) levels)"""
    for position in range(len(noun.children) - 2, 0, -1):
        before, aside = noun.children[position - 1 : position + 1]
        if aside.label == "PRN" and not before.role and before.label not in CONJUNCTIONS:
            before.role, aside.role = HEAD, ADJUNCT
            noun.group(position - 1, position + 1, "N").label = before.label if before.children else "NML"


def _coordinate(noun: Node) -> None:
    """Find the conjuncts around each conjunction, from the right."""
    parts = noun.children
    position = len(parts) - 1
    while (position := position - 1) > 0:
        if parts[position].label in CONJUNCTIONS and not parts[position].role:
            position = _coordinate_at(parts, position)


def _coordinate_at(parts: list[Node], position: int) -> int:
    """Returns the position at which the coordination starts."""
    head = next(index for index, part in enumerate(parts) if part.role == HEAD)
    left = position - 1
    while left > 0 and parts[left].role == PUNCTUATION:
        left -= 1
    before, after, last = parts[left], parts[position + 1], parts[head]
    is_name = parts[position].word == "&" and bool(before.word)
    if position > head or is_name or before.role == PUNCTUATION or before.label in CONJUNCTIONS:
        return position
    if after is not last and (_are_adjectives(before, after) or (before.children and before.label == after.label)):
        end = position + 2
    elif after is last or _are_both_heads(before, last) or (left > 0 and _are_adjectives(parts[left - 1], after)):
        end = head + 1
    else:
        parts[position].role = CONJUNCTION  # CCGbank's N -> conj N
        return position
    return _group_list(parts, left, position, end)


def _are_adjectives(one: Node, other: Node) -> bool:
    return one.label in _ADJECTIVAL and other.label in _ADJECTIVAL


def _are_both_heads(before: Node, last: Node) -> bool:
    """The phrases "cats and wild dogs" and "Ann Lee and Bo Kim" have two heads, but "cat and dog owners" has one."""
    return before.label in ("NNS", "NML") or before.label == last.label == "NNP"


def _group_list(parts: list[Node], left: int, conjunction: int, end: int) -> int:
    """Group "A , B and C", where B ends at `left` and C before `end`."""
    has_head = parts[end - 1].role == HEAD
    items = [*parts[left + 1 : conjunction + 1], _conjunct(parts[conjunction + 1 : end])]
    is_adjectival = parts[left].label in _ADJECTIVAL
    while True:
        comma = next((index for index in range(left - 1, 0, -1) if parts[index].label in (",", ";")), 0)
        fits = comma and (parts[comma - 1].label in _ADJECTIVAL) == is_adjectival and (has_head or comma == left - 1)
        if not fits or parts[comma - 1].role or any(part.label in CONJUNCTIONS for part in parts[comma - 1 : left]):
            break
        items[:0] = [parts[comma], _conjunct(parts[comma + 1 : left + 1])]
        left = comma - 1
    start = left
    if has_head and end - conjunction > 2 and parts[conjunction + 1].label in ADJECTIVES:
        while start > 0 and parts[start - 1].label in ADJECTIVES:  # "old men and young women"
            start -= 1
    group = coordination([_conjunct(parts[start : left + 1]), *items], "N" if has_head else "ADJP")
    parts[start:end] = [group.playing(HEAD if has_head else "")]
    return start


def _conjunct(parts: list[Node]) -> Node:
    head = max((index for index, part in enumerate(parts) if part.role != PUNCTUATION), default=0)
    for index, part in enumerate(parts):
        part.role = HEAD if index == head else part.role or ADJUNCT
    return phrase("N", parts)
