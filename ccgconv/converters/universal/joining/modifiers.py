"""Joins adjuncts, determiners, suffixes and punctuation, all of which leave the head what it was."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.universal.case import with_case
from ccgconv.converters.universal.joining.head_word import lexical
from ccgconv.converters.universal.joining.order import Joining
from ccgconv.converters.universal.joining.ranks import Rank
from ccgconv.converters.universal.joining.site import Site
from ccgconv.converters.universal.marks import mark_category
from ccgconv.converters.universal.phrases.closing import (
    as_modifier,
    as_verb_phrase,
    is_nominal,
    past_noun,
    past_subject,
)
from ccgconv.converters.universal.phrases.kinds import Adapted, AwaitingModifier, Modified, Phrase, Punctuated, Renamed
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    DETERMINER,
    NOUN,
    SUBJECT,
    Word,
)
from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, NP_DETERMINER, N, S, backward, is_atom

_SUFFIX = backward(S, S)


def join_adjunct(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    """An adjective modifies N, a prepositional phrase NP, and an adverb a verb phrase, so the head may change first."""
    word, rank, slash = joining
    if rank > Rank.COPULA and _lacks_copula(site, phrase):
        phrase = as_verb_phrase(phrase, site.work)
    elif rank == Rank.CLAUSE_MODIFIER and _is_whole_main_clause(site):
        phrase = past_subject(phrase)
    elif rank > Rank.NOUN_MODIFIER and phrase.category is N and not stays_noun(site):
        phrase = past_noun(phrase)
    if word.gap:
        return AwaitingModifier(phrase, slash, word)
    return Modified(phrase, slash, modifier_phrase(site, word))


def join_suffix(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    if is_nominal(phrase.category) or joining.slash == BACKWARD:
        return join_adjunct(site, phrase, joining)
    return Modified(phrase, FORWARD, modifier_phrase(site, joining.word), _SUFFIX)


def join_determiner(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    """Only the nearest determiner takes the N. Any others modify the noun phrase."""
    word = joining.word
    if phrase.category is not N or site.word.category is N:
        return join_adjunct(site, phrase, joining)
    if word.gap:
        return AwaitingModifier(phrase, BACKWARD, word, NP)
    determiner = site.phrase_of(word)
    if not determiner.adapts:
        return Modified(past_noun(phrase), BACKWARD, as_modifier(determiner))
    return Modified(phrase, BACKWARD, determiner, NP_DETERMINER, NP)


def join_punctuation(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    return Punctuated(phrase, joining.slash, lexical(site, joining.word, mark_category(joining.word)))


def modifier_phrase(site: Site, word: Word) -> Phrase:
    def close(phrase: Phrase) -> Phrase:
        if word.relation == "acl" and not (word.binds and word.binds.role == SUBJECT):
            phrase = past_subject(phrase)  # a finite verb here has dropped its subject
        elif word.language.is_english and is_atom(phrase.category, "N", "NP") and not phrase.adapts:
            return _english_noun_phrase(phrase, word)
        elif site.work.features and not phrase.adapts and past_noun(phrase).category is NP:
            phrase = Renamed(past_noun(phrase), with_case(NP, word, site.work))
        return as_modifier(phrase, word.binds)

    return site.phrase_of(word, close)


def _english_noun_phrase(phrase: Phrase, noun: Word) -> Phrase:
    r"""As in CCGbank, its head word or its determiner is the modifier: yesterday VP\VP.

    One that a mark sets off stays a noun phrase, unless it is a time.
    """
    edges = [word for word in (*noun.dependants[:1], *noun.dependants[-1:]) if word.role == PUNCTUATION]
    is_of_a_noun = noun.head is not None and noun.head.kind == NOUN and noun.relation in ("nmod", "appos")
    is_set_off = any(mark.spelling != "," or not is_of_a_noun for mark in edges)
    if phrase.gaps or noun.binds or (is_set_off and not noun.is_english("time nouns")):
        return as_modifier(phrase, noun.binds)
    return Adapted(phrase)


def stays_noun(site: Site) -> bool:
    """Whether something has yet to take the phrase as N."""
    return site.word.category is N or site.awaits(DETERMINER, COMPLEMENT)


def _is_whole_main_clause(site: Site) -> bool:
    return site.word.head is None and all(
        joining.word.role in (ADJUNCT, CONJUNCTION, PUNCTUATION) for joining in site.waiting
    )


def _lacks_copula(site: Site, phrase: Phrase) -> bool:
    if site.word.kind not in (NOUN, ADJECTIVE) or not site.awaits(SUBJECT):
        return False
    return not site.awaits(AUXILIARY, DETERMINER, COMPLEMENT, CONJUNCT) and not is_atom(phrase.category, "S")
