"""Joins subjects and complements, and the fillers of gaps."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.universal.case import with_case
from ccgconv.converters.universal.joining.control import control_of
from ccgconv.converters.universal.joining.modifiers import join_adjunct, modifier_phrase
from ccgconv.converters.universal.joining.order import Joining
from ccgconv.converters.universal.joining.site import Closing, Site
from ccgconv.converters.universal.marking.predicates import CLEFT
from ccgconv.converters.universal.marks import is_question_mark
from ccgconv.converters.universal.phrases.closing import (
    CLAUSE,
    as_finite,
    as_noun_phrase,
    as_verb_phrase,
    is_verb_phrase,
    past_noun,
    past_subject,
)
from ccgconv.converters.universal.phrases.kinds import Filled, Lacking, Phrase, Renamed, Taking
from ccgconv.converters.universal.wh_words import asks
from ccgconv.converters.universal.word import AUXILIARY, COMPLEMENT, MARKER, OPERATOR, SUBJECT, VERB, Word
from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, Atom, Category, backward, is_atom

QUESTION = Atom("S", "q")
_OPENERS = ("discourse", "vocative", "punct")


def join_subject(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    if site.word.role in (AUXILIARY, MARKER):  # "did Ravi", which has yet to take its predicate
        return _take(site, phrase, joining, phrase.category)
    if is_atom(phrase.category, "S"):
        site.work.fall_back(joining.word, "is a subject that its predicate cannot take, so it modifies")
        joining.word.role = ADJUNCT
        return join_adjunct(site, phrase, joining)
    if site.word.lacks_copula:
        phrase = as_finite(phrase, has_all_complements=not site.awaits(COMPLEMENT))
    is_inverted = joining.slash == FORWARD and not joining.word.gap and is_verb_phrase(phrase.category)
    is_inverted = is_inverted and phrase.category.target is CLAUSE
    phrase = as_verb_phrase(phrase, site.work)
    return _take(site, phrase, joining, clause_category(site, phrase.category.target, is_inverted))


def join_complement(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    return _take(site, phrase, joining, phrase.category)


def join_filler(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    word = joining.word.stands_for
    assert word
    is_argument = word.role in (SUBJECT, COMPLEMENT)
    filler = _argument(site, word) if is_argument else modifier_phrase(site, word)
    return Filled(phrase, joining.slash, filler, word)


def clause_category(site: Site, clause: Category, is_inverted: bool) -> Category:
    """Inversion makes a question where there is a question mark or a question word, or nothing before it."""
    if not (is_inverted and clause is CLAUSE and site.work.habits.subject_slash == BACKWARD):
        return clause
    if site.word.first_conjunct.label.endswith(":relcl"):
        return clause
    words = (*site.word.dependants, *site.word.first_conjunct.dependants)
    is_asked = any(is_question_mark(word) or (word.role == OPERATOR and asks(word)) for word in words)
    first = next((word for word in site.word.dependants if word.relation not in _OPENERS), site.word.dependants[0])
    is_first = first.position < site.word.position  # not in "here is a map"
    opens_with_auxiliary = first.language.is_english and first.role == AUXILIARY and is_first
    return QUESTION if is_asked or (opens_with_auxiliary and site.word.relation != "advcl") else clause


def _take(site: Site, phrase: Phrase, joining: Joining, category: Category) -> Phrase:
    word, _, slash = joining
    control = control_of(word, site)
    if word.gap:
        wanted = word.category if word.is_trace and word.category else _argument(site, word).category
        wanted = with_case(wanted, word, site.work)
        return Lacking(phrase, slash, wanted, word, category, control)
    argument = _argument(site, word)
    return Taking(phrase, slash, argument, category=category, word=word, control=control, binds=word.binds)


def _argument(site: Site, word: Word) -> Phrase:
    if word.gap in site.fillers:
        return site.fillers[word.gap]
    if word.label == CLEFT:
        return Renamed(modifier_phrase(site, word), backward(NP, NP))
    phrase = site.phrase_of(word.gap or word, _closing_of_argument(word))
    if site.work.features and phrase.category is NP:
        phrase = Renamed(phrase, with_case(NP, word, site.work))
    if word.gap:
        site.fillers[word.gap] = phrase
    return phrase


def _closing_of_argument(word: Word) -> Closing | None:
    if word.category:
        return None
    if word.role == SUBJECT or (word.relation in ("obj", "iobj") and word.kind == VERB):
        return as_noun_phrase
    return past_noun if word.relation == "xcomp" else past_subject
