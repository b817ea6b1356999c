"""Puts back the quotation marks that CCGbank drops."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core.categories.category import Atom
from ccgconv.core.derivation import Derivation, Leaf, Step, as_token
from ccgconv.core.tree import Tree

_OPENING, _CLOSING = Atom("LQU"), Atom("RQU")
_OPENING_TAG, _CLOSING_TAG, _UNDIRECTED_TAG = "``", "''", '"'


class _Quote(NamedTuple):
    leaf: Leaf
    place: int
    """How many of the derivation's words precede it."""
    partner: int | None
    """The same for the mark at the other end of the quotation, if the sentence has that."""


def is_quote(tag: str | None) -> bool:
    return tag in (_OPENING_TAG, _CLOSING_TAG, _UNDIRECTED_TAG)


def with_quotes(derivation: Derivation, length: int, dropped: Sequence[tuple[int, Tree]]) -> Derivation:
    """Each mark joins the largest phrase that it opens or closes, and that lies inside its quotation.

    `dropped` has the tree's quotation marks that the derivation lacks, each with the number of words before it.
    """
    opening: dict[int, list[_Quote]] = {}
    closing: dict[int, list[_Quote]] = {}
    for quote in _paired(dropped):
        # Marks in a row keep their order, so one that follows an opening mark joins the next phrase too.
        opens = quote.leaf.category is _OPENING or quote.place in opening or not quote.place
        (opening if opens and quote.place < length else closing).setdefault(quote.place, []).append(quote)
    widths = _widths(derivation)

    def rebuilt(node: Derivation, start: int) -> Derivation:
        end, before, after = start + widths[id(node)], [], []
        waiting = opening.get(start, [])
        while waiting and (isinstance(node, Leaf) or _reaches(waiting[0], start, end)):
            before.append(waiting.pop(0).leaf)
        waiting = closing.get(end, [])
        while waiting and (isinstance(node, Leaf) or _reaches(waiting[-1], start, end)):
            after.append(waiting.pop().leaf)
        if isinstance(node, Step):
            first = rebuilt(node.children[0], start)
            rest = [rebuilt(child, start + widths[id(node.children[0])]) for child in node.children[1:]]
            node = Step(node.category, (first, *rest), node.head)
        for mark in reversed(after):
            node = Step(node.category, (node, mark), 0)
        for mark in reversed(before):
            node = Step(node.category, (mark, node), 1)
        return node

    return rebuilt(derivation, 0)


def _reaches(quote: _Quote, start: int, end: int) -> bool:
    """Whether the quotation has all the phrase's words."""
    return quote.partner is None or min(quote.place, quote.partner) <= start < end <= max(quote.place, quote.partner)


def _paired(dropped: Sequence[tuple[int, Tree]]) -> list[_Quote]:
    quotes: list[_Quote] = []
    unclosed: list[int] = []
    for place, mark in dropped:
        opens = mark.label == _OPENING_TAG or (mark.label == _UNDIRECTED_TAG and not unclosed)
        category = _OPENING if opens else _CLOSING
        leaf, partner = Leaf(category, as_token(mark.word or ""), mark.label, mark.label, category.text), None
        if opens:
            unclosed.append(len(quotes))
        elif unclosed:
            first = unclosed.pop()
            partner, quotes[first] = quotes[first].place, quotes[first]._replace(partner=place)
        quotes.append(_Quote(leaf, place, partner))
    return quotes


def _widths(derivation: Derivation) -> dict[int, int]:
    """The number of words under each node, by its identity."""
    widths: dict[int, int] = {}

    def width(node: Derivation) -> int:
        widths[id(node)] = sum([width(child) for child in node.children]) if isinstance(node, Step) else 1
        return widths[id(node)]

    width(derivation)
    return widths
