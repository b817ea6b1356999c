"""Gives a subtree a new category, and passes the change down to its words."""

from __future__ import annotations

from dataclasses import replace

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP,
    Category,
    Functor,
    N,
    is_atom,
    is_punctuation,
    with_conj,
)
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.categories.modifiers import modifier
from ccgconv.core.derivation import Derivation, Leaf, Step


class UnclearError(Exception):
    """An attempt has no clear answer. `with_bracket` names the cause, as the argument, when all its attempts fail."""


def is_nominal(category: Category) -> bool:
    """Whether a part of a noun phrase can have the category: a noun, a noun phrase or a modifier."""
    return is_atom(category, "N", "NP") or category.is_modifier


def as_part(node: Derivation, category: Category) -> Derivation:
    """The node as another part of a noun phrase. Raises `UnclearError` if it is a clause or the like."""
    if node.category.marks.conj != category.marks.conj:
        raise UnclearError
    if node.category is not category and not (is_nominal(category) and is_nominal(node.category)):
        raise UnclearError
    return recategorised(node, category)


def recategorised(node: Derivation, category: Category) -> Derivation:
    """The same structure under the category. Heads take it, adjuncts modify it, and complements stay as they are."""
    if node.category is category or (is_atom(node.category, "NP") and is_atom(category, "NP")):
        return node
    if is_atom(category, "NP") and not is_atom(node.category, "NP"):
        return Step(NP, (recategorised(node, N),))
    if isinstance(node, Leaf):
        return replace(node, category=category, indexed=coindex(category, node.word).text)
    if len(node.children) == 1:
        (child,) = node.children
        return recategorised(child, category) if is_atom(child.category, "N") else replace(node, category=category)
    return Step(category, _recategorised_pair(node, category), node.head)


def _recategorised_pair(node: Step, category: Category) -> tuple[Derivation, Derivation]:
    left, right = node.children
    if node.category.marks.conj:
        is_alike = with_conj(right.category) is node.category
        return left, recategorised(right, with_conj(category, right.category.marks.conj)) if is_alike else right
    if right.category.marks.conj:
        return recategorised(left, category), recategorised(right, with_conj(category))
    if is_punctuation(right.category):
        return recategorised(left, category) if left.category is node.category else left, right
    if is_punctuation(left.category):
        return left, recategorised(right, category) if right.category is node.category else right
    if is_atom(left.category, "conj") or (node.head == 1 and left.category.is_modifier and looks(left, FORWARD)):
        return recategorised(left, modifier(category, FORWARD)), recategorised(right, category)
    if node.head == 0 and right.category.is_modifier and looks(right, BACKWARD):
        return recategorised(left, category), recategorised(right, modifier(category, BACKWARD))
    if isinstance(left.category, Functor) and looks(left, FORWARD):
        return recategorised(left, Functor(category, FORWARD, left.category.argument)), right
    if isinstance(right.category, Functor) and looks(right, BACKWARD):
        return left, recategorised(right, Functor(category, BACKWARD, right.category.argument))
    raise UnclearError


def looks(node: Derivation, slash: str) -> bool:
    return isinstance(node.category, Functor) and node.category.slash == slash
