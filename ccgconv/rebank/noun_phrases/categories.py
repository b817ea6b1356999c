"""Makes a subtree another part of a noun phrase."""

from __future__ import annotations

from ccgconv.core.categories.category import NP, Category, Functor, N, is_atom
from ccgconv.core.derivation import Derivation, Step
from ccgconv.rebank.recategorising import UnclearError, recategorised


def is_nominal(category: Category) -> bool:
    """Whether a part of a noun phrase can have the category: a noun, a noun phrase or a modifier."""
    return is_atom(category, "N", "NP") or category.is_modifier


def as_part(node: Derivation, category: Category) -> Derivation:
    """The node as another part of a noun phrase. Raises `UnclearError` if it is a clause or the like."""
    if node.category.marks.conj != category.marks.conj:
        raise UnclearError
    if node.category is not category and not (is_nominal(category) and is_nominal(node.category)):
        raise UnclearError
    return as_any_part(node, category)


def as_any_part(node: Derivation, category: Category) -> Derivation:
    """The node under the category, whatever it was. It becomes a noun phrase by way of a noun."""
    if not is_atom(category, "NP"):
        return recategorised(node, category)
    return node if is_atom(node.category, "NP") else Step(NP, (recategorised(node, N),))


def looks(node: Derivation, slash: str) -> bool:
    return isinstance(node.category, Functor) and node.category.slash == slash
