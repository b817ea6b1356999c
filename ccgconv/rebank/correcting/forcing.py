r"""What a correction can force on the phrase beside it.

    put (S\NP)/NP ... on PP/NP              =>   put ((S\NP)/PP)/NP       the head takes a new argument
    put ((S\NP)/PP)/NP ... on (VP\VP)/NP    =>   put (S\NP)/NP            or loses one
    has VP/(S[pt]\NP) gone S[pss]\NP        =>   gone S[pt]\NP            an argument fits its slot
    very (N/N)/(N/N) old S[adj]\NP          =>   very (S[adj]\NP)/(S[adj]\NP)    a modifier follows its head

A conjunct follows its partner too.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP,
    NP_DETERMINER,
    Category,
    Functor,
    N,
    forward,
    is_atom,
    matches,
    spine,
    with_conj,
)
from ccgconv.core.categories.modifiers import is_adjunct, modifier
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves, with_leaves
from ccgconv.core.rules.combinators import is_raised
from ccgconv.rebank.correcting.joining import is_connective
from ccgconv.rebank.indices import with_category
from ccgconv.rebank.recategorising import recategorised

_NOUNS = ("N", "NP")
_COMPLEMENT_CLAUSES = ("em", "bem", "qem", "for")
_NOT_VERBAL = ("", "adj", "wq", *_COMPLEMENT_CLAUSES)
_PRONOUN_TAGS = ("PRP", "DT", "EX", "PRON", "DET")


@cache
def forced_categories(own: Category, slash: str, neighbour: Category) -> tuple[Category, ...]:
    """The categories with which a phrase could join the neighbour that `slash` leans to."""
    if is_connective(own) or is_connective(neighbour):
        return ()
    return tuple(category for category in dict.fromkeys(_candidates(own, slash, neighbour)) if category is not own)


def _candidates(own: Category, slash: str, neighbour: Category) -> Iterator[Category]:
    if own.marks.conj or neighbour.marks.conj:
        if own.marks.conj == (slash == BACKWARD) != neighbour.marks.conj:
            yield with_conj(neighbour, own.marks.conj)
        return
    if isinstance(neighbour, Functor) and neighbour.slash != slash:
        yield from _to_fill(neighbour, own)
    if _can_be_argument(neighbour) and not own.is_modifier:
        if isinstance(own, Functor) and own.slash == slash:
            yield Functor(own.result, slash, neighbour)
        if not is_atom(neighbour, "N"):
            yield Functor(own, slash, neighbour)
    if not (own.is_modifier and isinstance(own, Functor) and own.slash != slash):
        yield modifier(neighbour, slash)


def _to_fill(functor: Functor, own: Category) -> Iterator[Category]:
    """A verb keeps its features, which the slot of an adverb or of a raised subject does not have."""
    wanted = functor.argument
    if (functor.is_modifier or is_raised(functor)) and own.target.name == "S" and not own.is_modifier:
        yield from (part.result for part in spine(own) if matches(part.result, wanted))
    else:
        yield wanted


def _can_be_argument(category: Category) -> bool:
    """An atom, or a clause or a predicate that lacks one or two arguments."""
    if not isinstance(category, Functor):
        return True
    is_verbal = category.target.name == "S" and category.target.feature != ""
    return is_verbal and len(spine(category)) <= 2 and category.result is not category.argument


def forced(phrase: Derivation, category: Category) -> Derivation:
    """The same brackets under the category, with the usual nouns and determiners. Raises `UnclearError`."""
    new = recategorised(phrase, category)
    if category is not NP:
        return new
    kept = set(map(id, leaves(phrase)))
    if any(leaf.category is NP and leaf.tag not in _PRONOUN_TAGS and id(leaf) not in kept for leaf in leaves(new)):
        return Step(NP, (recategorised(phrase, N),))
    return with_leaves(new, lambda leaf: leaf if id(leaf) in kept else _with_determiner_feature(leaf))


def _with_determiner_feature(leaf: Leaf) -> Leaf:
    return with_category(leaf, NP_DETERMINER) if leaf.category is forward(NP, N) else leaf


@cache
def change_cost(old: Category, new: Category) -> float | None:
    """What this change of a word costs beyond any other. None if no linguist would make it for another word's sake."""
    if is_connective(old) or is_connective(new):
        return None
    if is_adjunct(old) and is_adjunct(new):
        return _cost_as_another_adjunct(old, new)
    if is_adjunct(old) or is_adjunct(new):
        return _cost_of_another_role(*((old, new) if is_adjunct(old) else (new, old)))
    if old is NP_DETERMINER:
        return None
    if is_atom(old.target, *_NOUNS) and is_atom(new.target, *_NOUNS):
        return _cost_as_another_nominal(old, new)
    if not (spine(old) and spine(new)):
        return 4.0 if old.target.name == new.target.name else None
    if old.target.name != new.target.name:
        return None if _is_verb(old) or _is_verb(new) else 3.0
    return _cost_of_another_frame(old, new)


def _cost_as_another_adjunct(old: Category, new: Category) -> float | None:
    """An adverb may modify something else, but stays on its side and keeps the number of its complements."""
    (old_modifier, old_complements), (new_modifier, new_complements) = _as_adjunct(old), _as_adjunct(new)
    if old_modifier.slash != new_modifier.slash or len(old_complements) != len(new_complements):
        return None
    if old_complements != new_complements:
        return 1.0
    return 0.5 if new_modifier is forward(NP, NP) else 0.0  # a word before a noun is more often N/N


def _cost_of_another_role(adjunct: Category, other: Category) -> float | None:
    """For a word that is an adjunct before the change or after it."""
    _, complements = _as_adjunct(adjunct)
    if _is_verb(other):
        return None if other.target.feature == "dcl" else 6.0
    if is_atom(other.target, *_NOUNS):
        is_noun_or_determiner = complements == [slot.argument for slot in spine(other)] and complements in ([], [N])
        return 1.5 if is_noun_or_determiner else None
    if is_atom(other.target, "PP") and not complements:
        return 5.0  # in "look around at", it is the preposition that fills a PP slot
    if other.target.feature in _COMPLEMENT_CLAUSES and NP in complements:
        return None
    return 0.5


def _as_adjunct(category: Category) -> tuple[Functor, list[Category]]:
    """The modifier that the word makes, and the complements that it takes first."""
    complements = []
    while isinstance(category, Functor) and not category.is_modifier:
        complements.append(category.argument)
        category = category.result
    assert isinstance(category, Functor)
    return category, complements


def _cost_as_another_nominal(old: Category, new: Category) -> float | None:
    if len(spine(new)) <= len(spine(old)):
        return 0.5
    assert isinstance(new, Functor)
    is_complement_of_noun = is_atom(new.target, "N") and new.slash == FORWARD and not is_atom(new.argument, *_NOUNS)
    return 1.5 if is_complement_of_noun else 8.0


def _cost_of_another_frame(old: Category, new: Category) -> float | None:
    """A verb gains or loses a complement more readily than it changes its subject."""
    old_subject, new_subject = spine(old)[0], spine(new)[0]
    if old_subject.slash != new_subject.slash:
        return None
    if old_subject.slash == BACKWARD and old_subject.argument is not new_subject.argument:
        return 3.0
    had = [slot.argument for slot in spine(old)]
    gained = [slot.argument for slot in spine(new) if slot.argument not in had]
    if any(len(spine(argument)) > 1 for argument in gained):
        return 6.0
    # In "was used as bait", the new complement is the lower verb's.
    return 3.0 if gained and len(spine(new)) > len(had) and any(map(_is_verb, had)) else 0.0


def _is_verb(category: Category) -> bool:
    return category.target.name == "S" and category.target.feature not in _NOT_VERBAL and not is_adjunct(category)
