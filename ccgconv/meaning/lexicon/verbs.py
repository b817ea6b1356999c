"""Verbs and predicative adjectives: an event, with a role for each argument."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ccgconv.core.categories.category import is_atom
from ccgconv.core.tables.lookup import WordList
from ccgconv.meaning.boxes import EVENT, UNSAID, Box, merged, negation
from ccgconv.meaning.lexicon.frames import Frame, Known, Slot
from ccgconv.meaning.lexicon.links import (
    AGENT,
    CONTENT,
    GOAL,
    MODIFIER,
    RESULT,
    THEME,
    bind_complements,
    embedded,
    link,
)
from ccgconv.meaning.phrases import Head, Phrase, Scope, Term, applied, arity, bind, curried
from ccgconv.meaning.words import Word

MODALS = frozenset({"modal", "wide-modal"})

_EVALUATIVE_ADJECTIVES = WordList("links.txt", "evaluative adjectives")
_SUBJECT_CASES = frozenset({"nom", "erg", "subj"})
_OBJECT_CASES = frozenset({"acc", "dat", "obj", "iobj"})
_GOAL_CASES = frozenset({"dat", "iobj"})
_COMPLEMENT = "complement"


def verb(word: Word, frame: Frame, arguments: Sequence[Term]) -> Phrase:
    is_passive = frame.target.feature == "pss" or "Voice=Pass" in word.features
    # CCGbank does not link "able to row" to its subject.
    controls = _is_adjective(frame) and word.lemma not in _EVALUATIVE_ADJECTIVES
    controls |= is_passive and _strands_preposition(frame)
    if "not-after" in word.kinds:
        arguments = _with_clauses_negated(frame, arguments)

    def phrase(scope: Scope) -> Box:
        def event(bound: dict[Slot, Head], _: Known) -> Box:
            subject = _subject(word, frame, bound)
            referent = word.referent(EVENT)
            head = Head(
                referent, is_clause=True, is_passive=is_passive, subject=bound[subject].referent if subject else UNSAID
            )
            roles = _roles(word, frame, bound, subject, is_passive)
            links = merged(link(head, bound[slot], roles[slot]) for slot in frame.complements if slot in roles)
            return scope(head.adding(word.introducing(referent) + links))

        return bind_complements(word, frame.complements, arguments, {}, event, frame.subject if controls else None)

    return phrase


def under_modal(word: Word, clause: Phrase) -> Phrase:
    """For a modal that is a modifier or an ending: "perhaps"."""
    word = replace(word, lemma=word.modality or word.lemma)

    def phrase(scope: Scope) -> Box:
        def event(proposition: Head) -> Box:
            head = Head(word.referent(EVENT), is_clause=True)
            return scope(head.adding(word.introducing(head.referent) + link(head, proposition, CONTENT)))

        return bind(embedded(word, clause), event)

    return phrase


def _with_clauses_negated(frame: Frame, arguments: Sequence[Term]) -> list[Term]:
    def negated(slot: Slot) -> Term:
        term = arguments[slot.at]
        return curried(arity(slot.category), lambda given: lambda scope: negation(applied(term, given)(scope)))

    clauses = {slot.at: negated(slot) for slot in frame.complements if slot.is_clause}
    return [clauses.get(at, argument) for at, argument in enumerate(arguments)]


def _is_adjective(frame: Frame) -> bool:
    return frame.target.feature in ("adj", "asup")


def _strands_preposition(frame: Frame) -> bool:
    """The subject of "was paid for" is the object of "for"."""
    return any(slot.category.target.name == "PP" and slot.gaps for slot in frame.complements)


def _case(slot: Slot, head: Head) -> str:
    """In a bank made with `--features case`, the slot has it, and perhaps a function after it: `NP[nom.obj]`."""
    return slot.feature.rpartition(".")[2] if slot.feature not in ("", "nb") else head.case


def _subject(word: Word, frame: Frame, bound: Mapping[Slot, Head]) -> Slot | None:
    """Where word order is free, the cases overrule the slots."""
    cases = {slot: _case(slot, head) for slot, head in bound.items() if slot.is_noun_phrase}
    if list(cases.values()) == [""] and any(feature.startswith("Person[psor]=") for feature in word.features):
        return None  # a Turkish participle in -DIK has its subject in its ending, so the gap is its object
    if frame.subject and cases.get(frame.subject) in _OBJECT_CASES:
        return next((slot for slot, case in cases.items() if case in _SUBJECT_CASES), frame.subject)
    return frame.subject


def _roles(
    word: Word, frame: Frame, bound: Mapping[Slot, Head], subject: Slot | None, is_passive: bool
) -> dict[Slot, str]:
    """So that a passive, and either order of two objects, gives the roles of the plain active."""
    # In "who they say _ left", the verb's object is only the subject of its clause.
    extracted = {slot.gaps[-1].marks.head for slot in frame.complements if slot.feature == "dcl" and slot.gaps}
    others = [slot for slot in frame.complements if slot is not subject and slot.head_index not in extracted - {None}]
    roles = {
        slot: CONTENT if slot.is_clause else MODIFIER if is_atom(slot.category, "PR") else THEME for slot in others
    }
    objects = [slot for slot in others if slot.is_noun_phrase and not bound[slot].marker]
    if _is_adjective(frame):
        return roles | dict.fromkeys(objects, _COMPLEMENT) | ({subject: THEME} if subject else {})
    if subject and is_passive and not _strands_preposition(frame):
        objects.insert(0, subject)
    elif subject and not is_passive and not word.kinds & MODALS:
        roles[subject] = THEME if "copula" in word.kinds else AGENT
    goals = [slot for slot in objects if _case(slot, bound[slot]) in _GOAL_CASES]
    roles |= dict.fromkeys(objects, THEME) | dict.fromkeys(goals, GOAL)
    if len(objects) > 1 and not goals:
        roles |= {objects[1]: RESULT} if "naming" in word.kinds else {objects[0]: GOAL}
    return roles
