"""Changes a leaf's co-indexed category along with its plain one, and keeps the bank's own index numbers."""

from __future__ import annotations

from functools import lru_cache

from ccgconv.core.categories.category import Category, Functor, Marks, bare, spine, with_target
from ccgconv.core.categories.hats import hats, with_hat, without_hats
from ccgconv.core.categories.parser import parse_indexed, with_numbers_of
from ccgconv.core.derivation import Leaf


def recategorised(leaf: Leaf, category: Category) -> Leaf:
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
