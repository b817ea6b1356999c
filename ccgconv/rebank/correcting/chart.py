"""A chart of the cheapest derivations of each span, where the cost is the distance from the old derivation."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, Category, backward
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.heads import head_digit
from ccgconv.core.spans import rule_of
from ccgconv.rebank.correcting import costs
from ccgconv.rebank.correcting.forcing import change_cost, forced, forced_categories
from ccgconv.rebank.correcting.joining import (
    OWN_TYPE_CHANGES,
    Shape,
    TypeChange,
    is_normal_form,
    joinings,
    shape_of,
    type_change_to,
    type_changes_beside,
)
from ccgconv.rebank.correcting.request import Extent, Request
from ccgconv.rebank.indices import with_category
from ccgconv.rebank.recategorising import UnclearError

_ITEMS_IN_A_CELL = 8
_COST_WITH_NO_CHANGE = 9.0


class Item(NamedTuple):
    node: Derivation
    extent: Extent
    cost: float
    is_unsettled: bool = False
    """It has a change in it, and is not yet an old phrase with its old category. Only such an item forces others."""
    shape: Shape = ()
    """Only an item of a cell needs one."""


class Chart:
    def __init__(self, request: Request, pieces: Sequence[Extent], allowance: float, below: float) -> None:
        """A span may cost the `allowance` for each change in it, and the whole must cost less than `below`."""
        self._request, self._allowance, self._below = request, allowance, below
        self._may_force = allowance > costs.FORCED_CHANGE
        self.cells: dict[Extent, list[Item]] = {}
        self._forced_items: dict[tuple[Extent, Category, Category], Item | None] = {}
        # The cell that is being filled.
        self._extent: Extent = (0, 0)
        self._best: dict[Category, Item] = {}
        self._old_step: Step | None = None
        self._limit, self._has_change = 0.0, False
        for index, (_, end) in enumerate(pieces):
            starts: list[int] = []  # of the cells that end here and are not empty
            for start, _ in pieces[index::-1]:
                if self._fill(start, end, starts):
                    starts.append(start)

    def best(self) -> Item | None:
        """The cheapest derivation of the whole sentence."""
        old, wholes = self._request.old.category, []
        for item in self.cells.get((0, len(self._request.leaves)), ()):
            cost = costs.root_cost(old, item.node.category, self._request.has_new_verbs)
            if cost is not None and item.cost + cost < self._below:
                wholes.append(item._replace(cost=item.cost + cost))
        return min(wholes, key=_cost, default=None)

    def _fill(self, start: int, end: int, middles: Sequence[int]) -> bool:
        request = self._request
        if request.phrases and request.crosses_a_phrase(start, end):
            return False
        changes = bisect_left(request.places, end) - bisect_left(request.places, start)
        self._extent, self._best, self._has_change = (start, end), {}, changes > 0
        self._limit = min(self._below, changes * self._allowance or min(self._allowance, _COST_WITH_NO_CHANGE))
        if not changes:
            for node in request.nodes.get(self._extent, ()):
                self._offer(node, 0)
        elif end - start == 1:
            self._offer(self._word(start), 0)
        if not self._best:
            self._old_step = request.binary_steps.get(self._extent)
            for middle in middles:
                for left in self.cells.get((start, middle), ()):
                    for right in self.cells[middle, end]:
                        if left.cost + right.cost < self._limit:
                            self._pair(left, right)
        if self._best:
            self._change_types()
            self.cells[self._extent] = sorted(self._best.values(), key=_cost)[:_ITEMS_IN_A_CELL]
        return bool(self._best)

    def _word(self, position: int) -> Leaf:
        leaf = self._request.leaves[position]
        category = self._request.categories.get(position, leaf.category)
        return leaf if category is leaf.category else with_category(leaf, category)

    def _is_wanted(self, category: Category, cost: float) -> bool:
        rival = self._best.get(category)
        return cost < (rival.cost if rival else self._limit)

    def _offer(self, node: Derivation, cost: float) -> None:
        if self._is_wanted(node.category, cost):
            is_unsettled = self._has_change and not self._request.had(self._extent, node.category)
            self._best[node.category] = Item(node, self._extent, cost, is_unsettled, shape_of(node))

    def _change_types(self) -> None:
        """To what needs no neighbour's advice, and back to what the old derivation had here."""
        olds = [node.category for node in self._request.nodes.get(self._extent, ())]
        for category in (*olds, *OWN_TYPE_CHANGES):
            for item in sorted(self._best.values(), key=_cost)[:_ITEMS_IN_A_CELL]:
                if item.node.category is not category and self._is_wanted(category, item.cost):
                    if change := type_change_to(category, item.shape, self._request.is_like_ccgbank):
                        cost = self._cost_of_change(item, change)
                        if self._has_change or category in olds or cost < costs.NEW_BRACKET:
                            self._offer(_type_changed(item, change, cost).node, item.cost + cost)
                    may_force = self._may_force and item.is_unsettled and category in olds
                    if may_force and self._is_wanted(category, item.cost + costs.FORCED_CHANGE):
                        if new := self._forced(item, category):
                            self._offer(new.node, new.cost)

    def _pair(self, left: Item, right: Item) -> None:
        self._join(left, right)
        room = self._limit - left.cost - right.cost
        for new in self._adaptations(left, FORWARD, right, room):
            self._join(new, right)
        for new in self._adaptations(right, BACKWARD, left, room):
            self._join(left, new)

    def _adaptations(self, item: Item, slash: str, neighbour: Item, room: float) -> Iterator[Item]:
        """The item with each other category by which it might join its neighbour."""
        own, other = item.node.category, neighbour.node.category
        if slash == BACKWARD and other is NP and self._is_appositive(item):
            yield item._replace(node=Step(backward(NP, NP), (item.node,)), cost=item.cost + costs.NOMINAL_MODIFIER)
        for change in type_changes_beside(item.shape, slash, other, self._request.is_like_ccgbank):
            if (cost := self._cost_of_change(item, change)) < room:
                yield _type_changed(item, change, cost)
        if self._may_force and room > costs.FORCED_CHANGE:
            is_new_conjunct = own.marks.conj and item.is_unsettled
            if neighbour.is_unsettled or is_new_conjunct or self._request.is_in_new_phrase(*self._extent):
                for category in forced_categories(own, slash, other):
                    key = (item.extent, own, category)
                    if key not in self._forced_items:
                        self._forced_items[key] = self._forced(item, category)
                    if (new := self._forced_items[key]) and new.cost - item.cost < room:
                        yield new

    def _is_appositive(self, item: Item) -> bool:
        """The end of one old phrase, which now stands beside the rest as a second noun phrase: "the ferry" "Anna"."""
        is_new_noun_phrase = item.node.category is NP and not self._request.began_noun_phrase(item.extent[0])
        return is_new_noun_phrase and self._extent in self._request.nodes

    def _join(self, left: Item, right: Item) -> None:
        first, second = children = (left.node, right.node)
        cost, old = left.cost + right.cost, self._old_step
        if old and old.children[0].category is first.category and old.children[1].category is second.category:
            self._offer(Step(old.category, children, old.head), cost)
        cost += 0 if old else costs.NEW_BRACKET
        for rule, category in joinings(first.category, second.category):
            is_as_before = old is not None and rule_of(old) is rule
            if rule is Rule.GAPPING and not is_as_before:
                continue  # it would let any modifier pass for a conjunct
            extra = costs.step_cost(rule, category, first.category, second.category)
            total = cost + (min(extra, costs.SAME_RULE) if is_as_before else extra)
            if self._is_wanted(category, total) and (is_as_before or is_normal_form(rule, first, second)):
                self._offer(Step(category, children, head_digit(rule, first, second)), total)

    def _cost_of_change(self, item: Item, change: TypeChange) -> float:
        cost = change.cost
        # A phrase that has just been made an NP is meant as an argument, and not as an adverbial.
        if change.is_unary and change.category.is_modifier and item.node.category is NP and not item.is_unsettled:
            cost = costs.NOMINAL_MODIFIER
        if item.extent in self._request.nodes:
            arity, last_child = (1, item.shape[0]) if change.is_unary else (2, item.shape[-1])
            for old in self._request.old_step(item.extent, arity):
                if old.children[-1].category is last_child and rule_of(old) is change.rule:
                    cost = 0 if old.category is change.category else min(cost, costs.SAME_RULE)
        return cost

    def _forced(self, item: Item, category: Category) -> Item | None:
        """The same brackets under the category, unless that takes a corrected word from what it was given."""
        try:
            node = forced(item.node, category)
        except UnclearError:
            return None
        extras = []
        for position, (old, new) in enumerate(zip(leaves(item.node), leaves(node), strict=True), item.extent[0]):
            if old.category is not new.category:
                extra = change_cost(old.category, new.category)
                if extra is None or position in self._request.categories or old is not self._request.leaves[position]:
                    return None
                extras.append(extra + costs.for_distance(self._request.distance_from_change(position)))
        if not extras:
            return None  # a type change, which has its own cost
        first = costs.FORCED_CONJUNCT if category.marks.conj else costs.FORCED_CHANGE
        cost = first + costs.FURTHER_WORD * (len(extras) - 1) + max(extras)
        return item._replace(node=node, cost=item.cost + cost)


def _type_changed(item: Item, change: TypeChange, cost: float) -> Item:
    node = item.node
    if isinstance(node, Leaf) or change.is_unary:
        step = Step(change.category, (node,))
    else:
        step = Step(change.category, node.children, head_digit(change.rule, *node.children))
    return Item(step, item.extent, item.cost + cost, item.is_unsettled)


def _cost(item: Item) -> float:
    return item.cost
