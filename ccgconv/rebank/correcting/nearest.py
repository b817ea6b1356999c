"""Searches near the corrected words first, and further only if that may find something nearer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.notes import HatRecord, InflectRecord
from ccgconv.core.printing import abridged
from ccgconv.rebank.correcting import costs
from ccgconv.rebank.correcting.chart import Chart, Item
from ccgconv.rebank.correcting.request import Extent, Request
from ccgconv.rebank.records import has_record

_NEAR, _FAR = 1, 40
"""How many words from a correction the old phrases are taken apart."""
_MOST_PIECES = 120
_WORDS_QUOTED = 6


class _Round(NamedTuple):
    reach: int
    allowance: float
    """What each correction may cost."""
    unless_below: float
    """The search ends before this round if it has a derivation that costs less."""


_ROUNDS = (
    _Round(_NEAR, 3.0, unless_below=0),
    _Round(_NEAR, costs.FORCED_CHANGE, unless_below=inf),
    _Round(_NEAR, costs.MOST_FOR_A_CORRECTION, unless_below=costs.FORCED_CHANGE),
    _Round(_FAR, costs.FORCED_CHANGE, unless_below=costs.ODD_STEP),
    _Round(_FAR, costs.MOST_FOR_A_CORRECTION, unless_below=inf),
)


class ForcedChange(NamedTuple):
    """A word that nobody corrected, and that had to change with one that was."""

    position: int
    word: str
    old: Category
    new: Category

    def __str__(self) -> str:
        return f'"{self.word}" at {self.position} goes from {self.old} to {self.new}'


class Corrected(NamedTuple):
    sentence: Sentence
    """The very object that was given, if it had all that was asked for."""
    forced: list[ForcedChange]


def corrected(sentence: Sentence, categories: Mapping[int, Category], phrases: Sequence[Extent] = ()) -> Corrected:
    """Raises `AnalysisError` if no derivation has these categories and phrases."""
    allow_deep_trees()
    request = Request(sentence.derivation, categories, phrases)
    if not request.places:
        return Corrected(sentence, [])
    if has_record(sentence, HatRecord) or has_record(sentence, InflectRecord):
        raise _failure("the sentence has been through hat or inflect: correct the bank that it was made from")
    derivation = _nearest(request).node
    forced = [
        ForcedChange(position, old.word, old.category, new.category)
        for position, (old, new) in enumerate(zip(request.leaves, leaves(derivation), strict=True))
        if old.category is not new.category and position not in categories
    ]
    return Corrected(sentence.rewritten(derivation), forced)


def _nearest(request: Request) -> Item:
    if len(request.pieces(_NEAR)) > _MOST_PIECES:
        raise _failure("the sentence is too long for so many corrections")
    best: Item | None = None
    for reach, allowance, unless_below in _ROUNDS:
        if best and best.cost < unless_below:
            break
        if len(pieces := request.pieces(reach)) <= _MOST_PIECES:
            best = Chart(request, pieces, allowance, best.cost if best else inf).best() or best
    if best is None:
        raise _failure(_where_it_stops(Chart(request, request.pieces(_NEAR), costs.FORCED_CHANGE, inf), request))
    return best


def _where_it_stops(chart: Chart, request: Request) -> str:
    """Names the two phrases nearest to a correction, of the fewest that cover the sentence."""
    covers: dict[int, list[Item]] = {0: []}
    for (start, end), items in sorted(chart.cells.items()):
        if start in covers and (end not in covers or len(covers[start]) + 1 < len(covers[end])):
            covers[end] = [*covers[start], items[0]]
    cover = covers[len(request.leaves)]
    if len(cover) == 1:
        return f"the whole sentence would be {cover[0].node.category}, which still lacks an argument"
    at = next(index for index, item in enumerate(cover) if item.extent[1] > request.places[0])
    return "the categories stop combining at " + " + ".join(map(_described, cover[max(at - 1, 0) : at + 2]))


def _described(item: Item) -> str:
    return f'"{abridged([leaf.word for leaf in leaves(item.node)], _WORDS_QUOTED)}" {item.node.category}'


def _failure(message: str) -> AnalysisError:
    return AnalysisError(codes.CORRECTION_FAILED, message, "correct")
