"""Co-indexes a word that came with no indices, as those of other tools' banks and parsers do."""

from __future__ import annotations

from functools import cache, lru_cache

from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, Category, Functor, bare, matches, spine
from ccgconv.core.categories.coindexation import coindex, with_indices_of
from ccgconv.core.categories.modifiers import with_modifier_featureless
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.penn_tags import NO_TAGS
from ccgconv.core.tables.lookup import rows


@lru_cache(maxsize=8_192)
def assumed_indices(category: Category, word: str, tag: str) -> Category:
    """As `coindex`, but for what other banks do otherwise than CCGbank."""
    if listed := _listed(category):
        return listed
    if tag in NO_TAGS and (modifier := with_modifier_featureless(bare(category))) is not bare(category):
        # The Parallel Meaning Bank fills in a modifier's features: its full stop is S[dcl]\S[dcl].
        if word.lower() in _adverbs() or not _suits_a_verb(bare(category)):
            return with_indices_of(coindex(modifier), category)
    return coindex(category, word)


@cache
def _listed(category: Category) -> Category | None:
    patterns = (parse_category(row.fields[0]) for row in rows("coindexation.txt", "without indices"))
    return next((with_indices_of(pattern, category) for pattern in patterns if _fits(pattern, category)), None)


def _fits(pattern: Category, category: Category) -> bool:
    """A pattern with no feature stands for any, but one with a feature does not stand for a modifier's bare S."""
    return matches(pattern, category) and pattern.target.feature in ("", category.target.feature)


@cache
def _adverbs() -> frozenset[str]:
    return frozenset(word for row in rows("coindexation.txt", "adverbs") for word in row.fields)


def _suits_a_verb(category: Category) -> bool:
    """Whether English verbs have this category, in which a part gives back what it takes."""
    functors = spine(category)
    core = next(functor for functor in reversed(functors) if functor.result is functor.argument)
    if isinstance(core.argument, Functor):
        return core.slash == FORWARD and core.target.feature in ("b", "ng")  # "help row", "being seen rowing"
    subjects = [functor for functor in functors[1:] if functor.argument is NP]
    return any(BACKWARD in (core.slash, subject.slash) for subject in subjects)  # "she said", "said she"
