"""The noun level: what follows the determiner in a flat noun phrase. It branches right."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, CONJUNCTION, HEAD, PUNCTUATION, Node, phrase
from ccgconv.converters.penn.preprocess.coordination import coordination
from ccgconv.converters.penn.preprocess.quantifiers import group_amounts, restructure_equative
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADJECTIVALS, ADJECTIVES, CONJUNCTIONS, CURRENCY, NOUN_HEADS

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
        _coordinate(noun)
        _coordinate_by_commas(noun)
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


def _coordinate(noun: Node) -> None:
    """Find the conjuncts around each conjunction, from the right."""
    parts = noun.children
    position = len(parts) - 1
    while (position := position - 1) > 0:
        if parts[position].label in CONJUNCTIONS and not parts[position].role:
            position = _coordinate_at(parts, position)


def _coordinate_by_commas(noun: Node) -> None:
    """(N ropes , nets , oars)  =>  a list. But "old , grey boats" and "Quill , Inc." are each one noun."""
    parts = noun.children
    commas = [position for position, part in enumerate(parts) if part.label == ","]
    if not commas or parts[-1].role != HEAD:
        return
    if any(part.role not in ("", PUNCTUATION) for part in parts[:-1]):
        return
    items = [parts[start + 1 : end] for start, end in pairwise([-1, *commas, len(parts)])]
    if not all(item and item[-1].label in NOUN_HEADS | {"CD"} for item in items):
        return
    first, last = items[0], items[-1]
    is_alike = first[-1].label == last[-1].label and len(last) <= max(map(len, items[:-1]))
    if first[-1].label == "NNS" or (is_alike and (len(items) > 2 or first[-1].label in ("NN", "CD"))):
        listed = [_conjunct(first)]
        for comma, item in zip(commas, items[1:], strict=True):
            listed += [parts[comma], _conjunct(item)]
        noun.children = [coordination(listed, "N").playing(HEAD)]


def _coordinate_at(parts: list[Node], conjunction: int) -> int:
    """Returns the position at which the coordination starts."""
    head = next(position for position, part in enumerate(parts) if part.role == HEAD)
    left = conjunction - 1
    while left > 0 and parts[left].role == PUNCTUATION:
        left -= 1
    before, after = parts[left], parts[conjunction + 1]
    if conjunction > head or before.role == PUNCTUATION or before.label in CONJUNCTIONS:
        return conjunction  # one side has no conjunct
    if before.word and parts[conjunction].word in words.NAME_CONJUNCTIONS:
        return conjunction  # "Quill & Sons"

    if after is parts[head]:
        last = head  # "cats and dogs"
    elif _are_adjectives(before, after) or (before.children and before.label == after.label):
        last = conjunction + 1  # "old and new boats"
    elif _are_both_heads(before, parts[head]):
        last = head  # "cats and wild dogs"
    elif left > 0 and _are_adjectives(parts[left - 1], after):
        last = head  # "hot tea and cold milk"
    else:
        parts[conjunction].role = CONJUNCTION  # "salt and timber trades", by CCGbank's N -> conj N
        return conjunction
    return _group_list(parts, left, conjunction, last + 1)


def _are_adjectives(one: Node, other: Node) -> bool:
    return one.label in ADJECTIVALS and other.label in ADJECTIVALS


def _are_both_heads(before: Node, last: Node) -> bool:
    """The phrases "cats and wild dogs" and "Ann Lee and Bo Kim" have two heads, but "cat and dog owners" has one."""
    return before.label in ("NNS", "NML") or before.label == last.label == "NNP"


def _group_list(parts: list[Node], left: int, conjunction: int, end: int) -> int:
    """Group "A , B and C", where B ends at `left` and C before `end`. Returns where A starts."""
    has_head = parts[end - 1].role == HEAD
    is_adjectival = parts[left].label in ADJECTIVALS
    items = [*parts[left + 1 : conjunction + 1], _conjunct(parts[conjunction + 1 : end])]
    while comma := _comma_before_conjunct(parts, left, is_adjectival, may_be_long=has_head):
        items[:0] = [parts[comma], _conjunct(parts[comma + 1 : left + 1])]
        left = comma - 1
    start = left
    if has_head and end - conjunction > 2 and parts[conjunction + 1].label in ADJECTIVES:
        while start > 0 and parts[start - 1].label in ADJECTIVES:  # "old men and young women"
            start -= 1
    group = coordination([_conjunct(parts[start : left + 1]), *items], "N" if has_head else "ADJP")
    parts[start:end] = [group.playing(HEAD if has_head else "")]
    return start


def _comma_before_conjunct(parts: list[Node], last: int, is_adjectival: bool, may_be_long: bool) -> int | None:
    """The comma between the conjunct that ends at `last` and an earlier one of the same kind, if there is one."""
    comma = next((position for position in range(last - 1, 0, -1) if parts[position].label in (",", ";")), None)
    if comma is None or (comma < last - 1 and not may_be_long):
        return None
    earlier = parts[comma - 1]
    if earlier.role or (earlier.label in ADJECTIVALS) != is_adjectival:
        return None  # "old , grey cats and dogs"
    is_another_list = any(part.label in CONJUNCTIONS for part in parts[comma - 1 : last])
    return None if is_another_list else comma


def _conjunct(parts: list[Node]) -> Node:
    head = Node("NML", parts).noun_head()
    for index, part in enumerate(parts):
        part.role = HEAD if index == head else part.role or ADJUNCT
    return phrase("N", parts)
