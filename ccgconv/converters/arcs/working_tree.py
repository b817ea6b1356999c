"""The working tree: words whose arcs can be moved, while the treebank's tree stays as it is."""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterator
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Final, Self

from ccgconv.core.dependency_tree import Token

# The roles that both converters know. A role says what a word's phrase does for its head.
ADJUNCT: Final = "adjunct"
CONJUNCT: Final = "conjunct"
PUNCTUATION: Final = "punctuation"

by_position = attrgetter("position")


@dataclass(eq=False, slots=True)
class WorkingWord:
    """A word with its dependants. Each converter adds what its own steps find out about it."""

    position: int
    """From 0."""
    token: Token
    role: str
    head: Self | None = field(default=None, init=False)
    """What it is an argument or a modifier of, which is not always its head in the treebank."""
    dependants: list[Self] = field(default_factory=list, init=False)
    """In word order."""

    def attach(self, head: Self | None, role: str | None = None) -> None:
        if self.head:
            self.head.dependants.remove(self)
        self.head, self.role = head, role or self.role
        if head:
            insort(head.dependants, self, key=by_position)

    def swap_with_head(self, role: str) -> Self:
        """Take the head's place and role, and have it as a dependant with this role. Returns the old head."""
        old = self.head
        assert old
        self.attach(old.head, old.role)
        old.attach(self, role)
        return old

    def having(self, role: str) -> Self | None:
        """The first dependant with this role."""
        for dependant in self.dependants:
            if dependant.role == role:
                return dependant
        return None

    def all_having(self, role: str) -> list[Self]:
        return [dependant for dependant in self.dependants if dependant.role == role]

    def precedes(self, other: Self) -> bool:
        return self.position < other.position

    def is_between(self, one: Self, other: Self) -> bool:
        return (self.position - one.position) * (other.position - self.position) > 0

    def beyond(self, dependant: Self) -> list[Self]:
        """The dependants that have `dependant` between them and this word."""
        return [other for other in self.dependants if dependant.is_between(self, other)]

    def walk(self) -> Iterator[Self]:
        """The word and all below it, heads first."""
        stack = [self]
        while stack:
            word = stack.pop()
            yield word
            stack += word.dependants

    def ancestors(self) -> Iterator[Self]:
        word = self
        while word.head:
            word = word.head
            yield word
