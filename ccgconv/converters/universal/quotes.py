"""Takes the quotation marks out of a derivation, as the banks from bracketed trees have none."""

from __future__ import annotations

from ccgconv.core.derivation import Derivation, Leaf, Step

_QUOTES = ("LQU", "RQU")


def without_quotes(node: Derivation) -> Derivation:
    if isinstance(node, Leaf):
        return node
    children = tuple([without_quotes(child) for child in node.children])
    kept = [child for child in children if child.category.text not in _QUOTES]
    if len(children) == 2 and len(kept) == 1 and kept[0].category is node.category:
        return kept[0]
    return Step(node.category, children, node.head)
