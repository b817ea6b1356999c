r"""One verb as a stem and a suffix under a new step, and back.

(S[ng]\NP)/NP        (S[b]\NP)/NP   (S[ng]\NP)\(S[b]\NP)
   mending      <=>      mend               -ing
"""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    NIL,
    NP,
    Category,
    Functor,
    N,
    backward,
    forward,
    is_atom,
    spine,
    with_target,
)
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.categories.hats import hats, with_hat, without_hats
from ccgconv.core.categories.modifiers import featureless
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.suffixes import STEM, SUFFIXES, is_suffix
from ccgconv.rebank.indices import with_same_indices

SUFFIX_TAGS = {"VB" + tag[-1]: tag for tag in SUFFIXES}
"""The tag of the suffix, by the tag of the inflected verb."""

# The tags that go with each feature of a verb, the likeliest first. Questions and inversions have finite verbs.
_FINITE = ("VBZ", "VBD", "VBP")
TAGS_BY_FEATURE = {
    **dict.fromkeys(("dcl", "q", "inv"), _FINITE),
    **dict.fromkeys(("pss", "pt"), ("VBN",)),
    "ng": ("VBG",),
    "b": ("VB",),
}
NOUN_MODIFIER = forward(N, N)
_INTRANSITIVE = backward(STEM, NP)


def is_verbal(category: Category) -> bool:
    return category.target.name == "S" and category.target.feature in TAGS_BY_FEATURE


@cache
def can_split(category: Category, tag: str) -> bool:
    """Whether the word is an inflected verb, or a participle before a noun."""
    if category is NOUN_MODIFIER:
        return tag in ("VBG", "VBN", "VBD")
    return tag in SUFFIX_TAGS and is_verbal(category) and category.target.feature != "b"


@cache
def stem_category(verb: Category) -> Category:
    return _INTRANSITIVE if verb is NOUN_MODIFIER else with_target(without_hats(verb), STEM)


@cache
def suffix_category(verb: Category) -> Category:
    """The suffix names only the arguments that backward composition cannot pass up, and it takes any hat."""
    if verb is NOUN_MODIFIER:
        return backward(verb, _INTRANSITIVE)
    dropped = min([_outermost_run(verb), *(depth for depth, _ in hats(verb))])
    kept = featureless(verb)
    for _ in range(dropped):
        assert isinstance(kept, Functor)
        kept = kept.result
    result = with_target(kept, verb.target)
    for depth, hat in hats(verb):
        result = with_hat(result, depth - dropped, hat)
    return backward(result, with_target(kept, STEM))


def _outermost_run(verb: Category) -> int:
    """How many of the outermost arguments share a direction. A lone subject does not count."""
    functors = spine(verb)
    if len(functors) == 1 and functors[0].slash == BACKWARD and is_atom(functors[0].argument, "NP"):
        return 0
    turns = (depth for depth, functor in enumerate(reversed(functors)) if functor.slash != functors[-1].slash)
    return next(turns, len(functors))


@cache
def _suffix_categories(verb: Category, word: str) -> tuple[Category, str]:
    suffix = suffix_category(verb)
    indexed = coindex(suffix, word)
    for depth, hat in hats(suffix):
        indexed = with_hat(indexed, depth, hat)
    return suffix, indexed.text


def split(verb: Leaf, lemma: str, tag: str) -> Step:
    """`tag` is the suffix's. The stem keeps the verb's tags, indices and attributes."""
    category = stem_category(verb.category)
    if verb.category is NOUN_MODIFIER:
        stem = Leaf(category, lemma, verb.tag, verb.original_tag, coindex(category).text, verb.attributes)
    else:
        stem = with_same_indices(verb, category)
        stem.word = lemma
    category, indexed = _suffix_categories(verb.category, SUFFIXES[tag])
    return Step(verb.category, (stem, Leaf(category, SUFFIXES[tag], tag, tag, indexed)))


def split_with_null_suffix(word: Leaf, lemma: str, tag: str) -> Step:
    stem = Leaf(word.category, lemma, word.tag, word.original_tag, word.indexed, word.attributes)
    return Step(word.category, (stem, Leaf(NIL, SUFFIXES[tag], tag, tag, NIL.text)))


def stem_and_suffix(node: Derivation) -> tuple[Leaf, Leaf] | None:
    """The two halves, if the node is a split word."""
    if isinstance(node, Step) and len(node.children) == 2:
        stem, suffix = node.children
        if isinstance(stem, Leaf) and isinstance(suffix, Leaf) and is_suffix(suffix):
            return stem, suffix
    return None


def merged(stem: Leaf, category: Category) -> Leaf:
    """The stem with the category of the whole verb. It is still spelt as its lemma."""
    if stem_category(category) is stem.category and is_verbal(category):
        return with_same_indices(stem, category)
    indexed = stem.indexed if category is stem.category else coindex(category, stem.word).text
    return Leaf(category, stem.word, stem.tag, stem.original_tag, indexed, stem.attributes)


def split_again(node: Derivation, category: Category) -> Step | None:
    """A split verb with other hats, which are on its suffix. None for any other node."""
    halves = stem_and_suffix(node)
    if halves is None or halves[1].tag not in SUFFIXES or halves[1].category is not _suffix_of(node.category):
        return None
    return split(merged(halves[0], category), halves[0].word, halves[1].tag)


def _suffix_of(category: Category) -> Category | None:
    return suffix_category(category) if is_verbal(category) else None
