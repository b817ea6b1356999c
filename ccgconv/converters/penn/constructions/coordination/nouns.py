"""Conjuncts inside a noun phrase."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.coordination.lists import coordination
from ccgconv.converters.penn.constructions.nouns.compounds import noun_follows
from ccgconv.converters.penn.constructions.nouns.parts import (
    LIST_SEPARATORS,
    NOUN_PHRASES,
    is_bare,
    is_possessive,
    is_premodifier,
)
from ccgconv.converters.penn.node import ADJUNCT, CONJUNCTION, HEAD, PUNCTUATION, Node, phrase
from ccgconv.converters.penn.rules import at_least, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADJECTIVALS, ADJECTIVES, CONJUNCTIONS, NOUN_HEADS


@rule(within=NOUN_PHRASES, having=LIST_SEPARATORS, followed_by={"NP"}, only_if=at_least(4))
def group_inner_list(node: Node, work: Work) -> None:
    """Conjuncts that share a word on either side get a bracket of their own.

    (NP (NP cotton) and (NP nylon) (NP sails))  =>  (NP (NP (NP cotton) and (NP nylon)) (NP sails))
    (NP the engine (NP noise) and (NP smoke))  =>  (NP the engine (NP (NP noise) and (NP smoke)))
    """
    children = node.children
    start, end = _first_list(children)
    conjuncts = [child for child in children[start:end] if child.label == "NP"]
    if len(conjuncts) < 2 or end - start == len(children):
        return
    has_premodifier = start > 0 and is_premodifier(children[start - 1])
    is_shared = all(map(is_bare, conjuncts[1:]))
    if has_premodifier and not is_shared:
        node.group(0, start + 1, "NP")  # "the old (boat) and (the new raft)"
    elif has_premodifier or (is_shared and noun_follows(children, end, after_list=True)):
        node.group(start, end, "NP")


def _first_list(children: list[Node]) -> tuple[int, int]:
    """Where the first run of noun phrases with separators between them starts and ends."""
    start = end = 0
    for position, child in enumerate(children):
        if child.label != "NP" or child.null or is_possessive(child):
            continue
        between = [other.label for other in children[end:position]]
        if end and between and LIST_SEPARATORS.issuperset(between):
            end = position + 1
        elif end - start > 1:
            break
        else:
            start, end = position, position + 1
    return start, end


@rule(
    within={"NP"},
    having=LIST_SEPARATORS | NOUN_HEADS,
    followed_by={"NP", ",", "CC"},
    only_if=lambda labels: "NP" in labels,
)
def bracket_loose_conjunct(node: Node, work: Work) -> None:
    """If one conjunct is a noun phrase, so are the others.

    (NP tea and (NP a bun))  =>  (NP (NP tea) and (NP a bun))
    """
    segments: list[list[Node]] = [[]]
    for child in node.children:
        if child.label in LIST_SEPARATORS:
            segments.append([])
        elif child.is_overt():
            segments[-1].append(child)
    segments = [segment for segment in segments if segment]
    is_bracketed = [segment[0].label == "NP" and not is_possessive(segment[0]) for segment in segments]
    if not any(is_bracketed) or all(is_bracketed) or any(child.role == HEAD for child in node.children):
        return
    loose = [segment for segment, has_bracket in zip(segments, is_bracketed, strict=True) if not has_bracket]
    is_appended = any(segment[0].tags for segment in segments[1:])  # "the town , (NP-LOC Ohio)"
    if not is_appended and all(_is_noun_group(segment) for segment in loose):
        for segment in loose:
            node.group(node.children.index(segment[0]), node.children.index(segment[-1]) + 1, "NP")


def _is_noun_group(parts: list[Node]) -> bool:
    nouns = [part for part in parts if part.label != "PRN"]
    return bool(nouns) and nouns[-1].label in NOUN_HEADS | {"CD"} and all(map(is_premodifier, nouns))


@rule(within={"N"}, having=CONJUNCTIONS)
def coordinate_nouns(noun: Node, work: Work) -> None:
    """Finds the conjuncts around each conjunction, from the right.

    (N cats and dogs:head)  =>  (N (N:head cats:head and:conjunction dogs:conjunct))
    (N old and new boats:head)  =>  (N (ADJP old:head and:conjunction new:conjunct) boats:head)
    """
    parts = noun.children
    position = len(parts) - 1
    while (position := position - 1) > 0:
        if parts[position].label in CONJUNCTIONS and not parts[position].role:
            position = _coordinate_at(parts, position)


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


def _conjunct(parts: list[Node]) -> Node:
    head = Node("NML", parts).noun_head()
    for index, part in enumerate(parts):
        part.role = HEAD if index == head else part.role or ADJUNCT
    return phrase("N", parts)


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


@rule(within={"N"}, having={","})
def coordinate_by_commas(noun: Node, work: Work) -> None:
    """Nouns of one kind with commas between them are a list. But "old , grey boats" and "Quill , Inc." are not.

    (N ropes , nets , oars:head)  =>  (N (N:head ropes:head ,:conjunction nets:conjunct ,:conjunction oars:conjunct))
    """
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
