"""Joins a later conjunct, which may lack its verb."""

from __future__ import annotations

from itertools import takewhile

from ccgconv.converters.arcs.working_tree import ADJUNCT, PUNCTUATION, by_position
from ccgconv.converters.universal.joining.head_word import lexical
from ccgconv.converters.universal.joining.modifiers import stays_noun
from ccgconv.converters.universal.joining.order import Joining
from ccgconv.converters.universal.joining.ranks import Rank
from ccgconv.converters.universal.joining.sharing import agrees, shares_complement, subject_remnant
from ccgconv.converters.universal.joining.site import Site
from ccgconv.converters.universal.marking.extraction import share_trace
from ccgconv.converters.universal.marks import is_separator, mark_category
from ccgconv.converters.universal.phrases.closing import as_finite, as_modifier, past_noun, past_subject
from ccgconv.converters.universal.phrases.clusters import Cluster, Remnant
from ccgconv.converters.universal.phrases.kinds import Coordinated, Gapped, Modified, Phrase, Renamed
from ccgconv.converters.universal.word import (
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    INFINITIVE_MARKER,
    MARKER,
    NOUN,
    REMNANT,
    SUBJECT,
    Word,
)
from ccgconv.core.categories.category import CONJ, PP, N, is_atom


def join_conjunct(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    """Both conjuncts lack what they share, since that has yet to join: "Ravi [peeled and sliced] onions"."""
    conjunct = joining.word
    links = _links_before(conjunct)
    joiners = [_link(site, word) for word in links]
    if conjunct.having(REMNANT):
        if links and phrase.category.target.name == "S":
            return Gapped(phrase, joiners, _cluster(site, conjunct, _without(conjunct, links)))
        for remnant in conjunct.all_having(REMNANT):
            remnant.role = ADJUNCT
            site.work.fall_back(remnant, "is left by an ellipsis, and modifies its neighbour")
    for gap in phrase.gaps:
        if gap.role == COMPLEMENT and shares_complement(conjunct, gap):
            share_trace(gap, conjunct)
    later = site.phrase_of(conjunct, dependants=_without(conjunct, links))
    first, later = _alike(site, *_finite_where_due(site, phrase, conjunct, later))
    if links or first.category is later.category or (first.adapts and later.adapts):
        return Coordinated(first, joiners, later)
    site.work.doubt("conjunct", conjunct, "has no conjunction and is unlike the first conjunct, so it modifies that")
    return Modified(first, joining.slash, as_modifier(later))


def _without(conjunct: Word, links: list[Word]) -> list[Word]:
    return [word for word in conjunct.dependants if word not in links]


def _link(site: Site, word: Word) -> Phrase:
    if word.role == PUNCTUATION:
        return lexical(site, word, mark_category(word))
    return Renamed(site.phrase_of(word), CONJ)


def _finite_where_due(site: Site, first: Phrase, conjunct: Word, later: Phrase) -> tuple[Phrase, Phrase]:
    """A participle with no copula joins a finite verb as one, and verbs of two persons join as clauses."""
    if site.word.lacks_copula != conjunct.lacks_copula and not site.awaits(COMPLEMENT):
        first = as_finite(first, has_all_complements=True) if site.word.lacks_copula else first
        later = as_finite(later, has_all_complements=True) if conjunct.lacks_copula else later
    if not agrees(site.word, conjunct) and not site.awaits(SUBJECT, AUXILIARY) and not first.gaps:
        return past_subject(first), past_subject(later)
    return first, later


def _alike(site: Site, first: Phrase, later: Phrase) -> tuple[Phrase, Phrase]:
    """Brings two conjuncts to one level where a unary rule can: N with NP, or a verb phrase with a clause."""
    if first.adapts:
        whole = site.word.first_conjunct
        is_modifier = whole.role == ADJUNCT and whole.head is not None
        is_complete = not site.awaits(MARKER, AUXILIARY, SUBJECT)
        return first, as_modifier(later) if is_modifier and is_complete else past_noun(later)
    if first.category is N and stays_noun(site):
        return first, later
    if is_atom(first.category, "S"):
        return first, past_subject(later)
    if is_atom(later.category, "S") and not site.awaits(SUBJECT, AUXILIARY, INFINITIVE_MARKER):
        return past_subject(first), later
    if first.category is N and later.category is N and _awaits_noun_modifier(site):
        return first, later
    return past_noun(first), past_noun(later)


def _awaits_noun_modifier(site: Site) -> bool:
    return any(joining.rank == Rank.NOUN_MODIFIER for joining in site.waiting)


def _cluster(site: Site, conjunct: Word, dependants: list[Word]) -> Phrase:
    """ "and [Ravi rice]": the remnants are arguments where the first conjunct has such arguments."""
    subject_word = subject_remnant(conjunct)
    words = sorted([conjunct, *conjunct.all_having(REMNANT)], key=by_position)
    own = []
    for word in dependants:
        between = [other for other in words if other.is_between(word, conjunct)]
        if word.role != REMNANT and between:
            word.attach(between[0] if word.precedes(conjunct) else between[-1])  # a remnant cuts it off from its head
        elif word.role != REMNANT:
            own.append(word)
    has_pp = any(word.role == COMPLEMENT and word.having(MARKER) for word in site.word.dependants)
    takes_noun = site.word.kind == NOUN or site.word.related("obj", "iobj", "xcomp")
    subject, remnants = None, []
    for word in words:
        phrase = site.phrase_of(word, past_noun, own if word is conjunct else None)
        if word is subject_word and word is words[0]:
            subject = phrase
        elif (phrase.category is PP and has_pp) or (not phrase.adapts and (takes_noun or word is subject_word)):
            remnants.append(Remnant(phrase, is_argument=True))
        else:
            remnants.append(Remnant(as_modifier(phrase), is_argument=False))
    return Cluster(subject, remnants, site.work.habits.object_slash)


def _links_before(conjunct: Word) -> list[Word]:
    """The conjunctions and commas that open a conjunct. The last of them is one that can join."""
    opening = (word for word in conjunct.dependants if word.precedes(conjunct))
    links = list(takewhile(lambda word: word.role in (CONJUNCTION, PUNCTUATION), opening))
    while links and not (links[-1].role == CONJUNCTION or (is_separator(links[-1]) and not _has_conjunction(links))):
        links.pop()
    return links


def _has_conjunction(links: list[Word]) -> bool:
    return any(word.role == CONJUNCTION for word in links)
