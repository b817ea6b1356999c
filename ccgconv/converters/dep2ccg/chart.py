"""CKY over the lexical categories, with the core's combinators.

Ambati, Deoskar and Steedman rank derivations by the gold dependencies recovered, then by joining words inside a chunk
first. The lexicon knows which word should fill each slot, so the first ranking is applied as the chart is built: a
step that fills a slot with another word is left out. The chart keeps the best item of each kind for each span.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from ccgconv.converters.arcs.working_tree import PUNCTUATION
from ccgconv.converters.dep2ccg.crossing import Layout
from ccgconv.converters.dep2ccg.lexicon import Entry, Slot
from ccgconv.converters.dep2ccg.node import Node
from ccgconv.core import codes
from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, matches, spine
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_CHART_ITEMS
from ccgconv.core.rules.combinators import compose, raise_backward, raise_forward

# Each cost outweighs all those after it. The last two are for each word that the step covers.
_WRONG_HEAD = 10**15
_RAISING = 10**12
_LATE_IN_CHUNK = 10**6
_EARLY_OUTSIDE_CHUNK = 1


@dataclass(slots=True)
class _Item:
    derivation: Derivation
    head: Node
    """The word that the others in the span depend on in the working tree."""
    top: Node
    """The word that the head digits lead to."""
    slots: tuple[Slot, ...]
    start: int
    cost: int = 0


def best_derivation(nodes: list[Node], leaves: list[Leaf], entries: list[Entry], layout: Layout) -> Derivation | None:
    """The best derivation that recovers every dependency of the lexicon, or None if there is none."""
    hosts, spans = layout.hosts, layout.spans
    ending_at: list[list[_Item]] = [[]]
    items = 0
    for end, (node, leaf, entry) in enumerate(zip(nodes, leaves, entries, strict=True), 1):
        column = _Column(entries)
        column.add(_Item(leaf, node, node, entry.slots, end - 1))
        for right in column.finished_items():
            position = right.head.position
            is_whole = spans[position] == (right.start, end)
            for left in ending_at[right.start]:
                other = left.head.position
                if hosts[other] == position and spans[other] == (left.start, right.start):
                    item = _join(left, right, right, end)
                elif is_whole and hosts[position] == other:
                    item = _join(left, right, left, end)
                else:
                    continue
                if item:
                    column.add(item)
        ending_at.append(column.finished)
        if (items := items + len(column.finished)) > MAX_CHART_ITEMS:
            raise InputError(codes.TOO_LARGE, f"the sentence needs more than {MAX_CHART_ITEMS:,} items in the chart")
    whole = [item for item in ending_at[-1] if item.start == 0 and not item.slots]
    return min(whole, key=lambda item: item.cost).derivation if whole else None


class _Column:
    """The items that end at one position, packed: of two that can do the same, only the cheaper stays."""

    def __init__(self, entries: list[Entry]) -> None:
        self.entries = entries
        self.cells: dict[int, dict[object, _Item]] = {}
        self.finished: list[_Item] = []

    def add(self, item: _Item) -> None:
        cell = self.cells.setdefault(item.start, {})
        key = (item.derivation.category, item.head, item.slots)
        if key not in cell or item.cost < cell[key].cost:
            cell[key] = item

    def finished_items(self) -> Iterator[_Item]:
        """From the shortest span up, so that nothing can be added to a cell once it is given out."""
        while self.cells:
            for item in self.cells.pop(max(self.cells)).values():
                for variant in (item, *self._raised_for_displaced_modifiers(item)):
                    self.finished.append(variant)
                    yield variant

    def _raised_for_displaced_modifiers(self, item: _Item) -> list[_Item]:
        r"""`NP => NP/(NP\NP)`: the phrase then waits for its modifier, and composition passes that up."""
        category, raised = item.derivation.category, []
        for position, modifier in self.entries[item.head.position].displaced_modifiers:
            if matches(modifier.argument, category) and not any(slot.is_displaced for slot in item.slots):
                step = _raise(item.derivation, category, looks_right=modifier.slash == BACKWARD)
                slots = (*item.slots, Slot(position, is_displaced=True))
                raised.append(_Item(step, item.head, item.top, slots, item.start, item.cost))
        return raised


def _raise(derivation: Derivation, over: Category, looks_right: bool) -> Step:
    return Step((raise_forward if looks_right else raise_backward)(derivation.category, over), (derivation,), 0)


def _join(left: _Item, right: _Item, head: _Item, end: int) -> _Item | None:
    """Join a whole dependant to its head."""
    dependant = right if head is left else left
    children, cost = (left.derivation, right.derivation), left.cost + right.cost
    if dependant.head.role == PUNCTUATION:
        category, slots = head.derivation.category, head.slots
    else:
        takes_dependant = any(slot.filler == dependant.head.position and not slot.modifies for slot in head.slots)
        functor, argument = (head, dependant) if takes_dependant else (dependant, head)
        filled = _fill(functor, argument, FORWARD if functor is left else BACKWARD)
        if filled is None:
            return None
        category, slots, given = filled
        if given is not argument.derivation:
            children = (functor.derivation, given) if functor is left else (given, functor.derivation)
            cost += _RAISING

    top, lower = (dependant.top, head.top) if dependant.top.depth < head.top.depth else (head.top, dependant.top)
    width = end - left.start
    cost += _order_cost(lower, top, width)
    if lower.governor is not top:
        cost += _WRONG_HEAD
    step = Step(category, children, head=1 if top is right.top else 0)
    return _Item(step, head.head, top, slots, left.start, cost)


def _order_cost(dependant: Node, head: Node, width: int) -> int:
    """Words of one chunk join first. Outside it, right-hand phrases join before left-hand ones, and marks last."""
    if dependant.role == PUNCTUATION:
        return -2 * _EARLY_OUTSIDE_CHUNK * width
    if dependant.is_in_chunk_of(head):
        return _LATE_IN_CHUNK * width
    if dependant.position < head.position:
        return -_EARLY_OUTSIDE_CHUNK * width
    return 0


def _fill(functor: _Item, argument: _Item, slash: str) -> tuple[Category, tuple[Slot, ...], Derivation] | None:
    """Fill the functor's slot for the argument. Gives the result, its slots, and the argument, raised if need be."""
    position = next((p for p, slot in enumerate(functor.slots) if slot.filler == argument.head.position), None)
    if position is None or not all(slot.is_displaced for slot in functor.slots[position + 1 :]):
        return None
    inner, slot, outer = functor.slots[:position], functor.slots[position], functor.slots[position + 1 :]
    category, given = functor.derivation.category, argument.derivation
    wanting = spine(category)[-1 - len(outer)]
    passed = len(spine(given.category)) - len(spine(wanting.argument))
    if wanting.slash != slash or passed < 0 or (outer and passed):
        return None
    if outer:  # the functor's gaps are in the way, so the argument is raised and composes with it
        given = _raise(given, wanting.result, looks_right=slash == BACKWARD)
        fits = matches(wanting.argument, argument.derivation.category)
        result = (
            _compose(given.category, FORWARD if slash == BACKWARD else BACKWARD, category, len(outer)) if fits else None
        )
    else:
        result = _compose(category, slash, given.category, passed)
    kept = argument.slots if slot.modifies else argument.slots[len(argument.slots) - passed :]
    if result is None or not (slot.modifies or all(gap.is_displaced for gap in kept)):
        return None
    return result, (*inner, *kept, *outer), given


_compose = lru_cache(maxsize=20_000)(compose)
