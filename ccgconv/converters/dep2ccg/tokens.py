"""Makes the working tree from a dependency tree, with each complex postposition as one token."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT, PUNCTUATION
from ccgconv.converters.dep2ccg.node import ARGUMENT, Node
from ccgconv.converters.dep2ccg.scheme import Scheme
from ccgconv.core.dependency_tree import DependencyTree, Token


def working_tree(tree: DependencyTree, scheme: Scheme) -> list[Node]:
    """The nodes in word order."""
    tokens = tree.tokens
    dependants: list[list[str]] = [[] for _ in range(len(tokens) + 1)]
    for token in tokens:
        dependants[token.head].append(token.label)

    nodes: list[Node] = []
    node_of: dict[int, Node] = {}
    for number, (token, depth) in enumerate(zip(tokens, tree.depths(), strict=True), 1):
        classes = scheme.classes(token.label)
        if nodes and _continues_postposition(nodes[-1], number, token, classes):
            nodes[-1].tokens.append(token)
        else:
            role = _role(token, classes, bool(dependants[number]))
            atom, is_verb = scheme.atom(token, dependants[number]), scheme.is_verb(token)
            nodes.append(Node(len(nodes), token, role, [token], classes, atom, depth, is_verb))
        node_of[number] = nodes[-1]

    for node in nodes:
        node.governor = node.head = node_of.get(node.token.head)
        if node.head:
            node.head.dependants.append(node)
    return nodes


def _continues_postposition(previous: Node, number: int, token: Token, classes: frozenset[str]) -> bool:
    start, head = number - len(previous.tokens), previous.token.head
    if "postpositions" not in previous.classes or not 0 < head < start:
        return False
    is_part = "parts of a postposition" in classes or "postpositions" in classes
    return is_part and (start <= token.head < number or token.head == head)


def _role(token: Token, classes: frozenset[str], has_dependants: bool) -> str:
    if "arguments" in classes or "conjuncts of a conjunction" in classes or token.head == 0:
        return ARGUMENT
    is_mark = not any(character.isalnum() for character in token.word) or token.word in ("-LRB-", "-RRB-")
    return PUNCTUATION if "punctuation" in classes and is_mark and not has_dependants else ADJUNCT
