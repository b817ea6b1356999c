"""Changes a leaf's co-indexed category along with its plain one, and keeps the bank's own indices where it can."""

from __future__ import annotations

from functools import lru_cache

from ccgconv.core.categories.category import Category, Functor, Marks, bare, is_atom, spine, with_target
from ccgconv.core.categories.coindexation import coindex, with_indices_of
from ccgconv.core.categories.hats import hats, with_hat, without_hats
from ccgconv.core.categories.parser import parse_indexed, with_numbers_of
from ccgconv.core.categories.unindexed import assumed_indices
from ccgconv.core.derivation import Leaf


def with_category(leaf: Leaf, category: Category) -> Leaf:
    """The leaf with any other category."""
    if _has_same_roles(leaf.category, category):
        is_indexed = leaf.indexed != leaf.category.text
        old = leaf.indexed if is_indexed else assumed_indices(leaf.category, leaf.word, leaf.tag).text
        indexed = _with_other_atoms(old, category)
    else:
        indexed = coindex(category, leaf.word).text
    return Leaf(category, leaf.word, leaf.tag, leaf.original_tag, indexed, leaf.attributes)


@lru_cache(maxsize=20_000)
def _has_same_roles(old: Category, new: Category) -> bool:
    """Whether the two differ only as nouns and noun phrases do, so that the same heads pass through them."""
    if isinstance(old, Functor) and isinstance(new, Functor):
        is_alike = old.slash == new.slash and old.is_modifier == new.is_modifier
        return is_alike and _has_same_roles(old.result, new.result) and _has_same_roles(old.argument, new.argument)
    return old is new or (is_atom(old, "N", "NP") and is_atom(new, "N", "NP"))


@lru_cache(maxsize=20_000)
def _with_other_atoms(text: str, category: Category) -> str:
    return with_numbers_of(text, with_indices_of(parse_indexed(text), category))


def with_same_indices(leaf: Leaf, category: Category) -> Leaf:
    """The leaf with a category that differs from its own only in hats and in the innermost result's feature."""
    indexed = reindexed(leaf.indexed, leaf.category, category)
    return Leaf(category, leaf.word, leaf.tag, leaf.original_tag, indexed, leaf.attributes)


@lru_cache(maxsize=20_000)
def reindexed(text: str, old: Category, new: Category) -> str:
    indexed = without_hats(parse_indexed(text))
    if len(spine(indexed)) != len(spine(new)):
        return text
    if bare(indexed.target) is bare(old.target):
        indexed = with_target(indexed, new.target)
    for depth, hat in hats(new):
        indexed = with_hat(indexed, depth, _unindexed(hat))
    return with_numbers_of(text, indexed)


def _unindexed(hat: Category) -> Category:
    """A hat's numbers would be taken for the leaf's."""
    inner = hat.marks.hat and _unindexed(hat.marks.hat)
    if isinstance(hat, Functor):
        hat = Functor(_unindexed(hat.result), hat.slash, _unindexed(hat.argument))
    return hat.with_marks(Marks(hat=inner))
