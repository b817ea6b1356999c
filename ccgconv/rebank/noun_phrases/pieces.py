"""Finds nodes of a derivation by their words, and flattens those that overlap a bracket."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ccgconv.core.categories.category import BACKWARD, CONJ, Functor, N
from ccgconv.core.derivation import Derivation, Leaf, Step, nodes
from ccgconv.core.penn_tags import NOUN_BRACKETS
from ccgconv.rebank.alignment import Phrase
from ccgconv.rebank.noun_phrases.brackets import IMPLIED


class Piece(NamedTuple):
    """A node of a derivation, with the words that it covers."""

    node: Derivation
    start: int
    end: int
    children: tuple[Piece, ...]

    def is_inside(self, phrase: Phrase) -> bool:
        return phrase.start <= self.start and self.end <= phrase.end

    def covers(self, phrase: Phrase) -> bool:
        return self.start <= phrase.start and phrase.end <= self.end

    def is_apart_from(self, phrase: Phrase) -> bool:
        return self.end <= phrase.start or phrase.end <= self.start


def measured(node: Derivation, start: int = 0) -> Piece:
    if isinstance(node, Leaf):
        return Piece(node, start, start + 1, ())
    first = measured(node.children[0], start)
    if len(node.children) == 1:
        return Piece(node, start, first.end, (first,))
    second = measured(node.children[1], first.end)
    return Piece(node, start, second.end, (first, second))


def path_to_spanning_node(piece: Piece, phrase: Phrase) -> list[Piece]:
    """From the top down to the lowest node that has all the phrase's words."""
    path = [piece]
    for above in path:
        for child in above.children:
            if child.start <= phrase.start and phrase.end <= child.end:
                path.append(child)
    return path


def constituents(top: Piece) -> set[tuple[int, int]]:
    """The start and the end of every node."""
    pieces = [top]
    for piece in pieces:
        pieces += piece.children
    return {(piece.start, piece.end) for piece in pieces}


def replaced(path: list[Piece], new: Derivation) -> Piece:
    """The top of the path, with the node at its end replaced."""
    piece = measured(new, path[-1].start)
    for parent, old in zip(path[-2::-1], path[:0:-1], strict=True):
        assert isinstance(parent.node, Step)
        children = tuple(piece if child is old else child for child in parent.children)
        node = Step(parent.node.category, tuple(child.node for child in children), parent.node.head)
        piece = Piece(node, parent.start, parent.end, children)
    return piece


def is_flat_conjunction(node: Derivation) -> bool:
    """CCGbank's `N -> conj N`."""
    return (
        node.category is N and isinstance(node, Step) and len(node.children) == 2 and node.children[0].category is CONJ
    )


def flat_conjunctions(derivation: Derivation) -> int:
    return sum(map(is_flat_conjunction, nodes(derivation)))


def is_false_possessive(node: Derivation) -> bool:
    """A possessive ending that the bank treats as a noun, so that it takes no possessor."""
    return isinstance(node, Leaf) and node.tag == "POS" and (node.category is N or node.category.is_modifier)


def is_aside(node: Derivation) -> bool:
    """A phrase in brackets that modifies what comes before it."""
    first = node
    while isinstance(first, Step):
        first = first.children[0]
    is_backward = isinstance(node.category, Functor) and node.category.slash == BACKWARD
    return first is not node and first.tag in ("LRB", "-LRB-") and node.category.is_modifier and is_backward


def flattened(region: Piece, phrase: Phrase) -> list[Piece]:
    """The largest nodes inside the phrase that can stay whole, in order."""
    inner = [part for part in _parts(phrase) if part is not phrase and part.label in (*NOUN_BRACKETS, IMPLIED)]

    def stays_whole(piece: Piece) -> bool:
        if not piece.is_inside(phrase) or piece.covers(phrase) or piece.node.category.marks.conj:
            return False
        if len(piece.children) == 2 and is_aside(piece.children[1].node):
            return False  # it may be about more than this word
        if any(is_flat_conjunction(node) or is_false_possessive(node) for node in nodes(piece.node)):
            return False
        return all(piece.is_inside(part) or piece.is_apart_from(part) or piece.covers(part) for part in inner)

    found, pending = [], [region]
    while pending:
        piece = pending.pop()
        if piece.is_apart_from(phrase):
            continue
        if not piece.children or stays_whole(piece):
            found.append(piece)
        else:
            pending += reversed(piece.children)
    return found


def _parts(phrase: Phrase) -> Iterator[Phrase]:
    pending = [phrase]
    for part in pending:
        yield part
        pending += part.children
