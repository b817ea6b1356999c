"""Co-indexes a lexical category where the tree says who is the subject of a predicate, or what fills a gap."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ccgconv.core.categories.category import Category, Functor, Marks, Reach, bare, is_atom, spine
from ccgconv.core.categories.coindexation import coindex, renumber

INNERMOST = 1
"""The slot of a subject that the word does not take itself, and of the noun that a relative clause modifies."""


class Link(NamedTuple):
    """The argument in `slot` lacks a noun phrase, and the one in the slot `source` stands for it."""

    slot: int
    source: int
    reach: Reach


@lru_cache(maxsize=20_000)
def indexed(category: Category, links: tuple[Link, ...]) -> Category:
    r"""CCGbank's indices follow from the shape of a category only in English word order.

    (S[dcl]\NP)\(S[pt]\NP)    becomes    (S[dcl]\NP_1)\(S[pt]_2\NP_1:B)_2
    """
    result = coindex(category)
    for link in links:
        result = _linked(result, link)
    return renumber(result)


def _linked(category: Category, link: Link) -> Category:
    functors = spine(category)
    source, taking = functors[link.source - 1].argument, functors[link.slot - 1]
    lacking = taking.argument
    is_noun = is_atom(source, "NP", "N") and not source.target.feature
    if not (is_noun and isinstance(lacking, Functor) and is_atom(lacking.argument, "NP")) or bare(taking).is_modifier:
        return category
    gap = lacking.argument.with_marks(Marks(source.marks.head, link.reach))
    result = Functor(taking.result, taking.slash, Functor(lacking.result, lacking.slash, gap, lacking.marks))
    for functor in functors[link.slot :]:
        result = Functor(result, functor.slash, functor.argument)
    return result
