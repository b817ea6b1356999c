"""How early each dependant joins its head. Word order decides on one side; ranks decide between the two sides."""

from __future__ import annotations

from enum import IntEnum

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.forms import FINITE, outermost_form
from ccgconv.converters.universal.marking.predicates import CLEFT
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    DETERMINER,
    FILLER,
    INFINITIVE_MARKER,
    MARKER,
    OPERATOR,
    REMNANT,
    SUBJECT,
    SUFFIX,
    VERB,
    Word,
)


class Rank(IntEnum):
    PART_OF_WORD = 0
    INDIRECT_OBJECT = 1
    OBJECT = 2
    COMPLEMENT = 3
    NOUN_MODIFIER = 4
    DETERMINER = 5
    NOUN_PHRASE_MODIFIER = 6
    ADPOSITION = 7
    COPULA = 8
    POSTPONED_SUBJECT = 9
    VERB_PHRASE_MODIFIER = 10
    INFINITIVE_MARKER = 11
    AUXILIARY = 12
    FINITE_AUXILIARY = 13
    SUBJECT = 14
    CLAUSE_MODIFIER = 15
    SUBORDINATOR = 16
    EDGE = 17


_RANK_OF_ROLE = {
    DETERMINER: Rank.DETERMINER,
    INFINITIVE_MARKER: Rank.INFINITIVE_MARKER,
    SUBJECT: Rank.SUBJECT,
    OPERATOR: Rank.SUBORDINATOR,
    CONJUNCTION: Rank.CLAUSE_MODIFIER,
    CONJUNCT: Rank.EDGE,
    REMNANT: Rank.EDGE,
    PUNCTUATION: Rank.EDGE,
}
_RANK_OF_COMPLEMENT = {
    "iobj": Rank.INDIRECT_OBJECT,
    "obj": Rank.OBJECT,
    "nsubj": Rank.OBJECT,
    "csubj": Rank.POSTPONED_SUBJECT,
}


def is_predicate(word: Word) -> bool:
    return word.kind in (VERB, ADJECTIVE) or any(other.role in (SUBJECT, AUXILIARY) for other in word.dependants)


def rank(word: Word, head: Word, head_is_predicate: bool) -> Rank:
    role = word.role
    if role == ADJUNCT:
        return _rank_of_adjunct(word, head, head_is_predicate)
    if role == MARKER:
        is_on_noun = word.relation == "case" and head.kind not in (VERB, ADJECTIVE)
        return Rank.ADPOSITION if is_on_noun else Rank.SUBORDINATOR
    if role == COMPLEMENT:
        if word.label == CLEFT:
            return Rank.POSTPONED_SUBJECT
        return _RANK_OF_COMPLEMENT.get(word.relation, Rank.COMPLEMENT)
    if role == AUXILIARY:
        if word.relation == "cop" and head.kind != VERB:
            return Rank.COPULA
        return Rank.FINITE_AUXILIARY if outermost_form(word) == FINITE else Rank.AUXILIARY
    if role == SUFFIX:
        return Rank.PART_OF_WORD if head.kind in (VERB, ADJECTIVE) else Rank.COPULA
    if role == FILLER:
        return _rank_of_filler(word, head, head_is_predicate)
    return _RANK_OF_ROLE[role]


def _rank_of_adjunct(word: Word, head: Word, head_is_predicate: bool) -> Rank:
    relation = word.relation
    if relation in tables.PARTS_OF_A_WORD:
        return Rank.PART_OF_WORD
    if head.kind != VERB and tables.NOUN_MODIFIERS.has_either(relation, word.label):
        return Rank.NOUN_MODIFIER
    if relation == "case":
        return Rank.ADPOSITION
    if not head_is_predicate:
        return Rank.NOUN_PHRASE_MODIFIER
    if relation in tables.NOUN_PHRASE_MODIFIERS and head.kind != VERB:
        return Rank.NOUN_PHRASE_MODIFIER
    if head.kind == ADJECTIVE and relation == "advmod" and abs(word.position - head.position) == 1:
        return Rank.NOUN_MODIFIER
    return Rank.CLAUSE_MODIFIER if relation in tables.CLAUSE_MODIFIERS else Rank.VERB_PHRASE_MODIFIER


def _rank_of_filler(filler: Word, host: Word, host_is_predicate: bool) -> Rank:
    """Just after the phrase that has its gap."""
    carrier = filler.stands_for
    while carrier and carrier.head is not host:
        carrier = carrier.head
    if carrier is None:
        return Rank.CLAUSE_MODIFIER
    return Rank(min(rank(carrier, host, host_is_predicate) + 1, Rank.EDGE))
