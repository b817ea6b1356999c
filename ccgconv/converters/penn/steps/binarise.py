"""Makes the tree binary. Sisters to the right of the head attach first, then those to its left."""

from __future__ import annotations

from ccgconv.converters.penn.node import CONJUNCT, CONJUNCTION, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.work import Work

# The label of the inner nodes of a coordination, which have the category of their first conjunct.
_PART_OF_LIST = "LIST"


def binarise(work: Work) -> None:
    phrases = [work.root]
    for node in phrases:
        children = node.children
        for child in children:
            if child.children:
                phrases.append(child)
        if len(children) > 2 and node.label != "CLUSTER":
            is_coordination = children[-1].role == CONJUNCT
            node.children = _coordination(children) if is_coordination else _around_head(node.label, children)


def _around_head(label: str, children: list[Node]) -> list[Node]:
    position = 0
    while children[position].role != HEAD:
        position += 1
    tree, end = children[position], len(children)
    if label == "S" and tree.label not in ("S", "SINV", "SQ", "SBARQ"):
        while children[end - 1].role == PUNCTUATION:  # the full stop of a plain clause attaches last
            end -= 1
    for right in children[position + 1 : end]:
        tree = Node(label, [tree, right], HEAD)
    for left in reversed(children[:position]):
        tree = Node(label, [left, tree], HEAD)
    for right in children[end:]:
        tree = Node(label, [tree, right], HEAD)
    return tree.children


def _coordination(children: list[Node]) -> list[Node]:
    """A , B and C  =>  (A (, (B (and C)))), where each node that starts with a conjunction is X[conj]."""
    tree = children[-1].playing(HEAD)
    for left in reversed(children[:-1]):
        if left.role == CONJUNCTION:
            tree = Node(_PART_OF_LIST, [left, tree], CONJUNCT)
        else:
            tree = Node(_PART_OF_LIST, [left.playing(HEAD), tree], HEAD)
    return tree.children
