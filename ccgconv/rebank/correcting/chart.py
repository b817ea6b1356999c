"""A chart of the cheapest derivations of each span, where the cost is the distance from the old derivation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, Category, backward
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.heads import head_digit
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.spans import rule_of
from ccgconv.rebank.correcting import costs
from ccgconv.rebank.correcting.forcing import change_cost, forced, forced_categories
from ccgconv.rebank.correcting.joining import OWN_TYPE_CHANGES, is_normal_form, joinings, type_changes_beside
from ccgconv.rebank.correcting.request import Extent, Request
from ccgconv.rebank.indices import with_category
from ccgconv.rebank.recategorising import UnclearError

_ITEMS_IN_A_CELL = 8
_COST_WITH_NO_CHANGE = 9.0
_BINARY_TYPE_CHANGES = (Rule.COMMA_TYPE_CHANGE, Rule.UNLIKE_COORDINATION, Rule.FLAT_CONJUNCTION)


class Item(NamedTuple):
    node: Derivation
    extent: Extent
    cost: float
    is_unsettled: bool = False
    """It has a change in it, and is not yet an old phrase with its old category. Only such an item forces others."""


class Chart:
    def __init__(self, request: Request, pieces: Sequence[Extent], allowance: float, below: float) -> None:
        """A span may cost the `allowance` for each change in it, and the whole must cost less than `below`."""
        self._request, self._allowance, self._below = request, allowance, below
        self._may_force = allowance > costs.FORCED_CHANGE
        self.cells: dict[Extent, list[Item]] = {}
        self._adapted: dict[tuple[Extent, Category, Category, bool], Item | None] = {}
        # The cell that is being filled.
        self._extent: Extent = (0, 0)
        self._best: dict[Category, Item] = {}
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
        if request.crosses_a_phrase(start, end):
            return False
        changes = sum(start <= place < end for place in request.places)
        self._extent, self._best, self._has_change = (start, end), {}, changes > 0
        self._limit = min(self._below, changes * self._allowance or min(self._allowance, _COST_WITH_NO_CHANGE))
        if not changes:
            for node in request.nodes.get(self._extent, ()):
                self._offer(node, 0)
        elif end - start == 1:
            self._offer(self._word(start), 0)
        if not self._best:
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
            self._best[node.category] = Item(node, self._extent, cost, is_unsettled)

    def _change_types(self) -> None:
        """To what needs no neighbour's advice, and back to what the old derivation had here."""
        olds = [node.category for node in self._request.nodes.get(self._extent, ())]
        for category in (*olds, *OWN_TYPE_CHANGES):
            for item in sorted(self._best.values(), key=_cost)[:_ITEMS_IN_A_CELL]:
                if item.node.category is not category and self._is_wanted(category, item.cost):
                    new = self._type_changed(item, category)
                    if new and (self._has_change or category in olds or new.cost - item.cost < costs.NEW_BRACKET):
                        self._offer(new.node, new.cost)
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
        wanted = [(category, False) for category in type_changes_beside(own, slash, other)]
        if self._may_force and room > costs.FORCED_CHANGE:
            is_new_conjunct = own.marks.conj and item.is_unsettled
            if neighbour.is_unsettled or is_new_conjunct or self._request.is_in_new_phrase(*self._extent):
                wanted += [(category, True) for category in forced_categories(own, slash, other)]
        for category, is_forced in wanted:
            key = (item.extent, own, category, is_forced)
            if key not in self._adapted:
                self._adapted[key] = (self._forced if is_forced else self._type_changed)(item, category)
            if (new := self._adapted[key]) and new.cost - item.cost < room:
                yield new

    def _is_appositive(self, item: Item) -> bool:
        """The end of one old phrase, which now stands beside the rest as a second noun phrase: "the ferry" "Anna"."""
        is_new_noun_phrase = item.node.category is NP and not self._request.began_noun_phrase(item.extent[0])
        return is_new_noun_phrase and self._extent in self._request.nodes

    def _join(self, left: Item, right: Item) -> None:
        first, second = children = (left.node, right.node)
        cost = left.cost + right.cost
        old = next(self._request.old_step(self._extent, 2), None)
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

    def _type_changed(self, item: Item, category: Category) -> Item | None:
        """By a unary step, or by another result for a step that has a comma or a conjunction."""
        node = item.node
        is_binary = isinstance(node, Step) and len(node.children) == 2
        if isinstance(node, Step) and is_binary:
            rule = find_rule(category, *[child.category for child in node.children])
            if rule and rule in _BINARY_TYPE_CHANGES:
                return self._with_step(item, Step(category, node.children, head_digit(rule, *node.children)), rule)
        rule = find_rule(category, node.category)
        if rule is None or (rule is Rule.UD_TYPE_CHANGE and self._request.is_like_ccgbank):
            return None
        return self._with_step(item, Step(category, (node,)), rule)

    def _with_step(self, item: Item, step: Step, rule: Rule) -> Item:
        cost = costs.step_cost(rule, step.category, *[child.category for child in step.children])
        # A phrase that has just been made an NP is meant as an argument, and not as an adverbial.
        if step.category.is_modifier and [child.category for child in step.children] == [NP] and not item.is_unsettled:
            cost = costs.NOMINAL_MODIFIER
        for old in self._request.old_step(item.extent, len(step.children)):
            if rule_of(old) is rule and old.children[-1].category is step.children[-1].category:
                cost = 0 if old.category is step.category else min(cost, costs.SAME_RULE)
        return item._replace(node=step, cost=item.cost + cost)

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


def _cost(item: Item) -> float:
    return item.cost
