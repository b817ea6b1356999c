"""Decides what a word's phrase is built as: a verb, a predicative adjective, a noun or a modifier."""

from __future__ import annotations

from operator import attrgetter

from ccgconv.converters.arcs.working_tree import CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import Finding, explained_by
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    COMPLEMENT,
    DETERMINER,
    MODIFIER,
    NOUN,
    REMNANT,
    SUBJECT,
    VERB,
    Word,
)

_relation = attrgetter("relation")
_NOMINAL_TAGS = frozenset({"NOUN", "PROPN", "PRON", "NUM", "DET"})
_VERBAL_TAGS = frozenset({"VERB", "AUX"})
_NOMINAL_RELATIONS = frozenset({"nsubj", "obj", "iobj", "obl", "nmod", "appos", "expl"})
_FUNCTION_WORDS = frozenset({"aux", "case", "cc", "cop", "det", "mark"})
_SIGNS_OF_A_PREDICATE = frozenset({"cop", "nsubj", "csubj"})
_COMPLEMENTS_OF_AN_ADJECTIVE = frozenset({"obl", "xcomp", "ccomp"})


def _as_built(kind: str, word: Word, *others: object) -> Finding | None:
    return None if word.role == PUNCTUATION else Finding([word.token.word], f"is built as {kind}")


@explained_by(_as_built)
def kind_of_phrase(word: Word) -> str:
    """What the word's phrase is built as. A later conjunct goes by the relation of the first."""
    if word.relation in _FUNCTION_WORDS and word.role != COMPLEMENT and not word.dependants:
        return MODIFIER  # most words
    first = word.first_conjunct
    if _is_remnant_of_gapping(word):
        is_nominal = word.pos in _NOMINAL_TAGS or word.related("case")
        return NOUN if is_nominal else MODIFIER  # "and Ravi rice", "and Ravi slowly"
    if first.role == DETERMINER and not (first.related("case") or word.related("case")):
        return MODIFIER  # "the", "her"
    relations_below = set(map(_relation, word.dependants))
    if not relations_below.isdisjoint(_SIGNS_OF_A_PREDICATE):
        return _kind_of_predicate(word, relations_below)
    if tables.WORD_MODIFIERS.has_either(first.relation, first.label):
        return _kind_of_word_modifier(word, first, relations_below)
    if word.pos == "AUX" and first.relation == "discourse":
        return MODIFIER  # Turkish "mi"
    if word.pos in _VERBAL_TAGS:
        is_nominalised = "det" in relations_below and first.relation in _NOMINAL_RELATIONS
        return NOUN if is_nominalised else VERB  # "the rowing", "rows"
    if first.relation in tables.CLAUSES:
        return _kind_of_verbless_clause(word, first, relations_below)
    return _kind_of_other_phrase(word, first, relations_below)


def _is_remnant_of_gapping(word: Word) -> bool:
    return word.role == REMNANT or (word.role == CONJUNCT and word.having(REMNANT) is not None)


def _is_inflected_as_a_verb(word: Word, relations_below: set[str]) -> bool:
    """A noun with an auxiliary and no copula: Japanese "benkyou shi ta"."""
    if "aux" not in relations_below or "cop" in relations_below or word.pos == "ADJ":
        return False
    return word.pos not in _NOMINAL_TAGS or any(
        other.relation == "aux" and word.precedes(other) for other in word.dependants
    )


def _looks_nominal(word: Word, relations_below: set[str]) -> bool:
    return word.pos in _NOMINAL_TAGS or "det" in relations_below


@explained_by(_as_built)
def _kind_of_predicate(word: Word, relations_below: set[str]) -> str:
    """For a word with a subject or a copula."""
    if word.pos in _VERBAL_TAGS or _is_inflected_as_a_verb(word, relations_below):
        return VERB  # "Mira rows"
    if _looks_nominal(word, relations_below):
        return NOUN  # "Mira is a sailor"
    if word.pos == "ADJ":
        return ADJECTIVE  # "Mira is tired"
    if word.pos in ("ADV", "ADP") and "case" not in relations_below:
        return ADJECTIVE  # "Mira is here"
    return NOUN  # "Mira is from here"


@explained_by(_as_built)
def _kind_of_word_modifier(word: Word, first: Word, relations_below: set[str]) -> str:
    """For a word whose label gives it a modifier's category, unless it has a phrase of its own."""
    if first.role == COMPLEMENT:
        return ADJECTIVE if word.pos == "ADJ" else NOUN  # part of a light verb: Hindi "giraftar kiya"
    if ("case" in relations_below or first.kind == NOUN) and word.pos not in _VERBAL_TAGS:
        return NOUN  # "at least"
    if (
        first.label == "compound"
        and word.pos in _NOMINAL_TAGS
        and "det" in relations_below
        and _follows_its_head(first)
    ):
        return NOUN  # Hebrew "beit ha-mishpat"
    if (
        first.relation == "amod"
        and _follows_its_head(first)
        and not relations_below.isdisjoint(_COMPLEMENTS_OF_AN_ADJECTIVE)
    ):
        return VERB if word.pos == "VERB" else ADJECTIVE  # "a boat heavy with fish"
    if word.pos == "VERB" and not relations_below.isdisjoint(("mark", "aux")):
        return VERB  # "a to do list"
    return MODIFIER  # "a broken oar"


def _follows_its_head(word: Word) -> bool:
    return word.head is not None and word.head.precedes(word)


@explained_by(_as_built)
def _kind_of_verbless_clause(word: Word, first: Word, relations_below: set[str]) -> str:
    """For a word that is labelled as a clause, but is no verb and has no subject or copula."""
    if _is_inflected_as_a_verb(word, relations_below):
        return VERB
    if _looks_nominal(word, relations_below):
        return NOUN  # "made her captain"
    if word.pos == "ADJ":
        return ADJECTIVE  # "made her happy"
    if "case" in relations_below:
        return NOUN  # "from here"
    if word.pos == "ADP":
        return MODIFIER  # it lacks its object
    if word.pos == "ADV":
        return ADJECTIVE  # "kept her here"
    return _kind_by_place(word, first)


@explained_by(_as_built)
def _kind_of_other_phrase(word: Word, first: Word, relations_below: set[str]) -> str:
    if word.pos == "DET" and first.relation == "dep" and not relations_below:
        return MODIFIER  # a stray article
    if _looks_nominal(word, relations_below):
        return NOUN  # "boats", "the poor"
    if first.relation in _NOMINAL_RELATIONS and not relations_below.isdisjoint(("acl", "amod")):
        return NOUN  # Korean tags a noun with a case suffix as an adverb
    if "case" in relations_below:
        return NOUN  # "for good", "at best"
    if word.pos == "ADP" and first.relation not in ("nsubj", "obj"):
        return MODIFIER  # "the boat she sat in"
    return _kind_by_place(word, first)


@explained_by(_as_built)
def _kind_by_place(word: Word, first: Word) -> str:
    """For a word whose tag says nothing, such as a symbol or a foreign word."""
    if first.role in (SUBJECT, COMPLEMENT) or first.kind == NOUN:
        return NOUN
    is_headline = first.relation == "root" and word.pos not in ("INTJ", "PART")
    if (first.relation in _NOMINAL_RELATIONS or is_headline) and word.pos != "ADV":
        return NOUN
    return MODIFIER
