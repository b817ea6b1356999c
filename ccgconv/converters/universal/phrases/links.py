"""Co-indexes a lexical category where the tree says who is the subject of a predicate, or what fills a gap."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ccgconv.core.categories.category import UNMARKED, Category, Functor, Marks, Reach, bare, is_atom, spine
from ccgconv.core.categories.coindexation import coindex, renumber

INNERMOST = 1
"""The slot of a subject that the word does not take itself, and of the noun that a relative clause modifies."""
ITSELF = 0
"""In place of a slot: the word itself."""
NOBODY = -1
_UNUSED_INDEX = 99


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
    taking, marks = functors[link.slot - 1], _marks_of_gap(category, link)
    lacking = taking.argument
    if (
        marks is None
        or not (isinstance(lacking, Functor) and is_atom(lacking.argument, "NP"))
        or bare(taking).is_modifier
    ):
        return category
    return _with_argument(
        category, link.slot, Functor(lacking.result, lacking.slash, lacking.argument.with_marks(marks), lacking.marks)
    )


def _marks_of_gap(category: Category, link: Link) -> Marks | None:
    """None if the source is an expletive or a clause, which stands for nobody."""
    if link.source in (ITSELF, NOBODY):
        return UNMARKED if link.source == ITSELF else Marks(_UNUSED_INDEX)
    source = spine(category)[link.source - 1].argument
    refers = is_atom(source, "NP", "N", "PP") and source.target.feature not in ("expl", "thr")
    return Marks(source.marks.head, link.reach) if refers else None


def _with_argument(category: Category, slot: int, argument: Category) -> Category:
    functors = spine(category)
    taking = functors[slot - 1]
    result = Functor(taking.result, taking.slash, argument, taking.marks)
    for functor in functors[slot:]:
        result = Functor(result, functor.slash, functor.argument, functor.marks)
    return result


@lru_cache(maxsize=1_000)
def passing_head_on(category: Category) -> Category:
    r"""The indexed category of a word whose last argument heads its phrase.

    PP_1/NP_1                            a preposition before a controller
    (NP_1\NP_1)/NP_1                     "and", before a conjunct that stands apart
    (S[dcl]_1\NP_2)_1\(S[b]_1\NP_2)_1     a light verb
    """
    if not isinstance(category, Functor):
        return category
    result, argument = category.result, category.argument
    if result.is_modifier and is_atom(argument, "NP", "N") and len(spine(result)) == 1:
        return renumber(Functor(result, category.slash, argument.with_marks(result.target.marks)))
    if len(spine(result)) != len(spine(argument)) or category.is_modifier:
        return category
    return renumber(Functor(_headed(result, Marks(argument.marks.head)), category.slash, argument))


def _headed(category: Category, head: Marks) -> Category:
    if isinstance(category, Functor):
        return Functor(_headed(category.result, head), category.slash, category.argument, head)
    return category.with_marks(head)
