"""The sections of `grammars/universal.txt`, which explains each."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from ccgconv.converters import words
from ccgconv.core.tables.lookup import WordList, name_of_entry, rows

TABLE = "universal.txt"

WORD_MODIFIERS = WordList(TABLE, "word modifiers")
CLAUSES = WordList(TABLE, "clauses")
PARTS_OF_A_WORD = WordList(TABLE, "parts of a word")
NOUN_MODIFIERS = WordList(TABLE, "noun modifiers")
NOUN_PHRASE_MODIFIERS = WordList(TABLE, "noun phrase modifiers")
CLAUSE_MODIFIERS = WordList(TABLE, "clause modifiers")

RELATIVE_WORDS = WordList(TABLE, "relative words")
CONTENT_NOUNS = WordList(TABLE, "content nouns")
PREFIXES = WordList(TABLE, "prefixes")
DEGREE_WORDS = WordList(TABLE, "degree words")
EXISTENTIAL = WordList(TABLE, "existential")
QUESTION_MARKERS = words.QUESTION_COMPLEMENTISERS | WordList(TABLE, "question markers")
NOUN_COMPLEMENTISERS = WordList(TABLE, "markers of a noun's clause")
INFINITIVE_COMPLEMENTISERS = words.INFINITIVE_COMPLEMENTISER
INFINITIVE_MARKERS = WordList(TABLE, "infinitive markers")
POSSESSIVE_MARKERS = WordList(TABLE, "possessive markers")


def role_of_label() -> Mapping[str, str]:
    return name_of_entry(TABLE, "roles")


@cache
def universal_tags() -> Mapping[str, str]:
    """By the Penn tag."""
    return {row.fields[0]: row.fields[1] for row in reversed(rows(TABLE, "penn tags"))}


@cache
def features_of_tags() -> Mapping[str, Mapping[str, str]]:
    """By the Penn tag."""
    listed = [row.fields for row in reversed(rows(TABLE, "penn tags"))]
    return {tag: dict(pair.split("=") for pair in pairs) for tag, _, *pairs in listed}
