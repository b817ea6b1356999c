"""Modifiers that take a complement: prepositions, subordinators, and the silent word of a type change."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.categories.category import Atom, is_atom, spine
from ccgconv.meaning.boxes import SAME, UNSAID, Box, Implies, merged, negation, saying
from ccgconv.meaning.lexicon.frames import Frame, Known, Slot, filled
from ccgconv.meaning.lexicon.links import (
    CIRCUMSTANCE,
    CONTENT,
    GOAL,
    LOCAL_CASES,
    NOT_THE_SUBJECT,
    OF,
    asserted,
    bind_complements,
    embedded,
    link,
    marked,
    related,
    subordinate,
)
from ccgconv.meaning.lexicon.nouns import DETERMINERS, determined, is_named, role_of_appositive
from ccgconv.meaning.lexicon.wh_words import clause_of, relative
from ccgconv.meaning.phrases import (
    Head,
    Phrase,
    Scope,
    Term,
    applied,
    argument_categories,
    bind,
    blank,
    closed,
    closed_with_heads,
    completed,
    extended,
    lifted,
)
from ccgconv.meaning.words import Word

_PURPOSE = "purpose"
_CASES_WITH_NO_ROLE = ("", "nom", "acc", "gen")


def adjunct(word: Word, frame: Frame, slot: Slot, arguments: Sequence[Term], modified: Phrase, known: Known) -> Phrase:
    clause, is_of_clause = clause_of(frame), frame.target.name == "S"
    if clause and _is_relative_word(word, frame, slot, clause):
        return relative(word, frame, clause, arguments, modified)
    if len(frame.complements) > 1:
        return extended(modified, lambda head: _with_several(word, frame, slot, arguments, head, known))
    (complement,) = frame.complements
    term = arguments[complement.at]
    if "asserting" in word.kinds and is_of_clause and is_atom(complement.category, "PP"):
        return _beside(marked(word, term), modified, CIRCUMSTANCE)  # "because of the storm"
    if complement.is_nominal:
        return _with_noun_phrase(word, slot, term, modified)
    if not complement.is_clause:
        return _with_functor(word, complement, term, modified)
    if word.kinds & {"if", "unless"} and is_of_clause:
        return _conditional(word, filled(complement, term, known), modified)
    if word.is_silent:
        if is_of_clause:
            return _with_bare_clause(word, complement, term, modified)
        return extended(modified, lambda head: _reduced_relative(word, complement, term, head))
    phrase = _with_marked_clause(word, slot, complement, term, modified, known)
    return determined(word, phrase)  # "at most ten"


def _is_relative_word(word: Word, frame: Frame, slot: Slot, clause: Slot) -> bool:
    """After a clause, "which" is one, and "when" is not."""
    if word.is_wh_word or word.upos == "PRON":
        return frame.target.name != "S" or word.upos != "ADV"
    is_linked = any(gap.marks.head == slot.head_index for gap in clause.gaps)
    return is_linked and clause.feature == "dcl" and bool(word.lemma)


def _with_noun_phrase(word: Word, slot: Slot, term: Phrase, modified: Phrase) -> Phrase:
    is_determiner = word.upos == "DET" or bool(word.kinds & DETERMINERS)  # "sailed every week"
    other = determined(word, term) if is_determiner else marked(word, term)
    is_before = not slot.is_before

    def relation(head: Head, one: Head) -> Box:
        head = _what_is_modified(slot, head)
        return link(head, one, _bare_role(word, head, one, is_before))

    if "without" in word.kinds:
        return extended(modified, lambda head: negation(bind(other, lambda one: relation(head, one))))
    return related(modified, other, relation, is_before)


def _what_is_modified(slot: Slot, head: Head) -> Head:
    """In "more than five boats", it is the number."""
    modifies_modifier = any(functor.is_modifier for functor in spine(slot.category))
    return Head(head.last_modifier) if modifies_modifier and head.last_modifier else head


def _bare_role(word: Word, head: Head, other: Head, is_before: bool) -> str:
    """Of a noun phrase with no preposition. After a noun it is an appositive, or else a genitive."""
    if head.is_clause:
        return GOAL if other.case == "dat" else CIRCUMSTANCE if other.case in _CASES_WITH_NO_ROLE else other.case
    if head.is_part and other.case == "gen":
        return SAME  # Turkish "teknelerin hepsi", all of the boats
    if not word.is_silent:
        return OF
    if not is_before and (word.is_set_off or word.lemma):
        return role_of_appositive(head, other)
    first, second = (other, head) if is_before else (head, other)
    is_title = is_named(second) and not is_named(first) and first.case == second.case not in ("", "gen")
    if is_title:
        return SAME  # German "Kapitän Holm"
    return other.case if other.case in LOCAL_CASES else OF


def _with_functor(word: Word, complement: Slot, term: Term, modified: Phrase) -> Phrase:
    """A complement that is no phrase, as "10" is not in "5 to 10 boats", is said of the modified head."""

    def description(head: Head) -> Box:
        gaps = argument_categories(complement.category)
        given = [*map(blank, gaps[:-1]), lifted(head.bound()) if isinstance(gaps[-1], Atom) else blank(gaps[-1])]

        def tie(one: Head) -> Box:
            other = one if one.referent is not head.referent else Head(one.last_modifier or UNSAID, marker=one.marker)
            return one.closed(link(head, other, CIRCUMSTANCE))

        return marked(word, applied(term, given))(tie)

    return extended(modified, description)


def _with_several(word: Word, frame: Frame, slot: Slot, arguments: Sequence[Term], head: Head, known: Known) -> Box:
    """ "With the gate locked", "two days before the race". The gate is only the subject of its predicate."""

    gaps = {gap.marks.head for one in frame.complements if one.is_clause for gap in one.gaps} - {None}

    def links(bound: dict[Slot, Head], _: Known) -> Box:
        marked_ones = [one for own, one in bound.items() if own.is_clause or own.head_index not in gaps]
        return merged(bind(marked(word, lifted(one)), lambda one: link(head, one, CIRCUMSTANCE)) for one in marked_ones)

    return bind_complements(word, frame.complements, arguments, {**known, slot.head_index: head.bound()}, links)


def _conditional(word: Word, condition: Phrase, modified: Phrase) -> Phrase:
    def phrase(scope: Scope) -> Box:
        antecedent = negation(closed(condition)) if "unless" in word.kinds else closed(condition)
        return saying(Implies(antecedent, modified(scope), is_conditional=True))

    return phrase


def _with_marked_clause(word: Word, slot: Slot, clause: Slot, term: Term, modified: Phrase, known: Known) -> Phrase:
    """The clause is asserted only after a word that is listed for that, such as "because"."""
    is_asserted = bool(word.kinds & {"asserting", "few"}) or clause.feature in ("adj", "asup")
    is_beside = is_asserted and not clause.gaps and slot.category.target.name == "S"

    def as_thing(indices: Known) -> Phrase:
        phrase = filled(clause, term, indices)
        if not is_asserted:
            return marked(word, embedded(word, phrase))
        return marked(word, asserted(word, phrase, is_aside=is_beside and word.is_set_off))

    if is_beside:
        return _beside(as_thing(known), modified, CIRCUMSTANCE)

    def relation(head: Head) -> Box:
        other = as_thing({**known, slot.head_index: head.bound()})
        return bind(other, lambda one: link(_what_is_modified(slot, head), one, CIRCUMSTANCE))

    return extended(modified, relation)


def _beside(other: Phrase, modified: Phrase, role: str) -> Phrase:
    """The other clause holds even if the modified one is negated."""
    return lambda scope: bind(other, lambda one: extended(modified, lambda head: link(head, one, role))(scope))


def _with_bare_clause(word: Word, clause: Slot, term: Term, modified: Phrase) -> Phrase:
    """A clause that modifies another with no word to join them. A predicate has the other's subject."""
    gaps = clause.gaps
    if gaps and is_atom(gaps[0], "S"):  # ", she said ,"
        return completed(term, [modified, *map(blank, gaps[1:])])

    def of_subject(head: Head) -> Phrase:
        return filled(clause, term, {}, lifted(Head(head.subject)))

    def phrase(scope: Scope) -> Box:
        alone = filled(clause, term, {})
        if closed_with_heads(alone)[1][0].is_condition:
            return _conditional(word, alone, modified)(scope)
        if not gaps:
            return _beside(asserted(word, alone, word.is_set_off), modified, CIRCUMSTANCE)(scope)
        return extended(modified, relation)(scope)

    def relation(head: Head) -> Box:
        if clause.feature == "to":
            return bind(embedded(word, of_subject(head)), lambda one: link(head, one, _PURPOSE))
        if head.referent is head.subject:  # after "there is a man", "rowing" is said of the man and of nothing else
            return subordinate(of_subject(head))
        return bind(asserted(word, of_subject(head)), lambda one: link(head, one, CIRCUMSTANCE))

    return phrase


def _reduced_relative(word: Word, clause: Slot, term: Term, head: Head) -> Box:
    """ "The boat built in June", "the boat she built", "a boat to row". With no gap, the clause is about the noun."""
    is_command = clause.feature == "b" and bool(word.lemma)  # after a colon: "an order: row"
    gaps, is_unasserted = clause.gaps, clause.feature == "to" or is_command
    has_gap = bool(gaps) and is_atom(gaps[0], "NP", "N")
    if is_unasserted and len(gaps) == 1 and (is_command or head.referent.lemma in NOT_THE_SUBJECT):
        has_gap = False
    fillers = [lifted(Head(head.referent)) if at == 0 and has_gap else blank(gap) for at, gap in enumerate(gaps)]
    phrase = applied(term, fillers)
    if is_unasserted:
        return bind(embedded(word, phrase), lambda one: link(head, one, CONTENT))
    return subordinate(phrase) if has_gap else bind(asserted(word, phrase), lambda one: link(head, one, CIRCUMSTANCE))
