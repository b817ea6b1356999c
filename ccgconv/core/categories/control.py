"""Finds what fills the missing subject or the gap of an argument: its controller, or its antecedent."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP,
    UNMARKED,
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
    spine,
)

_VERB_FEATURES = frozenset({"dcl", "b", "to", "ng", "pt", "pss"})
_NOUN_PHRASE_MODIFIER = backward(NP, NP)
_RELATIVE_CLAUSE_FEATURES = frozenset({"dcl", "b", "to", "pss", "pt"})
# Besides modifiers, what a word that is no verb can make of a noun phrase and its predicate.
_SMALL_CLAUSE_RESULTS = frozenset({"PP", "S[q]", "S[for]"})


class Place(NamedTuple):
    """Where an argument stands in a lexical category."""

    whole: Category
    """The lexical category, without indices."""
    core: Category
    """What is left when the word has all its arguments: an atom, a modifier or a determiner."""
    earlier: Sequence[Functor]
    """The arguments that the word takes before this one, from the innermost out."""
    later: Sequence[Functor]
    """Those that it takes after this one, in the same order."""

    @property
    def is_only_argument(self) -> bool:
        return not self.earlier and not self.later

    @property
    def subject(self) -> Category | None:
        """The subject nearest to the word, unless it is an expletive."""
        subjects = [functor.argument for functor in self.later if functor.slash == BACKWARD]
        return subjects[-1] if subjects and bare(subjects[-1]) is NP else None

    @property
    def is_of_verb(self) -> bool:
        """Whether the word is a verb that takes its subject last, and that subject is no expletive."""
        target = self.whole.target
        if target.name != "S" or target.feature not in _VERB_FEATURES or self.subject is None:
            return False
        last = self.later[0]
        return last.slash == BACKWARD and is_atom(last.argument, "NP")

    @property
    def wh_noun(self) -> Category | None:
        """The noun of "whose book" or "which book"."""
        if len(self.earlier) == 1 and bare(self.earlier[0].argument) is N:
            return self.earlier[0].argument
        return None


class _Link(NamedTuple):
    source: Category
    """The part of the category that supplies a missing noun phrase. With no index, that is the word itself."""
    reach: Reach


def linked(argument: Category, place: Place) -> Category:
    """The argument with its missing noun phrase tied to the part of the category that supplies it."""
    if not isinstance(argument, Functor) or bare(argument.argument) is not NP:
        return argument  # it lacks no noun phrase
    if bare(argument).is_modifier:
        return argument  # its noun phrase is what it modifies, and no gap
    link = _controller(argument, place) if argument.slash == BACKWARD else _antecedent(argument, place)
    if link is None:
        return argument
    # CCGbank spells the gap as its source, so that the gap of "whose" is an N.
    head = link.source.marks.head
    gap = link.source.with_marks(Marks(head, link.reach) if head else UNMARKED)
    return Functor(argument.result, argument.slash, gap, argument.marks)


def _controller(predicate: Functor, place: Place) -> _Link | None:
    """What stands for the subject of a predicate: control, raising, small clauses and subject relatives."""
    feature = predicate.target.feature
    if not is_predicate(predicate):
        return None
    if feature == "asup":
        return None  # "at least": the superlative is said of nothing
    if feature == "dcl" and place.wh_noun:
        return _Link(place.wh_noun, Reach.BOUNDED)  # "whose boat _ sank"
    if place.is_of_verb:
        return _controller_under_verb(predicate, place)
    if noun_phrase := _first_object(place.earlier):
        has_small_clause = isinstance(place.core, Functor) or place.core.text in _SMALL_CLAUSE_RESULTS
        return _Link(noun_phrase, Reach.BOUNDED) if has_small_clause else None  # "with the gate _ locked"
    if not place.is_only_argument:
        return None
    if place.whole is forward(NP, bare(predicate)):
        return _Link(NP, Reach.LOCAL)  # "what _ remains"
    if bare(place.core) is _NOUN_PHRASE_MODIFIER and feature in _RELATIVE_CLAUSE_FEATURES:
        return _Link(place.core.target, Reach.BOUNDED)  # "the boat that _ sank"
    modified = spine(place.core)
    if modified and is_predicate(modified[0]) and not place.whole.target.feature:
        return _Link(modified[0].argument, Reach.BOUNDED)  # "left without _ paying"
    return None


def _controller_under_verb(predicate: Functor, place: Place) -> _Link | None:
    earlier_object, later_object = _first_object(place.earlier), _first_object(place.later)
    if predicate.target.feature == "dcl" and later_object:
        return _Link(later_object, Reach.UNBOUNDED)  # "who they say _ left"
    if earlier_object:
        return _Link(earlier_object, Reach.BOUNDED)  # "persuaded her _ to stay"
    if later_object:
        return _Link(later_object, Reach.BOUNDED)  # "made _ public the report"
    if any(functor.argument.target.feature in ("expl", "thr") for functor in place.earlier):
        return None  # "found it hard to stay", "expect there to be frost"
    assert place.subject
    return _Link(place.subject, Reach.BOUNDED)  # "she tried _ to stay"


def _antecedent(clause: Functor, place: Place) -> _Link | None:
    """What fills an object gap: object relatives, tough movement, and a second extraction."""
    if is_atom(clause.result, "S") and place.wh_noun:
        source: Category | None = place.wh_noun  # "whose boat she mended _"
    elif is_predicate(clause.result):
        source = place.subject if _is_tough(place) else None
    elif place.is_of_verb and place.whole.target.feature != "pss":
        source = _first_object(place.later) or _first_object(place.earlier)  # the verb's object fills the gap too
    elif not place.is_only_argument:
        source = None
    elif place.whole is forward(NP, bare(clause)):
        source = NP  # "what she mended _"
    elif bare(place.core) is _NOUN_PHRASE_MODIFIER:
        source = place.core.target  # "the boat that she mended _"
    else:
        source = None
    return _Link(source, Reach.UNBOUNDED) if source else None


def _is_tough(place: Place) -> bool:
    """Whether the word's subject is also the object of its infinitive."""
    if not place.later or not is_predicate(place.later[0]):
        return False
    if place.is_of_verb:
        return _first_object(place.earlier) is not None  # "the net took an hour to mend _"
    return not place.earlier  # "the net is easy to mend _"


def _first_object(functors: Sequence[Functor]) -> Category | None:
    """Of these arguments, the noun phrase on the right that the word takes first."""
    objects = [functor.argument for functor in functors if functor.slash == FORWARD and bare(functor.argument) is NP]
    return objects[-1] if objects else None
