"""Builds the inside of a bracket: finds its head and its conjuncts, and assigns categories from the top down."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from ccgconv.core.categories.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    NP,
    NP_DETERMINER,
    Atom,
    Category,
    Functor,
    N,
    backward,
    forward,
    is_atom,
    is_punctuation,
    with_conj,
)
from ccgconv.core.categories.modifiers import modifier
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.noun_heads import HYPHEN, MARK, is_numbering, noun_head
from ccgconv.core.penn_tags import ADJECTIVALS, NOUNS, POSTMODIFIERS
from ccgconv.core.tables.lookup import word_class
from ccgconv.rebank.alignment import Phrase
from ccgconv.rebank.noun_phrases.brackets import IMPLIED, tags_in
from ccgconv.rebank.noun_phrases.categories import as_any_part, as_part
from ccgconv.rebank.noun_phrases.pieces import Piece, is_aside
from ccgconv.rebank.recategorising import UnclearError

_DAY = Atom("N", "num")
_MONTHS = word_class("months")
# Labels for the parts whose role their category shows.
_MARK, _CONJUNCTION, _TAKES_NOUN, _ASIDE = "mark", "conjunction", "determiner", "PRN"


class _Part(NamedTuple):
    label: str
    build: Callable[[Category], Derivation]
    node: Derivation | None = None


def structure(phrase: Phrase, pieces: Sequence[Piece], category: Category) -> Derivation:
    """A derivation of the phrase with this category, made of the pieces. Raises `UnclearError`."""
    return _noun_phrase(_parts(phrase, pieces), phrase.label, category)


def is_determiner(category: Category) -> bool:
    return isinstance(category, Functor) and category.argument is N and is_atom(category.result, "NP")


def _parts(phrase: Phrase, pieces: Sequence[Piece]) -> list[_Part]:
    """The pieces, with those that make up a child of the phrase grouped."""
    parts, position = [], 0
    while position < len(pieces):
        piece = pieces[position]
        child = next((child for child in phrase.children if child.start == piece.start), None)
        inside = pieces[position : bisect_right(pieces, child.end, key=attrgetter("end"))] if child else ()
        if child and len(inside) > 1 and inside[-1].end == child.end:
            label = "NML" if child.label == IMPLIED else child.label
            is_possessive = _is_possessive_ending(inside[-1].node) and child.label == "NP"
            parts.append(_Part(_TAKES_NOUN if is_possessive else label, partial(structure, child, inside)))
            position += len(inside)
        else:
            parts.append(_part(piece.node, child.label if child and child.children and child.end == piece.end else ""))
            position += 1
    if (
        len(parts) == len(phrase.children) == 2
        and parts[0].label in NOUNS
        and is_numbering(tags_in(phrase.children[1]))
    ):
        parts[1] = parts[1]._replace(label="CD")  # so that the noun is the head
    return parts


def _part(node: Derivation, label: str) -> _Part:
    head = node
    while isinstance(head, Step):
        head = head.children[min(head.head, len(head.children) - 1)]
    if is_punctuation(node.category) or node.category is CONJ or (isinstance(node, Leaf) and node.tag == "CC"):
        return _Part(_MARK if is_punctuation(node.category) else _CONJUNCTION, partial(as_any_part, node), node)
    if is_determiner(node.category):
        return _Part(_TAKES_NOUN, partial(as_any_part, node), node)
    if is_aside(node):
        return _Part(_ASIDE, partial(as_part, node), node)
    if isinstance(node, Step) and len(node.children) == 1 and node.children[0].category.target.name == "S":
        label = "VP"  # a reduced relative
    # A word takes any category, unless it heads a clause.
    is_free = head is node and node.category.target.feature in ("", "nb", "num", "adj")
    return _Part(label or head.tag, partial(as_any_part if is_free else as_part, node), node)


def _noun_phrase(parts: list[_Part], label: str, category: Category) -> Derivation:
    first, last = parts[0], parts[-1]
    if len(parts) == 1:
        return first.build(category)
    endings = [position for position, part in enumerate(parts) if position and _is_possessive_ending(part.node)]
    if endings and (end := endings[-1] + 1) < len(parts):
        parts = [_Part(_TAKES_NOUN, partial(_noun_phrase, parts[:end], label)), *parts[end:]]
        return _noun_phrase(parts, label, category)
    if endings and isinstance(category, Functor):
        return Step(category, (_noun_phrase(parts[:-1], label, NP), last.build(backward(category, NP))), 1)
    if len(parts) == 2 and category is not NP and _is_date(first.node, last.node):
        return Step(category, (first.build(forward(category, _DAY)), last.build(_DAY)), 0)
    if first.label == _TAKES_NOUN and any(part.label != _MARK for part in parts[1:]):
        determiner = first.build(NP_DETERMINER if is_atom(category, "NP") else forward(category, N))
        return Step(category, (determiner, _noun_phrase(parts[1:], label, N)), 1)
    if is_atom(category, "NP"):
        return Step(NP, (_noun_phrase(parts, label, N),))
    for position in range(len(parts) - 2, 0, -1):
        if parts[position].label == _CONJUNCTION:
            return _noun_phrase(_coordinated(parts, position, label), label, category)
    if label == IMPLIED and (items := _items_between_commas(parts)):
        return _coordination(items, "NML", category)
    parts = _with_asides_attached(parts)
    return _around_head(parts, _head_position(parts, label), category)


def _items_between_commas(parts: list[_Part]) -> list[list[_Part]]:
    """A list with no conjunction, in the form that `_coordination` takes."""
    items = [list(run) for _, run in groupby(parts, _is_separator)]
    return items if len(items) > 2 and not _is_separator(parts[0]) and not _is_separator(parts[-1]) else []


def _with_asides_attached(parts: list[_Part]) -> list[_Part]:
    """An aside in the middle of a noun modifies the word before it: "growth factor ( GF ) levels"."""
    for position in range(len(parts) - 2, 0, -1):
        before, aside = parts[position - 1 : position + 1]
        if aside.label == _ASIDE and before.label != _MARK and len(parts) > 2:
            both = _Part(before.label, partial(_around_head, [before, aside], 0))
            parts = [*parts[: position - 1], both, *parts[position + 1 :]]
    return parts


def _is_possessive_ending(node: Derivation | None) -> bool:
    return isinstance(node, Leaf) and node.tag == "POS"


def _is_date(month: Derivation | None, day: Derivation | None) -> bool:
    is_day = isinstance(day, Leaf) and day.tag == "CD" and len(day.word) <= 2
    return is_day and isinstance(month, Leaf) and month.word.lower() in _MONTHS


def _head_position(parts: list[_Part], label: str) -> int:
    if all(part.label in (_MARK, _CONJUNCTION, _ASIDE) for part in parts):
        raise UnclearError
    if label in ("ADJP", "JJP"):
        adjectives = [position for position, part in enumerate(parts) if part.label in ADJECTIVALS]
        if adjectives:
            return adjectives[-1]
    head = noun_head([_label_for_head(part) for part in parts], is_modifier=label != "NP")
    if parts[head].label in (_MARK, _CONJUNCTION, _ASIDE):
        raise UnclearError
    return head


def _label_for_head(part: _Part) -> str:
    if part.label == _MARK:
        return HYPHEN if isinstance(part.node, Leaf) and part.node.original_tag == HYPHEN else MARK
    return "CC" if part.label == _CONJUNCTION else part.label


def _around_head(parts: list[_Part], head: int, category: Category) -> Derivation:
    """Words after the head join it first, then all that comes before it, and last any phrases after it."""
    end = next((p for p in range(head + 1, len(parts)) if parts[p].label in POSTMODIFIERS), len(parts))
    node = parts[head].build(category)
    for position in (*range(head + 1, end), *range(head - 1, -1, -1), *range(end, len(parts))):
        part, slash = parts[position], FORWARD if position < head else BACKWARD
        other = part.node if part.node and part.label == _MARK else part.build(modifier(category, slash))
        node = Step(category, (other, node), 1) if position < head else Step(category, (node, other), 0)
    return node


def _coordinated(parts: list[_Part], conjunction: int, label: str) -> list[_Part]:
    """The parts, with the list that ends at this conjunction as one."""
    left = conjunction - 1
    while left > 0 and parts[left].label == _MARK:
        left -= 1
    before, after = parts[left].label, parts[conjunction + 1].label
    is_pair = {before, after} <= ADJECTIVALS or before == after == "NML"
    end = conjunction + 2 if is_pair else max(_head_position(parts, label) + 1, conjunction + 2)
    items = [parts[left : left + 1], parts[left + 1 : conjunction + 1], parts[conjunction + 1 : end]]
    while left > 1 and _is_separator(parts[left - 1]) and parts[left - 2].label not in (_MARK, _CONJUNCTION):
        items[:0] = [parts[left - 2 : left - 1], parts[left - 1 : left]]
        left -= 2
    group = _Part("ADJP" if before in ADJECTIVALS and is_pair else "NML", partial(_coordination, items, label))
    return [*parts[:left], group, *parts[end:]]


def _is_separator(part: _Part) -> bool:
    return part.label == _CONJUNCTION or (part.node is not None and is_atom(part.node.category, ",", ";"))


def _coordination(items: list[list[_Part]], label: str, category: Category) -> Derivation:
    """Conjuncts alternate with runs of separators."""
    first = _noun_phrase(items[0], label, category)
    if len(items) == 1:
        return first
    rest = _coordination(items[2:], label, category)
    for separator in reversed(items[1]):
        link = separator.node if separator.node and separator.label == _MARK else separator.build(CONJ)
        rest = Step(with_conj(category), (link, rest), 1)
    return Step(category, (first, rest), 0)
