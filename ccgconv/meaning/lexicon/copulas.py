"""Copulas, auxiliaries and complementisers. They have no event of their own, and pass on that of their predicate."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.categories.category import Functor
from ccgconv.meaning.boxes import EVENT, SAME, THING, UNSAID, Box, Fact, Referent, merged, negation
from ccgconv.meaning.lexicon.frames import Frame, Known, Slot, filled
from ccgconv.meaning.lexicon.links import CONTENT, LOCAL_CASES, THEME, bind_complements, embedded, link
from ccgconv.meaning.phrases import Head, Phrase, Scope, Term, bind, extended, lifted, with_head
from ccgconv.meaning.words import Word

_INFINITIVES = ("b", "to")


def passes_its_predicate_on(word: Word, frame: Frame) -> bool:
    """ "Has" does in "has sailed", but not in "has a boat", "has to sail" or "had it mended"."""
    others = [slot for slot in frame.complements if slot is not frame.subject]
    forms = [slot.feature for slot in others if slot.is_clause]
    if word.kinds & {"modal", "wide-modal"}:
        return False
    if word.kinds & {"copula", "not"}:
        return len(others) != 1 or not forms or forms[0] not in _INFINITIVES
    if "auxiliary" in word.kinds:
        has_object = any(slot.is_noun_phrase for slot in others) and not (frame.subject and frame.subject.is_expletive)
        return bool(forms) and forms != ["to"] and not has_object
    return bool(forms) and (word.is_silent or word.upos in ("ADP", "SCONJ", "PART", "CCONJ"))


def copula(word: Word, frame: Frame, arguments: Sequence[Term]) -> Phrase:
    subject, predicate = _subject_and_predicate(word, frame)
    others = [slot for slot in frame.complements if slot is not predicate]

    def phrase(scope: Scope) -> Box:
        def clause(bound: dict[Slot, Head], known: Known) -> Box:
            said_of = bound[subject] if subject else Head(UNSAID)
            rest = {slot: head for slot, head in bound.items() if slot is not subject}

            def links(head: Head) -> Box:
                return merged(link(head, one, CONTENT if slot.is_clause else THEME) for slot, one in rest.items())

            if predicate is None:
                return extended(_existing(word, said_of), links)(scope)
            return extended(_predicated(word, said_of, predicate, arguments[predicate.at], known), links)(scope)

        return bind_complements(word, others, arguments, {}, clause)

    return _negated_if_absent(phrase)


def _negated_if_absent(clause: Phrase) -> Phrase:
    """Turkish "tekne yok" (there is no boat) has its subject inside the negation."""

    def phrase(scope: Scope) -> Box:
        heads: list[Head] = []

        def noted(head: Head) -> Box:
            heads.append(head)
            return scope(head._replace(exists=None))

        box = clause(noted)
        return negation(box) if len(heads) == 1 and heads[0].exists is False else box

    return phrase


def _subject_and_predicate(word: Word, frame: Frame) -> tuple[Slot | None, Slot | None]:
    """After an expletive comes the real subject: "there is a boat in the bay", "it is hard to row"."""
    subject = frame.subject
    others = sorted((slot for slot in frame.complements if slot is not subject), key=lambda slot: slot.at)
    if subject and subject.is_expletive and len(others) > 1:
        subject = next((slot for slot in others if slot.is_noun_phrase), others[-1])
        others.remove(subject)
    if "copula" in word.kinds:
        others = [slot for slot in others if not (slot.is_clause and slot.feature in _INFINITIVES)]
    return subject, next((slot for slot in others if slot.is_clause), next(iter(others), None))


def _predicated(word: Word, subject: Head, predicate: Slot, term: Term, known: Known) -> Phrase:
    if predicate.is_nominal:
        return equated(word, subject, term)
    if predicate.is_clause and not predicate.gaps and "copula" in word.kinds and subject.referent is not UNSAID:
        return equated(word, subject, embedded(word, term))  # "the fact is that it sank"
    # The subject keeps its case, which the main verb may need.
    known = {index: head for index, head in known.items() if head is not subject}
    phrase = filled(predicate, term, known, lifted(subject))
    is_prepositional = isinstance(predicate.category, Functor) and predicate.category.target.name == "PP"
    return equated(word, subject, phrase) if is_prepositional else phrase


def equated(word: Word, subject: Head, predicate: Phrase) -> Phrase:
    """ "Is a boat" says that the two are one, and "is in a boat" says what "in a boat" says after a noun."""
    spoken = Referent(EVENT, word.lemma, word.positions)

    def phrase(scope: Scope) -> Box:
        def clause(other: Head) -> Box:
            said_of = subject
            if other.marker and subject.referent is UNSAID:
                said_of = Head(referent := word.referent(THING), Box((referent,)))
            is_place = other.case in LOCAL_CASES and subject.referent is not UNSAID
            box = said_of.box + link(said_of._replace(is_part=False), other, other.case if is_place else SAME, spoken)
            referent = said_of.referent if other.marker or is_place or other.referent is UNSAID else other.referent
            exists = None if subject.referent is UNSAID else other.exists
            return scope(Head(referent, box, is_clause=True, exists=exists, subject=referent))

        return bind(predicate if subject.referent is UNSAID else with_head(predicate, _as_mere_existence), clause)

    return phrase


def _as_mere_existence(head: Head) -> Head:
    """A word for "there is" is no predicate of its subject."""
    if head.exists is None:
        return head
    kept = [one for one in head.box.conditions if not (isinstance(one, Fact) and one.arguments == (head.referent,))]
    return head._replace(box=Box(head.box.referents, tuple(kept)))


def _existing(word: Word, subject: Head) -> Phrase:
    """A copula with no predicate. Its adjuncts, if it has any, are said of its subject."""

    def phrase(scope: Scope) -> Box:
        if subject.referent is not UNSAID:
            return scope(Head(subject.referent, is_clause=True, subject=subject.referent))
        referent = word.referent(EVENT)
        return scope(Head(referent, word.introducing(referent), is_clause=True))

    return phrase
