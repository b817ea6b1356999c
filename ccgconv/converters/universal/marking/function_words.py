"""Settles the roles of determiners, adpositions, subordinators and auxiliaries."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.explained import explained
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.forms import FINITE
from ccgconv.converters.universal.habits import Habits
from ccgconv.converters.universal.marking.subjects import is_under_copula
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    DETERMINER,
    INFINITIVE_MARKER,
    MARKER,
    MODIFIER,
    NOUN,
    SUBJECT,
    SUFFIX,
    VERB,
    Word,
)


@explained
def role_of_determiner(word: Word, noun: Word) -> str:
    """A determiner that cannot make its noun a noun phrase is a modifier."""
    if noun.kind != NOUN or noun.precedes(word):
        return ADJUNCT  # Irish "an bád seo"
    if any(other.precedes(word) and other.features.get("PronType") == "Art" for other in noun.dependants):
        return ADJUNCT  # German "ein anderer Arzt"
    return DETERMINER


@explained
def role_of_marker(marker: Word, head: Word) -> str:
    """An adposition or a subordinator takes its phrase, unless it is part of the verb or adds no category."""
    relation = head.first_conjunct.relation
    marks_clause = head.kind in (VERB, ADJECTIVE) or head.related("cop", "nsubj") is not None
    is_subordinator, is_postposed = marker.relation == "mark", head.precedes(marker)
    if is_subordinator and marks_clause and not is_postposed and _marks_infinitive(marker, head):
        return INFINITIVE_MARKER  # "to row"
    if _marks_open_complement(marker, head):
        return INFINITIVE_MARKER  # Irish "ag deisiú", Arabic "an yaktuba"
    if marks_clause and _is_inside_subject(marker, head):
        return ADJUNCT
    if is_subordinator and marks_clause and is_postposed and _is_inflection(marker, head):
        return SUFFIX
    if marker.relation == "case" and not marks_clause and relation in ("nsubj", "obj", "iobj"):
        return ADJUNCT  # a case particle leaves a subject or an object NP: Japanese "fune ga"
    has_nothing_to_subordinate = relation == "root" or not marks_clause
    if is_subordinator and has_nothing_to_subordinate and not is_under_copula(head):
        return MARKER if relation in ("advcl", "acl", "obl", "nmod") else ADJUNCT  # "as a child", "Because it leaks ."
    if relation == "root" and marks_clause and _is_outside_the_predicate(marker, head):
        return ADJUNCT  # a main clause is the object of no adposition
    if is_postposed and any(word.is_between(head, marker) for word in head.all_having(MARKER)):
        return ADJUNCT  # the first of several postpositions carries the category: Japanese "ni wa"
    if relation in tables.WORD_MODIFIERS and head.kind == MODIFIER:
        return ADJUNCT
    return MARKER


def _marks_infinitive(marker: Word, head: Word) -> bool:
    if marker.pos != "PART" and not marker.is_in("infinitive markers"):
        return False
    verbs = [word for word in head.dependants if word.role == AUXILIARY and marker.precedes(word)]
    return any(verb.tagged_form == "b" for verb in (head, *verbs))


def _marks_open_complement(marker: Word, verb: Word) -> bool:
    """Whatever it is, it leaves a verb phrase, whose subject is controlled."""
    is_verb_phrase = (verb.kind == VERB or verb.related("cop", "aux") is not None) and not verb.having(SUBJECT)
    if (
        verb.first_conjunct.relation != "xcomp"
        or not is_verb_phrase
        or (verb.kind == NOUN and marker.relation == "case")
    ):
        return False
    return not (marker.is_in("question markers") or (verb.precedes(marker) and _is_inflection(marker, verb)))


def _is_inside_subject(marker: Word, head: Word) -> bool:
    """Chinese "ta suiran lai": a marker between the subject and its verb cannot take the clause."""
    subject = head.having(SUBJECT)
    is_of_clause = marker.relation == "mark" or head.kind == VERB
    return is_of_clause and subject is not None and marker.is_between(subject, head) and not is_under_copula(head)


def _is_outside_the_predicate(marker: Word, head: Word) -> bool:
    if is_under_copula(head):
        return False
    return head.kind == VERB or any(
        word.is_between(marker, head) for word in head.dependants if word.relation in ("cop", "nsubj")
    )


def _is_inflection(marker: Word, verb: Word) -> bool:
    """Japanese "nayan de i masu": a marker inside the verb's endings subordinates nothing."""
    later = [word for word in verb.dependants if marker.precedes(word)]
    if any(word.relation in ("aux", "mark", "cop") for word in later):
        return True
    relation = verb.first_conjunct.relation
    is_unmarked = relation in ("root", "acl") or (relation == "ccomp" and verb.related("case") is not None)
    return is_unmarked and (marker.related("fixed") is not None or (marker.pos == "PART" and relation != "acl"))


@explained
def role_of_auxiliary(auxiliary: Word, head: Word, habits: Habits) -> str:
    """One that follows the verb is a suffix, unless it governs the verb's form as in German "verkauft hat"."""
    is_postposed = head.precedes(auxiliary)
    if auxiliary.passes_head_on:
        return AUXILIARY  # a light verb
    if head.role == AUXILIARY and auxiliary.tagged_form == FINITE:
        return AUXILIARY  # it composes with the other
    if auxiliary.relation == "cop":
        follows_a_verb = is_postposed and (head.kind == VERB or head.related("cop") is not auxiliary)
        return SUFFIX if follows_a_verb and habits.has_suffixes else AUXILIARY
    if head.kind == MODIFIER or (head.kind == NOUN and not head.related("cop", "nsubj")):
        return ADJUNCT  # there is no predicate for it to take
    verb = head.related("cop") or head
    if is_postposed and (habits.has_suffixes or verb.tagged_form is None):
        return SUFFIX
    return AUXILIARY
