"""A tree of Universal Dependencies, with the links of its derivation laid over it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ccgconv.analysis.audit.outline import Outline
from ccgconv.core.categories.category import Category, Reach, is_atom, spine
from ccgconv.core.dependency_tree import DependencyTree, Token

FUNCTION_WORDS = ("aux", "cop", "case", "mark", "fixed", "flat", "goeswith")
"""CCG often makes such a word the functor, so a link to it counts as a link to its content word."""
_CONNECTIVES = ("punct", "cc", "reparandum")
PARALLEL = ("conj", "appos", "list")
"""Such a word has the same place in the sentence as its head."""


@dataclass(eq=False, slots=True)
class Node:
    token: Token
    relation: str
    """The label without its subtype."""
    leaf: int | None
    category: str
    head: Node | None = None
    dependants: list[Node] = field(default_factory=list)
    enhanced: list[tuple[Node, str]] = field(default_factory=list)

    def __str__(self) -> str:
        return f'"{self.token.word}"'

    @property
    def upos(self) -> str:
        return self.token.coarse_tag

    def feature(self, name: str) -> str:
        return self.token.features.get(name, "")

    def below(self, *relations: str) -> list[Node]:
        return [node for node in self.dependants if node.relation in relations]

    def ancestors(self) -> Iterator[Node]:
        node = self
        while node.head:
            yield (node := node.head)

    @property
    def is_connective(self) -> bool:
        """Conjunctions, marks and relative words pass links on, and UD attaches them by convention."""
        # The parallel treebanks show a relative word by its XPOS alone.
        return self.relation in _CONNECTIVES or "Rel" in self.feature("PronType") or self.token.tag == "REL"

    @property
    def content_word(self) -> Node:
        """An adposition that only one conjunct has belongs to them all, and so to the first."""
        node = self
        while node.head and node.relation in FUNCTION_WORDS:
            host = node.head
            if node.relation == "case" and host.relation == "conj" and (first := host.head):
                marked = [conjunct for conjunct in (first, *first.below("conj")) if conjunct.below("case")]
                host = first if marked == [host] else host
            node = host
        return node

    def with_earlier_conjuncts(self) -> list[Node]:
        """The content word, and those that it is parallel to. The last of them has their common head."""
        found = [self.content_word]
        while (head := found[-1].head) and found[-1].relation in PARALLEL:
            found.append(head.content_word)
        return found


class Link(NamedTuple):
    argument: Node
    functor: Node
    category: Category
    slot: int
    reach: Reach


class LinkedTree:
    """A sentence with no derivation has no links."""

    def __init__(self, tree: DependencyTree, sentence: Outline | None, leaves: Sequence[int | None]) -> None:
        self.sentence = sentence
        self.nodes = _nodes(tree, sentence, leaves)
        by_leaf = {node.leaf: node for node in reversed(self.nodes)}
        self.links = [
            Link(by_leaf[link.argument], by_leaf[link.functor], link.category, link.slot, link.reach)
            for link in (sentence.links if sentence else ())
        ]
        self._neighbours: defaultdict[Node, set[Node]] = defaultdict(set)
        self._arguments: set[tuple[Node, Node]] = set()
        for link in self.links:
            argument, functor = link.argument.content_word, link.functor.content_word
            self._neighbours[argument].add(functor)
            self._neighbours[functor].add(argument)
            if link.slot and not _modifies_a_noun(link):
                self._arguments.add((argument, functor))

    def are_linked(self, one: Node, other: Node) -> bool:
        """In either direction, and perhaps through connectives."""
        reached = {one.content_word}
        open_ends = list(reached)
        while open_ends:
            new = self._neighbours[open_ends.pop()] - reached
            reached |= new
            open_ends += [node for node in new if node.is_connective]
        return other.content_word in reached

    def is_argument(self, word: Node, predicate: Node) -> bool:
        return (word.content_word, predicate.content_word) in self._arguments


def _nodes(tree: DependencyTree, sentence: Outline | None, leaves: Sequence[int | None]) -> list[Node]:
    nodes = []
    for token, leaf in zip(tree.tokens, leaves or [None] * len(tree.tokens), strict=True):
        category = sentence.words[leaf].category if sentence and leaf is not None else ""
        nodes.append(Node(token, token.label.partition(":")[0], leaf, category))
    for node in nodes:
        node.enhanced = [(nodes[head - 1], label) for head, label in node.token.enhanced if 0 < head <= len(nodes)]
        if node.token.head:
            node.head = nodes[node.token.head - 1]
            node.head.dependants.append(node)
    return nodes


def _modifies_a_noun(link: Link) -> bool:
    r"""The first slot of `NP\NP` is no subject's or object's, even in a verb's category."""
    functors = spine(link.category)
    if link.slot != 1 or not functors:
        return False
    return all(
        is_atom(part, "N", "NP") and not part.target.feature for part in (functors[0].result, functors[0].argument)
    )
