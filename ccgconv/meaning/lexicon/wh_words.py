"""Relative and question words, with whatever they bring along: "whose boat", "in which", "how old"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ccgconv.core.categories.category import NP, Atom, Category, Functor, bare, is_atom, spine
from ccgconv.meaning.boxes import SAME, UNSAID, Box, fact
from ccgconv.meaning.lexicon.copulas import equated
from ccgconv.meaning.lexicon.frames import Frame, Slot
from ccgconv.meaning.lexicon.links import CIRCUMSTANCE, OF, link, marked, subordinate
from ccgconv.meaning.lexicon.nouns import thing
from ccgconv.meaning.phrases import (
    Head,
    Phrase,
    Scope,
    Term,
    applied,
    argument_categories,
    arity,
    bind,
    blank,
    closed,
    completed,
    curried,
    extended,
    lifted,
    saturated,
)
from ccgconv.meaning.words import Word


def clause_of(frame: Frame) -> Slot | None:
    """The clause from which the word is extracted. It is taken last."""
    return max((slot for slot in frame.complements if slot.is_clause), key=lambda slot: slot.at, default=None)


def relative(word: Word, frame: Frame, clause: Slot, arguments: Sequence[Term], modified: Phrase) -> Phrase:
    def restriction(head: Head) -> Box:
        is_extraposed = head.is_clause and not word.is_set_off and head.subject is not UNSAID  # "a man came who sings"
        antecedent = Head(head.subject if is_extraposed else head.referent, case=word.case)
        return subordinate(_with_gap_filled(word, frame, clause, arguments, antecedent))

    return extended(modified, restriction)


def question(word: Word, frame: Frame, clause: Slot, arguments: Sequence[Term]) -> Phrase:
    """What is asked for is a thing, with the question word for its predicate. A free relative is that thing."""
    asked = thing(replace(word, kinds=frozenset()))
    if frame.target.name != "S":
        return extended(asked, lambda head: subordinate(_with_gap_filled(word, frame, clause, arguments, head.bound())))
    return lambda scope: bind(asked, lambda head: _with_gap_filled(word, frame, clause, arguments, head)(scope))


def _with_gap_filled(word: Word, frame: Frame, clause: Slot, arguments: Sequence[Term], head: Head) -> Phrase:
    filler: Term = lifted(head)
    category: Category = NP
    for slot in sorted(frame.complements, key=lambda slot: slot.at):
        if slot is not clause:
            filler, category = _brought_along(word, slot, arguments[slot.at], filler, category)
    gaps = [bare(gap) for gap in clause.gaps]
    term = arguments[clause.at]
    is_subjectless = clause.feature == "to" and len(gaps) == 1  # "where to row"
    if gaps and not is_subjectless and (fitting := _as_gap(word, filler, category, gaps[0])):
        return completed(term, [fitting, *map(blank, gaps[1:])])
    whole = saturated(term, clause.category)
    if isinstance(category, Functor) and category.is_modifier:  # "in which"
        return saturated(filler(curried(arity(category.argument), lambda _: whole)), category.result)
    adjunct = saturated(filler, category)
    if word.upos == "ADV" and frame.modified:  # "the bay where it sank"
        adjunct = marked(word, adjunct)
    return extended(whole, lambda event: bind(adjunct, lambda one: link(event, one, CIRCUMSTANCE)))


def _brought_along(word: Word, slot: Slot, term: Term, filler: Term, category: Category) -> tuple[Term, Category]:
    """The filler with one more of the word's arguments, and its category."""
    phrase = saturated(filler, category)
    if isinstance(slot.category, Functor) and not slot.is_clause and is_atom(slot.category.argument, "NP", "N"):
        return term(phrase), slot.category.result  # "in which", "some of which"
    if slot.is_nominal:  # "whose boat", "which boat"
        role = OF if word.features & {"Poss=Yes", "xpos=WP$", "Case=Gen"} else SAME
        return extended(term, lambda noun: bind(phrase, lambda one: fact(role, noun.referent, one.referent))), NP

    def description(head: Head) -> Box:  # "how old"
        subject = lifted(head.bound())
        wanted = argument_categories(slot.category)
        return closed(applied(term, [subject if is_atom(gap, "NP", "N") else blank(gap) for gap in wanted]))

    return extended(phrase, description), NP


def _as_gap(word: Word, filler: Term, category: Category, gap: Category) -> Term | None:
    if arity(gap) == arity(category) and gap.is_modifier == category.is_modifier:
        return filler
    if not isinstance(category, Atom) or gap.is_modifier or len(spine(gap)) != 1:
        return None

    def predicate(subject: Phrase) -> Phrase:  # "how old is she _"
        def phrase(scope: Scope) -> Box:
            return bind(subject, lambda head: equated(word, head, filler)(scope))

        return phrase

    return predicate
