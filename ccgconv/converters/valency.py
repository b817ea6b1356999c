"""Looks words up in `grammars/valency.txt`."""

from __future__ import annotations

from itertools import chain

from ccgconv.core.grammar_files import grammar_sections
from ccgconv.core.spelling import base_forms

_TABLE = grammar_sections("valency.txt")
_CLASSES = {name: frozenset(chain(*rows)) for name, rows in _TABLE.items()}
_PREPOSITIONAL = frozenset((preposition, verb) for preposition, *verbs in _TABLE["prepositions"] for verb in verbs)


def word_is(word: str, kind: str) -> bool:
    return word.lower() in _CLASSES[kind]


def base_form_is(word: str, kind: str) -> bool:
    return not _CLASSES[kind].isdisjoint(base_forms(word))


def selects_preposition(word: str, preposition: str) -> bool:
    """Whether the table lists the verb or the adjective under this preposition."""
    return any((preposition, form) in _PREPOSITIONAL for form in base_forms(word))


def takes_prepositional_complement(word: str, preposition: str, follows_its_object: bool) -> bool:
    """Whether a phrase with this preposition is a complement of the verb or the adjective that it follows."""
    is_usual = word_is(preposition, "complement after an object" if follows_its_object else "complement after a verb")
    return is_usual or selects_preposition(word, preposition)
