"""Looks words up in `grammars/valency.txt`."""

from __future__ import annotations

from itertools import chain

from ccgconv.core.grammar_files import grammar_sections
from ccgconv.core.penn_tags import NOUN_HEADS
from ccgconv.core.spelling import base_forms
from ccgconv.translate import words
from ccgconv.translate.node import Node

_TABLE = grammar_sections("valency.txt")
_CLASSES = {name: frozenset(chain(*rows)) for name, rows in _TABLE.items()}
_WORDS_OF_A_DATE = 4
_PREPOSITIONAL = frozenset((preposition, verb) for preposition, *verbs in _TABLE["prepositions"] for verb in verbs)


def verb_is(verb: Node | None, kind: str) -> bool:
    return verb is not None and not _CLASSES[kind].isdisjoint(base_forms(verb.spelling))


def word_is(word: str, kind: str) -> bool:
    return word.lower() in _CLASSES[kind]


def takes_preposition(word: Node, preposition: str) -> bool:
    """Whether the table lists the verb or the adjective under this preposition."""
    return any((preposition, form) in _PREPOSITIONAL for form in base_forms(word.spelling))


def follows_object(verb: Node, preposition: str) -> bool:
    """Whether the verb takes a phrase with this preposition after its object."""
    return takes_preposition(verb, preposition) or word_is(preposition, "complement after an object")


def is_time(phrase: Node) -> bool:
    """ "last week", "Monday" and "May 5", but not "a good year"."""
    if phrase.label != "NP":
        return False
    spellings, head = [word.lower() for word in phrase.words()], head_word(phrase)
    if not spellings:
        return False
    if spellings[0] in words.MONTHS:
        return len(spellings) <= _WORDS_OF_A_DATE
    if head in words.FREQUENCY_NOUNS or " ".join(spellings) in words.OCCASIONS:
        return True
    return word_is(head, "time nouns") and (len(spellings) == 1 or spellings[0] in words.TIME_DETERMINERS)


def head_of(phrase: Node) -> Node:
    """The word that heads a noun phrase or an adjective phrase, before any roles are marked."""
    while phrase.children:
        first = next((child for child in phrase.children if child.is_overt()), phrase.children[0])
        has_own_noun = phrase.child(*NOUN_HEADS) is not None
        is_layered = first.label == phrase.label and not has_own_noun
        phrase = first if is_layered else phrase.children[phrase.noun_head()]
    return phrase


def head_word(phrase: Node) -> str:
    return head_of(phrase).spelling


def takes_prepositional_complement(word: str, preposition: str, follows_its_object: bool) -> bool:
    """Whether a phrase with this preposition is a complement of the verb or the adjective that it follows."""
    is_usual = word_is(preposition, "complement after an object" if follows_its_object else "complement after a verb")
    return is_usual or any((preposition, form) in _PREPOSITIONAL for form in base_forms(word))
