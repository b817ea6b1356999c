"""The categories of adjuncts."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Atom, Category, Functor, is_predicate, spine

# The largest modifiers in CCGbank modify a category of eight atoms.
_MOST_ATOMS_MODIFIED = 8


@cache
def featureless(category: Category) -> Category:
    """Modifiers and raised categories have no features, except `[adj]`."""
    if isinstance(category, Functor):
        return Functor(featureless(category.result), category.slash, featureless(category.argument))
    return category if category.target.feature == "adj" else Atom(category.target.name)


@cache
def with_modifier_featureless(category: Category) -> Category:
    r"""`(S[dcl]/S[dcl])/NP` becomes `(S/S)/NP`. Some tools fill in the features that a modifier meets."""
    if not isinstance(category, Functor):
        return category
    if category.result is category.argument:
        return category if category.is_modifier else featureless(category)
    return Functor(with_modifier_featureless(category.result), category.slash, category.argument)


@cache
def modifier(head: Category, slash: str) -> Category:
    r"""The category of an adjunct of `head`.

    It ignores the complements that the head still lacks, since composition passes them up: an adverb is
    `(S\NP)\(S\NP)` after any verb. Composition also keeps modifiers of modifiers from growing without end.
    """
    while isinstance(head, Functor) and not (
        is_predicate(head) or (head.is_modifier and _atoms(head) <= _MOST_ATOMS_MODIFIED)
    ):
        head = head.result
    return Functor(featureless(head), slash, featureless(head))


def is_adjunct(category: Category) -> bool:
    r"""A modifier, or what makes one, such as `(NP\NP)/NP`."""
    return any(functor.is_modifier for functor in spine(category))


def _atoms(category: Category) -> int:
    return _atoms(category.result) + _atoms(category.argument) if isinstance(category, Functor) else 1
