r"""Inflection tokens: a suffix such as `-ing`, with `(S[ng]\NP)\(S[b]\NP)`, after the lemma of its verb."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import BACKWARD, NIL, Atom, Category, Functor, bare
from ccgconv.core.derivation import Derivation, Leaf

SUFFIXES = {"VIZ": "-es", "VIP": "-e", "VID": "-ed", "VIN": "-ed", "VIG": "-ing"}
SUFFIX_WORDS = frozenset(SUFFIXES.values())
STEM = Atom("S", "b")


@cache
def takes_stem(category: Category) -> bool:
    """Whether the category has a suffix's shape."""
    return isinstance(category, Functor) and category.slash == BACKWARD and bare(category.argument).target is STEM


def is_suffix(node: Derivation) -> bool:
    """A text can have the word "-ing" too, so its tag or its category must bear it out."""
    if not isinstance(node, Leaf) or node.word not in SUFFIX_WORDS:
        return False
    return node.tag in SUFFIXES or node.category is NIL or takes_stem(node.category)
