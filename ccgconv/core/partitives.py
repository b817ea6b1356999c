"""CCGrebank's partitives. In "two of the boats", the indices of "two" and "of" pass the head on from "boats"."""

from __future__ import annotations

from dataclasses import replace

from ccgconv.core.categories.category import NP, PP, Category, forward, is_atom
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves, with_leaves

QUANTIFIER = forward(NP, PP)
_PREPOSITION = forward(PP, NP)
_INDEXED: dict[Category, str] = {QUANTIFIER: "NP_1/PP_1", _PREPOSITION: "PP_1/NP_1"}


def partitive(quantifier: Derivation, whole: Derivation) -> Step:
    """The noun phrase of an `NP/PP` and its `PP`."""
    return Step(NP, (with_leaves(quantifier, _passing_head_on), _headed_by_object(whole)), 1)


def is_partitive_quantifier(node: Derivation) -> bool:
    return node.category is QUANTIFIER and any(leaf.indexed == _INDEXED[QUANTIFIER] for leaf in leaves(node))


def _headed_by_object(phrase: Derivation) -> Derivation:
    if isinstance(phrase, Leaf):
        return phrase
    first, last = phrase.children[0], phrase.children[-1]
    if isinstance(first, Leaf) and first.category is _PREPOSITION:
        return Step(phrase.category, (_passing_head_on(first), last), 1)
    children = [_headed_by_object(child) if is_atom(child.category, "PP") else child for child in phrase.children]
    return Step(phrase.category, tuple(children), phrase.head)


def _passing_head_on(leaf: Leaf) -> Leaf:
    return replace(leaf, indexed=_INDEXED.get(leaf.category, leaf.indexed))
