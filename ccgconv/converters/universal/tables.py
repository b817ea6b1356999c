"""The sections of `grammars/universal.txt`, which explains each."""

from __future__ import annotations

from itertools import chain

from ccgconv.core.grammar_files import grammar_sections

_TABLE = grammar_sections("universal.txt")


def _entries(section: str) -> frozenset[str]:
    return frozenset(chain(*_TABLE[section]))


ROLE_OF_LABEL = {label: role for role, *labels in _TABLE["roles"] for label in labels}
WORD_MODIFIERS = _entries("word modifiers")
CLAUSES = _entries("clauses")
PARTS_OF_A_WORD = _entries("parts of a word")
NOUN_MODIFIERS = _entries("noun modifiers")
NOUN_PHRASE_MODIFIERS = _entries("noun phrase modifiers")
CLAUSE_MODIFIERS = _entries("clause modifiers")

UNIVERSAL_TAG = {tag: universal for tag, universal, *_ in _TABLE["penn tags"]}
FEATURES_OF_TAG = {tag: dict(pair.split("=") for pair in pairs) for tag, _, *pairs in _TABLE["penn tags"]}

RELATIVE_WORDS = _entries("relative words")
CONTENT_NOUNS = _entries("content nouns")
PREFIXES = _entries("prefixes")
DEGREE_WORDS = _entries("degree words")
EXISTENTIAL = _entries("existential")
QUESTION_MARKERS = _entries("question markers")
NOUN_COMPLEMENTISERS = _entries("noun complementisers")
INFINITIVE_COMPLEMENTISERS = _entries("infinitive complementisers")
INFINITIVE_MARKERS = _entries("infinitive markers")
POSSESSIVE_MARKERS = _entries("possessive markers")
