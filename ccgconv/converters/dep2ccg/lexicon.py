"""Gives each word one category, from its head and its dependants."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ccgconv.converters.arcs.punctuation import punctuation_category
from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.dep2ccg.atoms import CaseMarking
from ccgconv.converters.dep2ccg.crossing import Layout
from ccgconv.converters.dep2ccg.node import ARGUMENT, Node
from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, backward, spine
from ccgconv.core.categories.coindexation import (
    coindex_frame,
    with_composition_mark,
    with_gap_bound,
    with_shared_subject,
)

_NOBODY = -1


class Slot(NamedTuple):
    """An argument place of a category, and the position of the word that should fill it."""

    filler: int
    modifies: bool = False
    is_displaced: bool = False


@dataclass(slots=True)
class Entry:
    category: Category
    indexed: Category
    slots: tuple[Slot, ...] = ()
    """From the innermost out. A modifier has one for what it modifies, and none for the arguments of that."""
    displaced_modifiers: list[tuple[int, Functor]] = field(default_factory=list)
    """The position and category of each modifier that stands apart from this word's phrase."""


class _Phrase(NamedTuple):
    """A word, the category that its phrase must have, and the position of what that modifies."""

    node: Node
    category: Category
    modified: int = _NOBODY
    composes: bool = False
    """Whether it modifies a modifier, and does so by composition."""


def lexicon(nodes: list[Node], layout: Layout, lifted: Collection[Node], case: CaseMarking) -> list[Entry]:
    """An entry for each word. A displaced phrase stays with its own head unless it is among the `lifted`."""
    maker = _EntryMaker(nodes, layout, lifted, case)
    phrases = [_Phrase(root, root.atom) for root in nodes if root.head is None]
    for phrase in phrases:
        phrases += maker.enter(phrase)
    return [maker.entries[node] for node in nodes]


class _EntryMaker:
    def __init__(self, nodes: list[Node], layout: Layout, lifted: Collection[Node], case: CaseMarking) -> None:
        self.case, self.spans = case, layout.spans
        self.entries: dict[Node, Entry] = {}
        self.dependants: dict[Node, list[Node]] = {node: [] for node in nodes}
        self.displaced: set[Node] = set()
        # The phrases through which a displaced one is passed up.
        self.carriers: set[Node] = set()
        for node in nodes:
            if node.head is None:
                continue
            host = nodes[layout.hosts[node.position]]
            if host is not node.head and node not in lifted and node.role != PUNCTUATION:
                above = list(node.ancestors())
                self.displaced.add(node)
                self.carriers.update(above[: above.index(host)])
                host = node.head
            self.dependants[host].append(node)

    def enter(self, phrase: _Phrase) -> Iterator[_Phrase]:
        """Make the word's entry, and give the phrases of its dependants."""
        node, category, modified, composes = phrase
        if node.role == PUNCTUATION:
            self.entries[node] = Entry(category, category)
            return
        result = category.result if node.lacks and isinstance(category, Functor) else category
        slots = [Slot(modified, modifies=True)] if isinstance(result, Functor) else []
        slots += [Slot(_NOBODY)] if node.lacks else []
        if self.case.marker_of(node) and not slots:
            category = result = node.atom  # the marker adds the case

        # What is left of the category just before each argument is taken.
        stages = []
        for argument in self._arguments(node):
            wanted = self._argument_category(argument, node, result)
            stages.append((argument, category))
            category = Functor(category, _slash(node, argument), wanted)
            slots.append(Slot(argument.position, is_displaced=argument in self.displaced))
            yield _Phrase(argument, wanted)
        arguments = len(stages) + 1 if node.lacks else len(stages)
        is_conjunction = not node.is_coordinator and any(argument.role == CONJUNCT for argument, _ in stages)
        indexed = coindex_frame(category, arguments, shares_modified=is_conjunction)
        if stages and stages[0][0].lacks and result.is_modifier and len(spine(result)) == 1:
            indexed = with_gap_bound(indexed)
        elif any(argument.role == CONJUNCT and argument.lacks for argument, _ in stages):
            indexed = with_shared_subject(indexed, takes_subject=not node.lacks and stages[0][0].governor is node)
        if composes:
            indexed = with_composition_mark(indexed, len(spine(result)))
        entry = self.entries[node] = Entry(category, indexed, tuple(slots))

        for child in self.dependants[node]:
            if child.role == PUNCTUATION:
                yield _Phrase(child, punctuation_category(child.token.word))
            elif child.role == ADJUNCT:
                modifier = self._adjunct_category(child, node, result, [*stages, (node, category)])
                if child in self.displaced:
                    entry.displaced_modifiers.append((child.position, modifier))
                is_smaller = len(spine(modifier.argument)) < len(spine(result))
                yield _Phrase(child, modifier, node.position, composes=is_smaller)

    def _arguments(self, node: Node) -> list[Node]:
        """From the innermost out: the displaced ones, which are passed up; those on the left; those on the right."""
        arguments = [child for child in self.dependants[node] if child.role in (ARGUMENT, CONJUNCT)]
        return sorted(arguments, key=lambda child: (child not in self.displaced, *self._order(node, child)))

    @staticmethod
    def _order(node: Node, child: Node) -> tuple[int, int]:
        """Dependants with a higher key join first."""
        return child.position > node.position, -abs(child.position - node.position)

    def _argument_category(self, argument: Node, head: Node, result: Category) -> Category:
        if argument.lacks:
            return backward(argument.atom, argument.lacks)
        if argument.role == CONJUNCT:
            shared = result.argument if head.is_coordinator and isinstance(result, Functor) else result
            if isinstance(shared, Functor):
                return shared
        return self.case.atom(argument)

    def _adjunct_category(
        self, adjunct: Node, head: Node, result: Category, stages: list[tuple[Node, Category]]
    ) -> Functor:
        slash = _slash(adjunct, head)
        if adjunct is self.case.marker_of(head) and not isinstance(result, Functor):
            return Functor(self.case.atom(head), slash, head.atom)
        if adjunct in self.carriers and adjunct not in self.displaced:
            # Composition is taken up with the gap, so the adjunct modifies the head as it stands at that point.
            done = (
                rest
                for argument, rest in stages
                if argument is head
                or (argument not in self.displaced and self._order(head, argument) > self._order(head, adjunct))
            )
            result = next(done)
        elif isinstance(result, Functor):
            if (not adjunct.is_coordinator and self._composes(adjunct, head)) or len(spine(result)) > 2:
                result = result.result
        else:
            result = head.atom
        return Functor(result, slash, result)

    def _composes(self, adjunct: Node, head: Node) -> bool:
        """An adjunct of an adjacent adjunct stays X/X. That of a verb does not, or it would modify the wrong verb."""
        start, end = self.spans[adjunct.position]
        is_adjacent = head.position in (start - 1, end) or not adjunct.dependants
        return is_adjacent and adjunct not in self.displaced and (not head.is_verb or adjunct.is_in_chunk_of(head))


def _slash(functor: Node, argument: Node) -> str:
    return FORWARD if argument.position > functor.position else BACKWARD
