r"""Works out from a category's shape which of its parts share a head, as CCGbank's AUTO files show it.

A part with no index is headed by the word itself. Parts with the same index have the same head, and `:B` or
`:U` marks the place through which a long-range dependency passes:

    (S[dcl]\NP)/(S[to]\NP)    becomes    (S[dcl]\NP_1)/(S[to]_2\NP_1:B)_2
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import count

from ccgconv.core.categories.case import with_case_of, without_case
from ccgconv.core.categories.category import (
    NP,
    NP_DETERMINER,
    Category,
    Functor,
    Marks,
    Reach,
    backward,
    bare,
    forward,
    matches,
    spine,
    with_target,
)
from ccgconv.core.categories.control import Place, linked
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.suffixes import SUFFIX_WORDS, takes_stem
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import row_of_entry, rows


def row_of_special_word(category: Category, word: str) -> Row | None:
    """The row of `coindexation.txt` by which the word indexes this category in a way of its own."""
    if word.lower() not in row_of_entry("coindexation.txt", "words", 1):
        return None
    for row in rows("coindexation.txt", "words"):
        if word.lower() in row.fields[1:] and matches(parse_category(row.fields[0]), category):
            return row
    return None


@cache
def spelling_for_any_word(category: Category) -> str | None:
    """The text of what `coindex` gives, unless that depends on the word. It spares most words a lookup."""
    if not isinstance(category, Functor):
        return category.text
    special = [parse_category(row.fields[0]) for row in rows("coindexation.txt", "words")]
    if takes_stem(category) or any(matches(listed, without_case(category)) for listed in special):
        return None
    return coindex(category).text


@lru_cache(maxsize=8_192)
def coindex(category: Category, word: str = "") -> Category:
    """The lexical category with its head indices."""
    if (plain := without_case(category)) is not category:
        return with_case_of(category, coindex(plain, word))
    if row := row_of_special_word(category, word):
        return with_target(parse_category(row.fields[0]), category.target)
    if word in SUFFIX_WORDS and takes_stem(category):
        return _as_suffix(bare(category))
    return _by_shape(category)


@cache
def coindex_frame(category: Category, arguments: int, shares_modified: bool = False) -> Category:
    """Indices for a word that is known to take this many arguments, with none of the links of English.

    What is left of the category is an atom that the word heads, or a functor that passes a head on. With
    `shares_modified`, as for a conjunction, arguments that are modifiers modify the same word as the whole.
    """
    fresh, functors = count(1), spine(category)
    outer = functors[len(functors) - arguments :]
    result = outer[0].result if outer else category
    if isinstance(result, Functor):
        head = next(fresh)
        modified = _headed(result.argument, head, fresh)
        result = Functor(
            modified if result.is_modifier else _headed(result.result, head, fresh), result.slash, modified
        )
    core = result
    for functor in outer:
        is_shared = shares_modified and isinstance(core, Functor) and bare(core) is functor.argument
        argument = core.with_marks(Marks(next(fresh))) if is_shared else _headed(functor.argument, next(fresh), fresh)
        result = Functor(result, functor.slash, argument)
    return _renumbered(result, {})


@cache
def with_gap_bound(indexed: Category) -> Category:
    r"""Links the gap in a relative word's clause to the noun that the word takes, or else to the one it modifies.

    (NP_1\NP_1)/(S_2\NP_3)_2    =>    (NP_1\NP_1)/(S_2\NP_1:U)_2
    """
    modifier, taking_clause, *outer = spine(indexed)
    clause, noun = taking_clause.argument, (outer[0] if outer else modifier).argument
    if not isinstance(clause, Functor) or not matches(clause.argument, noun):
        return indexed
    gap = clause.argument.with_marks(Marks(noun.marks.head, Reach.UNBOUNDED))
    bound = Functor(modifier, taking_clause.slash, Functor(clause.result, clause.slash, gap).with_marks(clause.marks))
    for functor in outer:
        bound = Functor(bound, functor.slash, functor.argument)
    return _renumbered(bound, {})


@cache
def with_shared_subject(indexed: Category, takes_subject: bool) -> Category:
    r"""Gives each conjunct of a conjunction the subject of the whole, on which only `takes_subject` makes it depend.

    ((S\NP_1)\(S_2\NP_3)_2)/(S_4\NP_5)_4    =>    ((S\NP_1)\(S_2\NP_1:B)_2)/(S_3\NP_1:B)_3
    """
    predicate, *outer = spine(indexed)
    gap = predicate.argument.with_marks(Marks(predicate.argument.marks.head, Reach.BOUNDED))
    shared: Category = predicate if takes_subject else predicate.with_marks(Marks(0))
    for functor in outer:
        conjunct = functor.argument
        if isinstance(conjunct, Functor):
            conjunct = Functor(conjunct.result, conjunct.slash, gap, conjunct.marks)
        shared = Functor(shared, functor.slash, conjunct)
    return renumber(shared)


@cache
def with_composition_mark(indexed: Category, slot: int, reach: Reach = Reach.BOUNDED) -> Category:
    """Marks the modifier in a slot as one that depends on the modifier it composes with: `NP_1/NP_1:B`.

    So "very" depends on "big", though both are NP/NP. No category of CCGbank has a mark in that place.
    """
    modifier, *outer = spine(indexed)[slot - 1 :]
    modified = modifier.argument.with_marks(modifier.argument.marks._replace(reach=reach))
    marked = Functor(modifier.result, modifier.slash, modified, modifier.marks)
    for functor in outer:
        marked = Functor(marked, functor.slash, functor.argument, functor.marks)
    return marked


def slot_with_composition_mark(indexed: Category) -> int:
    """The slot that `with_composition_mark` has marked, or 0."""
    marked = (bool(functor.argument.marks.reach) and bare(functor).is_modifier for functor in spine(indexed))
    return next((slot for slot, is_marked in enumerate(marked, 1) if is_marked), 0)


@cache
def with_unwritten_links(indexed: Category) -> Category:
    """The indexed category with the links that dependencies need and AUTO files leave out."""
    if (plain := without_case(indexed)) is not indexed:
        return with_case_of(indexed, with_unwritten_links(plain))
    for row in rows("coindexation.txt", "unwritten links"):
        linked = parse_category(row.fields[0])
        if indexed is _by_shape(linked):
            return linked
    return indexed


@cache
def _as_suffix(suffix: Category) -> Category:
    r"""A suffix passes on the head and the arguments of its stem, as a modifier does.

    (S[ng]_1\NP_2)_1\(S[b]_1\NP_2)_1        (N_2/N_2)_1\(S[b]_1\NP_2)_1
    """
    assert isinstance(suffix, Functor)
    stem = _headed(suffix.argument, 1, count(2), mirror=False)
    result = with_target(stem, suffix.target)
    if isinstance(modifier := suffix.result, Functor) and modifier.is_modifier and isinstance(stem, Functor):
        modified = modifier.argument.with_marks(stem.argument.marks)
        result = Functor(modified, modifier.slash, modified, stem.marks)
    elif bare(result) is not suffix.result:
        return _by_shape(suffix)
    return _renumbered(backward(result, stem), {})


def with_indices_of(indexed: Category, category: Category) -> Category:
    """The category with the indices of another that has its shape."""
    if isinstance(indexed, Functor) and isinstance(category, Functor):
        result = with_indices_of(indexed.result, category.result)
        return Functor(result, category.slash, with_indices_of(indexed.argument, category.argument), indexed.marks)
    return category.with_marks(indexed.marks)


@cache
def _headed_by_noun() -> dict[Category, Category]:
    listed = [parse_category(row.fields[0]) for row in rows("coindexation.txt", "headed by the noun")]
    return {bare(indexed): indexed for indexed in reversed(listed)}


@cache
def _by_shape(category: Category) -> Category:
    category = bare(category)
    if listed := _headed_by_noun().get(category):
        return listed
    fresh = count(1)
    functors = spine(category)
    core = next((functor for functor in reversed(functors) if _passes_head_on(functor, category)), None)
    outer = functors[functors.index(core) + 1 :] if core else functors
    result = _indexed_core(core, fresh, alone=not outer) if core else category.target
    frame = [Functor(result, functor.slash, _headed(functor.argument, next(fresh), fresh)) for functor in outer]
    for position, functor in enumerate(frame):
        place = Place(category, functor.result, earlier=frame[position + 1 :], later=frame[:position])
        result = Functor(result, functor.slash, linked(functor.argument, place))
    return _renumbered(result, {})


def renumber(category: Category) -> Category:
    """With its indices counted from 1, in the order in which they are written."""
    return _renumbered(category, {})


def _renumbered(category: Category, numbers: dict[int, int]) -> Category:
    if isinstance(category, Functor):
        result, argument = _renumbered(category.result, numbers), _renumbered(category.argument, numbers)
        category = Functor(result, category.slash, argument, category.marks)
    head = category.marks.head
    if head is None:
        return category
    return category.with_marks(category.marks._replace(head=numbers.setdefault(head, len(numbers) + 1)))


def _passes_head_on(functor: Functor, whole: Category) -> bool:
    """A modifier, or a determiner with at most a possessor."""
    if functor is NP_DETERMINER:
        return whole is functor or whole is backward(functor, NP)  # "the", and the "'s" of "Mira's"
    return functor.is_modifier


def _indexed_core(core: Functor, fresh: Iterator[int], alone: bool) -> Category:
    head = next(fresh)
    if core is NP_DETERMINER:
        return forward(_headed(core.result, head, fresh), _headed(core.argument, head, fresh))
    modified = _headed(core.result, head, fresh, mirror=alone)
    return Functor(modified, core.slash, modified)


def _headed(category: Category, head: int, fresh: Iterator[int], mirror: bool = True) -> Category:
    """The category with `head` on itself and its results. With `mirror`, a modifier's two sides share arguments."""
    if not isinstance(category, Functor):
        return category.with_marks(Marks(head))
    result = _headed(category.result, head, fresh, mirror)
    if mirror and category.is_modifier:
        argument = _reheaded(result, next(fresh))
    else:
        argument = _all_distinct(category.argument, fresh)
    return Functor(result, category.slash, argument, Marks(head))


def _reheaded(category: Category, head: int) -> Category:
    if isinstance(category, Functor):
        return Functor(_reheaded(category.result, head), category.slash, category.argument, Marks(head))
    return category.with_marks(Marks(head))


def _all_distinct(category: Category, fresh: Iterator[int]) -> Category:
    if isinstance(category, Functor):
        result, argument = _all_distinct(category.result, fresh), _all_distinct(category.argument, fresh)
        return Functor(result, category.slash, argument, Marks(next(fresh)))
    return category.with_marks(Marks(next(fresh)))
