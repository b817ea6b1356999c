"""A node of the working tree: there is one for each token of the derivation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Final

from ccgconv.converters.arcs.working_tree import WorkingWord
from ccgconv.core.categories.category import Atom
from ccgconv.core.dependency_tree import Token

ARGUMENT: Final = "argument"


@dataclass(eq=False, slots=True)
class Node(WorkingWord):
    """A conjunct is an argument of its conjunction here, and shares its category."""

    tokens: list[Token]
    """`token`, and the rest of a complex postposition."""
    classes: frozenset[str]
    """The sections of the scheme that list the label."""
    atom: Atom
    depth: float
    """In the treebank's tree. Of two sisters in a derivation, the one with the shallower word is the head."""
    is_verb: bool
    governor: Node | None = None
    """The head in the treebank's tree."""
    lacks: Atom | None = None
    """The argument of a relative clause that its relative word stands for."""
    is_coordinator: bool = False
    """Whether this is a conjunction that joins its one conjunct to its head."""
    is_list_comma: bool = False
    """Whether this is a comma that joins two conjuncts on behalf of its governor, their conjunction."""
    stands_for: Node | None = None
    """The word whose place it has taken, as a postposition takes that of its noun."""

    def promote(self, role: str = ARGUMENT) -> None:
        """Take the head's place, and have the head as an argument."""
        old = self.swap_with_head(role)
        self.lacks, old.lacks, self.stands_for = old.lacks, None, old

    def is_in_chunk_of(self, other: Node) -> bool:
        return self.token.chunk == other.token.chunk if self.token.chunk else "inside a chunk" in self.classes

    def dependants_of(self, kind: str) -> list[Node]:
        return [dependant for dependant in self.dependants if kind in dependant.classes]
