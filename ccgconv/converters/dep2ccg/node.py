"""The working tree: a node for each token of the derivation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Final, Literal

from ccgconv.core.categories.category import Atom
from ccgconv.core.dependency_tree import Token

Role = Literal["argument", "adjunct", "punctuation", "conjunct"]
ARGUMENT: Final = "argument"
ADJUNCT: Final = "adjunct"
PUNCTUATION: Final = "punctuation"
CONJUNCT: Final = "conjunct"  # an argument of a conjunction, whose category it shares


@dataclass(eq=False, slots=True)
class Node:
    """`parent` and `children` say what takes or modifies what, which is not always the treebank's way round."""

    position: int
    tokens: list[Token]
    """Several, for a complex postposition."""
    classes: frozenset[str]
    """The sections of the scheme that list the label."""
    role: Role
    atom: Atom
    depth: float
    """In the treebank's tree. Of two sisters in a derivation, the one with the shallower word is the head."""
    is_verb: bool
    governor: Node | None = None
    """The head in the treebank's tree."""
    parent: Node | None = None
    children: list[Node] = field(default_factory=list)
    """In word order."""
    lacks: Atom | None = None
    """The argument of a relative clause that its relative word stands for."""
    is_coordinator: bool = False
    """Whether this is a conjunction that joins its one conjunct to its parent."""
    is_list_comma: bool = False
    """Whether this is a comma that joins two conjuncts on behalf of its governor, their conjunction."""
    stands_for: Node | None = None
    """The word whose place it has taken, as a postposition takes that of its noun."""

    @property
    def token(self) -> Token:
        return self.tokens[0]

    def attach(self, parent: Node | None, role: Role | None = None) -> None:
        if self.parent:
            self.parent.children.remove(self)
        self.parent, self.role = parent, role or self.role
        if parent:
            parent.children.append(self)
            parent.children.sort(key=lambda child: child.position)

    def promote(self, role: Role = ARGUMENT) -> None:
        """Take the parent's place, and have the parent as an argument."""
        host = self.parent
        assert host
        self.attach(host.parent, host.role)
        self.lacks, host.lacks, self.stands_for = host.lacks, None, host
        host.attach(self, role)

    def is_in_chunk_of(self, other: Node) -> bool:
        return self.token.chunk == other.token.chunk if self.token.chunk else "inside a chunk" in self.classes

    def children_of(self, kind: str) -> list[Node]:
        return [child for child in self.children if kind in child.classes]

    def beyond(self, child: Node) -> list[Node]:
        """The children that have `child` between them and this word."""
        side = child.position - self.position
        return [other for other in self.children if (other.position - child.position) * side > 0]

    def walk(self) -> Iterator[Node]:
        """The node and all below it, parents first."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += node.children

    def ancestors(self) -> Iterator[Node]:
        node = self
        while node.parent:
            node = node.parent
            yield node
