"""The working tree, which the steps of the translation reshape and annotate."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Final, Literal, TypeAlias

from ccgconv.converters.penn import notes
from ccgconv.core.categories.category import Category
from ccgconv.core.noun_heads import HYPHEN, MARK, noun_head
from ccgconv.core.penn_tags import CONJUNCTIONS

Role: TypeAlias = Literal[
    "", "head", "complement", "adjunct", "determiner", "punctuation", "conjunction", "conjunct", "filler", "cluster"
]
HEAD: Final = "head"
COMPLEMENT: Final = "complement"
ADJUNCT: Final = "adjunct"
DETERMINER: Final = "determiner"  # takes the noun as its argument, though the noun is the head
PUNCTUATION: Final = "punctuation"
CONJUNCTION: Final = "conjunction"
CONJUNCT: Final = "conjunct"  # any conjunct but the first
FILLER: Final = "filler"  # a topic or a right-node-raised phrase, which fills its sister's gap
CLUSTER: Final = "cluster"  # coordinated argument clusters, which take the verb

NO_TAGS: frozenset[str] = frozenset()


class Node:
    """A phrase, a word, or a null element that still matters."""

    __slots__ = (
        "binds",
        "category",
        "changed_to",
        "children",
        "correlate",
        "filler",
        "gaps",
        "index",
        "label",
        "null",
        "original_tag",
        "role",
        "tags",
        "word",
    )

    category: Category
    """Set when categories are assigned. It leaves out the gaps, and `[conj]`."""
    original_tag: str
    """Set on words."""
    filler: Node
    """Set on a *RNR* trace that leaves a gap, which has the category of this phrase."""

    def __init__(
        self, label: str, children: list[Node], role: Role = "", tags: frozenset[str] = NO_TAGS, word: str = ""
    ) -> None:
        self.label = label
        self.children = children
        self.role = role
        self.tags = tags
        self.word = word
        # The kind of a null element: *T*, *RNR*, or 0 for a null wh-word.
        self.null = ""
        # The index of a filler, or the one that a trace refers to; and the gap index of NP=1.
        self.index = self.correlate = ""
        # The index of the traces that go no higher than this node, and the traces that have come up to it.
        self.binds = ""
        self.gaps: tuple[Node, ...] = ()
        # What a unary rule makes of this node.
        self.changed_to: Category | None = None

    @property
    def spelling(self) -> str:
        """The word in lower case, as the tables have it. A phrase has none."""
        return self.word.lower()

    def tag(self, *tags: str) -> Node:
        self.tags = self.tags.union(tags)
        return self

    def untag(self, *tags: str) -> Node:
        self.tags = self.tags.difference(tags)
        return self

    def playing(self, role: Role) -> Node:
        self.role = role
        return self

    def group(self, start: int, end: int, label: str, role: Role = "") -> Node:
        """Put the children from `start` up to `end` under a new node, and return it."""
        group = Node(label, self.children[start:end], role)
        self.children[start:end] = [group]
        return group

    def wrap(self, start: int, end: int, main: Node) -> Node:
        """Group the children around `main` under a node that takes its place, with its label and tags."""
        group = self.group(start, end, main.label)
        group.tags, group.index, group.correlate = main.tags, main.index, main.correlate
        main.index = main.correlate = ""
        return group

    def splice(self, child: Node) -> None:
        """Put the child's children in its place."""
        position = self.children.index(child)
        self.children[position : position + 1] = child.children

    def adopt(self, phrase: Node, end: int) -> None:
        """Move the children between `phrase` and the position `end` into that phrase, at its end."""
        start = self.children.index(phrase) + 1
        if phrase.is_list():
            phrase.group(0, len(phrase.children), phrase.label)
        phrase.children += self.children[start:end]
        del self.children[start:end]

    def after(self, child: Node) -> list[Node]:
        """The child's sisters to its right."""
        return self.children[self.children.index(child) + 1 :]

    def pairs(self) -> list[tuple[Node, Node]]:
        """Each child with its right-hand neighbour. The list does not change with the children."""
        return list(pairwise(self.children))

    def child(self, *labels: str) -> Node | None:
        """The first child with one of the labels."""
        for child in self.children:
            if child.label in labels:
                return child
        return None

    def has_only(self, label: str) -> bool:
        """Whether it has one child, with this label."""
        return len(self.children) == 1 and self.children[0].label == label

    def tagged(self, tag: str) -> Node | None:
        """The first child with the function tag."""
        for child in self.children:
            if tag in child.tags:
                return child
        return None

    def content(self) -> list[Node]:
        """The children that are not punctuation."""
        return [child for child in self.children if child.role != PUNCTUATION]

    def noun_head(self) -> int:
        """The position of the head among the children of a base noun phrase."""
        labels = [child.label if child.is_overt() or child.label == HYPHEN else MARK for child in self.children]
        if notes.NUMBERING in self.children[-1].tags:
            labels[-1] = "CD"
        return noun_head(labels, is_modifier=self.label == "NML")

    def walk(self) -> Iterator[Node]:
        """The node and all below it, parents first and from left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += node.children[::-1]

    def contains(self, node: Node) -> bool:
        return any(part is node for part in self.walk())

    def phrases(self) -> list[Node]:
        """As `walk`, but without the words, and much quicker."""
        found, stack = [], [self] if self.children else []
        while stack:
            found.append(node := stack.pop())
            for child in reversed(node.children):
                if child.children:
                    stack.append(child)
        return found

    def words(self) -> list[str]:
        return [node.word for node in self.walk() if node.word]

    def first_word(self) -> str:
        """In lower case, and not punctuation."""
        node = self
        while node.children:
            node = node.children[0]
        if node.word and node.role != PUNCTUATION:
            return node.spelling
        return next((node.spelling for node in self.walk() if node.word and node.role != PUNCTUATION), "")

    def head_and_sister(self) -> tuple[Node, Node]:
        """The children of a binary node. An only child is both."""
        first, last = self.children[0], self.children[-1]
        return (first, last) if first.role == HEAD else (last, first)

    def is_overt(self) -> bool:
        """Neither punctuation nor a null element."""
        return self.role != PUNCTUATION and not self.null

    def is_coordination(self) -> bool:
        return bool(self.children) and self.children[-1].role == CONJUNCT

    def is_list(self) -> bool:
        """Whether it has a conjunction between its children. `is_coordination` needs their roles, and this does not."""
        return any(child.label in CONJUNCTIONS for child in self.children[1:-1])

    def passing_gaps(self) -> tuple[Node, ...]:
        return tuple(gap for gap in self.gaps if gap.index != self.binds) if self.binds else self.gaps

    def bound_gaps(self) -> tuple[Node, ...]:
        return tuple(gap for gap in self.gaps if gap.index == self.binds)


def trace(label: str, index: str, role: Role = "", kind: str = "*T*") -> Node:
    node = Node(label, [], role)
    node.null, node.index = kind, index
    return node


def phrase(label: str, children: list[Node], role: Role = "") -> Node:
    """A new phrase over the children, or the child itself if it is alone."""
    return children[0].playing(role) if len(children) == 1 else Node(label, children, role)
