"""Finds the phrases that are labelled as modifiers, but are complements or determiners in CCGbank."""

from __future__ import annotations

import unicodedata

from ccgconv.converters import conventions, words
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.word import ADJECTIVE, COMPLEMENT, DETERMINER, MODIFIER, NOUN, VERB, Word
from ccgconv.converters.universal.work import Work
from ccgconv.converters.valency import adjective_takes, takes_prepositional_complement
from ccgconv.core.categories.category import Atom


@explained
def complement_or_adjunct(word: Word, head: Word, work: Work) -> None:
    """A phrase that is labelled as a modifier stays one, unless it is a possessor or its head selects it."""
    if word.relation == "nmod" and head.kind == NOUN and _is_possessor(word, head):
        word.role = DETERMINER
    elif _is_complement(word, head, work):
        word.role = COMPLEMENT
    elif _is_amount_of_currency(word, head):
        word.role, word.category = COMPLEMENT, Atom("N", "num")


def _is_amount_of_currency(word: Word, head: Word) -> bool:
    """ "$ 5" """
    return word.relation == "nummod" and head.precedes(word) and unicodedata.category(head.spelling[-1]) == "Sc"


def _is_complement(word: Word, head: Word, work: Work) -> bool:
    if word.relation == "obl" or _is_gerund_with_preposition(word):
        return word.language.is_english and _is_prepositional_complement(word, head)
    if word.relation == "acl":
        return head.kind == NOUN and _is_clause_of_noun(word)
    return word.label == "compound" and head.kind == VERB and _is_part_of_light_verb(word, head)


def _is_possessor(word: Word, noun: Word) -> bool:
    """ "her boat" and "Mira 's boat". A bare genitive noun stays a noun phrase, and modifies by a unary rule."""
    if not word.precedes(noun):
        return False
    marker = word.related("case")
    if marker and word.precedes(marker):
        return word.label == "nmod:poss" or marker.is_in("possessive markers")
    return word.label == "nmod:poss" and word.pos in ("PRON", "DET") and not marker


def _is_prepositional_complement(phrase: Word, head: Word) -> bool:
    """The treebank does not tell "rely on oars" from "row on Sundays", so `grammars/valency.txt` does."""
    preposition = phrase if phrase.pos == "ADP" else phrase.related("case", "mark")
    if preposition is None or not head.precedes(preposition) or phrase.label == "obl:agent":
        return False
    if preposition.related("fixed") or (preposition.spelling in words.STANDARDS and head.kind != VERB):
        return False
    if head.pos == "ADV" and head.kind == MODIFIER:
        return preposition.position == head.position + 1  # "away from it"
    spoken = [word for word in phrase.words() if word != preposition.token.word] or [""]
    if head.kind not in (VERB, ADJECTIVE) or conventions.says_when_or_how(spoken[0].lower(), phrase.spelling):
        return False
    between = [word for word in head.dependants if word.is_between(head, preposition) and word is not phrase]
    if any(word.relation not in ("obj", "advmod", "compound") for word in between) or _follows_a_comma(phrase):
        return False
    if head.kind == ADJECTIVE:
        return adjective_takes(head.spelling, preposition.spelling)
    follows_object = any(word.relation == "obj" for word in between)
    return takes_prepositional_complement(head.spelling, preposition.spelling, follows_object)


def _follows_a_comma(phrase: Word) -> bool:
    return any(word.relation == "punct" for word in phrase.dependants[:1] if word.precedes(phrase))


def _is_gerund_with_preposition(clause: Word) -> bool:
    """ "kept them from leaving" """
    return clause.relation == "advcl" and clause.spelling.endswith("ing") and not clause.related("nsubj", "aux")


def _is_clause_of_noun(clause: Word) -> bool:
    """ "the fact that it sank" """
    marker = clause.related("mark")
    return clause.label == "acl" and marker is not None and marker.is_in("markers of a noun's clause")


def _is_part_of_light_verb(word: Word, verb: Word) -> bool:
    """Hindi "giraftar kiya", but not "hand - picked"."""
    is_hyphenated = any(other.relation == "punct" for other in (*word.dependants, *verb.dependants[:2]))
    is_nearest = not any(other.relation == "compound" and other.is_between(word, verb) for other in verb.dependants)
    is_content = word.pos in ("NOUN", "PROPN", "ADJ") and not (word.related("fixed") or word.is_in("prefixes"))
    return verb.pos == "VERB" and is_content and is_nearest and not is_hyphenated
