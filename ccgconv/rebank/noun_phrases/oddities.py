"""Words whose category in a noun phrase is valid, and yet cannot be right."""

from __future__ import annotations

from ccgconv.core.categories.category import BACKWARD, CONJ, Functor, N, forward, is_atom, spine
from ccgconv.core.derivation import Derivation, Leaf, leaves
from ccgconv.core.penn_tags import PARTICIPLES


def odd_words(derivation: Derivation) -> set[int]:
    """Their positions. An attempt at a bracket that adds one is given up, and the bracket is flagged."""
    return {position for position, leaf in enumerate(leaves(derivation)) if _is_odd(leaf)}


def _is_odd(leaf: Leaf) -> bool:
    category = leaf.category
    modifies_backwards = isinstance(category, Functor) and category.is_modifier and category.slash == BACKWARD
    if leaf.tag in ("LRB", "-LRB-", "IN"):
        heads_a_noun = is_atom(category.target, "N", "NP") and not any(part.is_modifier for part in spine(category))
        return heads_a_noun and (leaf.tag != "IN" or isinstance(category, Functor))
    if leaf.tag == "DT":
        return category is forward(N, N)
    if leaf.tag == "CC":
        return modifies_backwards and category.target is not CONJ
    return leaf.tag in PARTICIPLES and modifies_backwards
