"""A copy of a dependency tree whose arcs can be moved and relabelled, to bring another scheme into line with UD."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

from ccgconv.core.dependency_tree import DependencyTree, Token


class Rewiring:
    """Words are numbered from 1, as heads are. Labels are in lower case."""

    def __init__(self, tree: DependencyTree) -> None:
        self._tokens = [replace(token, label=token.label.lower()) for token in tree.tokens]
        self.numbers = range(1, len(self._tokens) + 1)
        self.below: list[list[int]] = [[] for _ in range(len(self._tokens) + 1)]
        for number in self.numbers:
            self.below[self[number].head].append(number)
        depths = tree.depths()
        self.from_the_leaves_up = sorted(self.numbers, key=lambda number: -depths[number - 1])

    def __getitem__(self, number: int) -> Token:
        return self._tokens[number - 1]

    def dependant(self, head: int, labels: Container[str]) -> int | None:
        """The first with one of the labels."""
        return next((number for number in self.below[head] if self[number].label in labels), None)

    def attach(self, number: int, head: int) -> None:
        self.below[self[number].head].remove(number)
        self.below[head] = sorted([*self.below[head], number])
        self[number].head = head

    def turn_round(self, head: int, dependant: int, label: str, staying: Container[str] = ()) -> None:
        """The dependant takes the head's place, and its other dependants but those whose labels are `staying`."""
        self[dependant].label, self[head].label = self[head].label, label
        self.attach(dependant, self[head].head)
        for number in [head, *(other for other in self.below[head] if self[other].label not in staying)]:
            self.attach(number, dependant)

    def hang_on_first(self, label: str) -> None:
        """In a chain of words with this label, each comes to depend on the word that starts it."""
        for number in reversed(self.from_the_leaves_up):
            head = self[number].head
            if self[number].label == label and head and self[head].label == label and self[head].head:
                self.attach(number, self[head].head)

    def tree(self) -> DependencyTree:
        return DependencyTree(self._tokens)
