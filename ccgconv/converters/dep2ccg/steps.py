"""The conversion: dependency tree, then lexicon, then chart, then the best derivation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ccgconv.converters.arcs.older_labels import modernised
from ccgconv.converters.arcs.working_tree import PUNCTUATION
from ccgconv.converters.dep2ccg.atoms import CaseMarking
from ccgconv.converters.dep2ccg.chart import best_derivation
from ccgconv.converters.dep2ccg.constructions import restructure
from ccgconv.converters.dep2ccg.crossing import Layout, layout
from ccgconv.converters.dep2ccg.lexicon import lexicon
from ccgconv.converters.dep2ccg.node import Node
from ccgconv.converters.dep2ccg.scheme import Scheme
from ccgconv.converters.dep2ccg.tokens import working_tree
from ccgconv.converters.translation import checked_leaves
from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.dependencies.extraction import Dependency
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Derivation, Leaf, as_token
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees

# Each displaced phrase that is tried by itself costs a parse.
_MOST_DISPLACED_PHRASES_TRIED = 12
# No real sentence has this many, and each parse of one that does is slow.
_TOO_MANY_TO_TRY = 50


@dataclass(slots=True)
class Conversion:
    """A sound derivation, and how much of the tree it keeps. Arcs of punctuation are not counted."""

    derivation: Derivation
    categories: list[Category]
    """One for each word of the tree. The words of a complex postposition have the same."""
    warnings: list[tuple[str, str]]
    arcs: int
    recovered_arcs: int
    """Those that the head digits give back, or that a category passes up."""
    lifted_arcs: int
    places: list[int]
    """For each leaf, the position of the word that it stands for, as a postposition stands for its noun."""
    arcs_between_places: list[tuple[int, int]]

    def linked_arcs(self, dependencies: Iterable[Dependency]) -> int:
        """How many arcs these dependencies have, either way round. The root's needs none."""
        links = {(self.places[link.argument], self.places[link.functor]) for link in dependencies}
        return sum(a == b or (a, b) in links or (b, a) in links for a, b in self.arcs_between_places)


def derive(tree: DependencyTree, scheme: Scheme, lexicon_type: int = 2) -> Conversion:
    """Raises `AnalysisError` if the tree has no derivation."""
    allow_deep_trees()
    nodes = working_tree(modernised(tree) if scheme.is_universal else tree, scheme)
    warnings = [
        (codes.UNKNOWN_LABEL, f"{node.token.label} is read as an adjunct")
        for node in nodes
        if not node.classes and node.head
    ]
    restructure(nodes, scheme)
    order = layout(nodes)
    displaced = [
        node
        for node in nodes
        if node.head and node.head.position != order.hosts[node.position] and node.role != PUNCTUATION
    ]
    derivation, leaves, lifted = _parse_lifting_least(nodes, order, displaced, CaseMarking(scheme, lexicon_type))
    checked_leaves(derivation)

    for node in lifted:
        old, new = node.head or node, nodes[order.hosts[node.position]]
        warnings.append((codes.LIFTED_ARC, f"{node.token.word} is attached to {new.token.word}, not {old.token.word}"))
    words = [node for node in nodes if "punctuation" not in node.classes]
    attached = _attached_as_in_the_tree(derivation, nodes) | _tops(set(displaced) - set(lifted))
    categories = [leaf.category for node, leaf in zip(nodes, leaves, strict=True) for _ in node.tokens]
    places = [_place(node) for node in nodes]
    arcs = [(places[node.position], places[(node.governor or node).position]) for node in words]
    recovered = len(attached.intersection(words))
    return Conversion(derivation, categories, warnings, len(words), recovered, len(lifted), places, arcs)


def _place(node: Node) -> int:
    seen = set()
    while node.stands_for and node not in seen:
        seen.add(node)
        node = node.stands_for
    return node.position


def _parse_lifting_least(
    nodes: list[Node], order: Layout, displaced: list[Node], case: CaseMarking
) -> tuple[Derivation, list[Leaf], list[Node]]:
    """Keep every crossing arc if that parses. If not, lift them all, and give back each one that still parses."""

    def parse(lifted: list[Node]) -> tuple[Derivation, list[Leaf], list[Node]] | None:
        entries = lexicon(nodes, order, lifted, case)
        leaves = [_leaf(node, entry.category, entry.indexed) for node, entry in zip(nodes, entries, strict=True)]
        derivation = best_derivation(nodes, leaves, entries, order)
        return (derivation, leaves, lifted) if derivation else None

    if best := parse([]):
        return best
    if not (displaced and (best := parse(displaced))):
        raise AnalysisError(codes.NO_DERIVATION, "the categories of the words do not combine", "chart")
    for node in displaced[:_MOST_DISPLACED_PHRASES_TRIED] if 1 < len(displaced) < _TOO_MANY_TO_TRY else ():
        best = parse([other for other in best[2] if other is not node]) or best
    return best


def _leaf(node: Node, category: Category, indexed: Category) -> Leaf:
    word, token = "_".join([as_token(token.word) for token in node.tokens]), node.token
    tag = as_token(token.tag if token.tag not in ("_", "") else token.coarse_tag or "_")
    return Leaf(category, word, tag, tag, indexed.text)


def _attached_as_in_the_tree(derivation: Derivation, nodes: list[Node]) -> set[Node]:
    """The words to which the head digits give the treebank's head.

    A comma stands in for its conjunction, and a conjunction for the conjuncts whose dependants it shares.
    """
    remaining, governors = iter(nodes), dict[Node, Node | None]()

    def top(part: Derivation) -> Node:
        if isinstance(part, Leaf):
            return next(remaining)
        tops = [top(child) for child in part.children]
        governors[tops[part.head - 1]] = tops[part.head]
        return tops[part.head]

    governors[top(derivation)] = None
    stands_in = {node: node.governor for node in nodes if "punctuation" in node.classes and node.is_list_comma}
    heads = {node: stands_in.get(found, found) if found else None for node, found in governors.items()}
    return {node for node, head in heads.items() if node.governor is head or _is_conjunct_of(node.governor, head)}


def _is_conjunct_of(word: Node | None, conjunction: Node | None) -> bool:
    return word is not None and word.governor is conjunction and "conjuncts of a conjunction" in word.classes


def _tops(phrases: set[Node]) -> set[Node]:
    """The word of each phrase that the treebank makes its head."""
    return {min(phrase.walk(), key=lambda node: node.depth) for phrase in phrases}
