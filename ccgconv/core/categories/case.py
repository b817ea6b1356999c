"""The case of a noun phrase, as in `NP[acc]`. It tells arguments apart, and changes nothing in how they are linked."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Atom, Category, Functor

_FEATURES_OF_CCGBANK = frozenset({"", "nb", "expl", "thr", "X"})


@cache
def without_case(category: Category) -> Category:
    if isinstance(category, Functor):
        plain = Functor(without_case(category.result), category.slash, without_case(category.argument), category.marks)
        return category if plain.is_modifier else plain  # a particle that gives a case is no modifier
    return Atom("NP", "", category.marks) if _has_case(category) else category


def with_case_of(model: Category, category: Category) -> Category:
    """The category with the cases of another of the same shape."""
    if isinstance(model, Functor) and isinstance(category, Functor):
        result, argument = with_case_of(model.result, category.result), with_case_of(model.argument, category.argument)
        return Functor(result, category.slash, argument, category.marks)
    return model.with_marks(category.marks) if _has_case(model) else category


def _has_case(atom: Category) -> bool:
    return isinstance(atom, Atom) and atom.name == "NP" and atom.feature not in _FEATURES_OF_CCGBANK
