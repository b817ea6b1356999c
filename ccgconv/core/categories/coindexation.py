r"""Works out from a category's shape which of its parts share a head, as CCGbank's AUTO files show it.

A part with no index is headed by the word itself. Parts with the same index have the same head, and `:B` or
`:U` marks the place through which a long-range dependency passes:

    (S[dcl]\NP)/(S[to]\NP)    becomes    (S[dcl]\NP_1)/(S[to]_2\NP_1:B)_2
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP,
    NP_DETERMINER,
    UNMARKED,
    Atom,
    Category,
    Functor,
    Marks,
    N,
    Reach,
    backward,
    bare,
    forward,
    is_atom,
    is_predicate,
    matches,
    spine,
    with_target,
)
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.grammar_files import grammar_sections
from ccgconv.core.suffixes import SUFFIX_WORDS, takes_stem

_VERB_FEATURES = frozenset({"dcl", "b", "to", "ng", "pt", "pss"})
_NOUN_PHRASE_MODIFIER = backward(NP, NP)

_EXCEPTIONS = grammar_sections("coindexation.txt")
_SPECIAL_WORDS = {word: text for text, *words in _EXCEPTIONS["words"] for word in words}


def coindex(category: Category, word: str = "") -> Category:
    """The lexical category with its head indices."""
    special = _SPECIAL_WORDS.get(word.lower())
    if special and matches(pattern := parse_category(special), category):
        return with_target(pattern, category.target)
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
    clause, noun = taking_clause.argument, (outer[-1] if outer else modifier).argument
    if not isinstance(clause, Functor) or not matches(clause.argument, noun):
        return indexed
    gap = clause.argument.with_marks(Marks(noun.marks.head, Reach.UNBOUNDED))
    bound = Functor(modifier, taking_clause.slash, Functor(clause.result, clause.slash, gap).with_marks(clause.marks))
    for functor in outer:
        bound = Functor(bound, functor.slash, functor.argument)
    return _renumbered(bound, {})


@cache
def with_unwritten_links(indexed: Category) -> Category:
    """The indexed category with the links that dependencies need and AUTO files leave out."""
    for (text,) in _EXCEPTIONS["unwritten links"]:
        linked = parse_category(text)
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


@cache
def _by_shape(category: Category) -> Category:
    category = bare(category)
    fresh = count(1)
    functors = spine(category)
    core = next((functor for functor in reversed(functors) if _passes_head_on(functor, category)), None)
    outer = functors[functors.index(core) + 1 :] if core else functors
    result = _indexed_core(core, fresh, alone=not outer) if core else category.target
    frame = [Functor(result, functor.slash, _headed(functor.argument, next(fresh), fresh)) for functor in outer]
    for position, functor in enumerate(frame):
        argument = _linked(functor.argument, category, frame[:position], functor, frame[position + 1 :])
        result = Functor(result, functor.slash, argument)
    return _renumbered(result, {})


def _renumbered(category: Category, numbers: dict[int, int]) -> Category:
    """With its indices counted from 1, in the order in which they are written."""
    if isinstance(category, Functor):
        result, argument = _renumbered(category.result, numbers), _renumbered(category.argument, numbers)
        category = Functor(result, category.slash, argument, category.marks)
    head = category.marks.head
    if head is None:
        return category
    return category.with_marks(category.marks._replace(head=numbers.setdefault(head, len(numbers) + 1)))


def _passes_head_on(functor: Functor, whole: Category) -> bool:
    """A modifier, or a determiner with at most a possessor."""
    return functor.is_modifier or (functor is NP_DETERMINER and whole in (functor, backward(functor, NP)))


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


def _linked(
    argument: Category, whole: Category, later: Sequence[Functor], own: Functor, earlier: Sequence[Functor]
) -> Category:
    """The argument with its missing noun phrase tied to the part of the category that supplies it.

    `earlier` are the arguments that the word takes before this one, and `later` those that it takes after.
    """
    if not isinstance(argument, Functor) or bare(argument.argument) is not NP or bare(argument).is_modifier:
        return argument
    if argument.slash == BACKWARD:
        source, reach = _controller(argument, whole, later, own, earlier)
    else:
        source, reach = _antecedent(argument, whole, later, own, earlier), Reach.UNBOUNDED
    if source is None:
        return argument
    # The release spells the gap as its source, so that the gap of "whose" is an N.
    gap = source.with_marks(Marks(source.marks.head, reach) if source.marks.head else UNMARKED)
    return Functor(argument.result, argument.slash, gap, argument.marks)


def _controller(
    predicate: Functor, whole: Category, later: Sequence[Functor], own: Functor, earlier: Sequence[Functor]
) -> tuple[Category | None, Reach]:
    """What stands for the subject of a predicate: control, raising, small clauses and subject relatives."""
    feature = predicate.target.feature
    if not is_predicate(predicate) or feature == "asup":
        return None, Reach.LOCAL
    if feature == "dcl" and (noun := _wh_noun(earlier)):
        return noun, Reach.BOUNDED
    if _is_verb(whole, later):
        objects = _objects(later)
        if feature == "dcl" and objects:
            return objects[-1], Reach.UNBOUNDED  # "who they say left"
        if objects := _objects(earlier) or objects:
            return objects[-1], Reach.BOUNDED
        has_expletive = any(functor.argument.target.feature == "expl" for functor in earlier)
        return None if has_expletive else _subject(later), Reach.BOUNDED
    if objects := _objects(earlier):
        has_small_clause = isinstance(own.result, Functor) or own.result.text in ("PP", "S[q]", "S[for]")
        return objects[-1] if has_small_clause else None, Reach.BOUNDED
    if later or earlier:
        return None, Reach.LOCAL
    if whole is forward(NP, bare(predicate)):
        return NP, Reach.LOCAL  # a free relative: the word itself fills the gap
    if bare(own.result) is _NOUN_PHRASE_MODIFIER and feature in ("dcl", "b", "to", "pss", "pt"):
        return own.result.target, Reach.BOUNDED
    modified = spine(own.result)
    if modified and is_predicate(modified[0]) and not whole.target.feature:
        return modified[0].argument, Reach.BOUNDED  # "left without paying"
    return None, Reach.LOCAL


def _antecedent(
    clause: Functor, whole: Category, later: Sequence[Functor], own: Functor, earlier: Sequence[Functor]
) -> Category | None:
    """What fills an object gap: object relatives, tough movement, and a second extraction."""
    if clause.result.target.name == "S" and (noun := _wh_noun(earlier)) and isinstance(clause.result, Atom):
        return noun
    if is_predicate(clause.result):
        is_tough = later and is_predicate(later[0]) and (_objects(earlier) if _is_verb(whole, later) else not earlier)
        return _subject(later) if is_tough else None
    if _is_verb(whole, later) and whole.target.feature != "pss":
        objects = _objects(later) or _objects(earlier)
        return objects[-1] if objects else None
    if later or earlier:
        return None
    if whole is forward(NP, bare(clause)):
        return NP
    return own.result.target if bare(own.result) is _NOUN_PHRASE_MODIFIER else None


def _wh_noun(earlier: Sequence[Functor]) -> Category | None:
    """The noun of "whose book" or "which book"."""
    return earlier[0].argument if len(earlier) == 1 and bare(earlier[0].argument) is N else None


def _is_verb(whole: Category, later: Sequence[Functor]) -> bool:
    has_subject = any(functor.slash == BACKWARD and is_atom(functor.argument, "NP") for functor in later[:1])
    return whole.target.name == "S" and whole.target.feature in _VERB_FEATURES and has_subject and bool(_subject(later))


def _subject(later: Sequence[Functor]) -> Category | None:
    """The subject nearest to the word, unless it is an expletive."""
    subjects = [functor.argument for functor in later if functor.slash == BACKWARD]
    return subjects[-1] if subjects and bare(subjects[-1]) is NP else None


def _objects(functors: Sequence[Functor]) -> list[Category]:
    return [functor.argument for functor in functors if functor.slash == FORWARD and bare(functor.argument) is NP]
