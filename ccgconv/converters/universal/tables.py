"""The sections of `grammars/universal.txt`, which explains each."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, lru_cache

from ccgconv.core.tables.lookup import WordList, name_of_entry, rows

TABLE = "universal.txt"

WORD_MODIFIERS = WordList(TABLE, "word modifiers")
CLAUSES = WordList(TABLE, "clauses")
PARTS_OF_A_WORD = WordList(TABLE, "parts of a word")
NOUN_MODIFIERS = WordList(TABLE, "noun modifiers")
NOUN_PHRASE_MODIFIERS = WordList(TABLE, "noun phrase modifiers")
CLAUSE_MODIFIERS = WordList(TABLE, "clause modifiers")


def role_of_label() -> Mapping[str, str]:
    return name_of_entry(TABLE, "roles")


def label_of_subtype() -> Mapping[str, str]:
    return name_of_entry(TABLE, "subtypes")


@lru_cache(maxsize=1_000)
def form_of_value(verb_form: str) -> str | None:
    """What a value of VerbForm says, if it is listed."""
    values = verb_form.split(",")
    return next((row.fields[0] for row in rows(TABLE, "verb forms") if set(values) & set(row.fields[1:])), None)


@cache
def universal_tags() -> Mapping[str, str]:
    """By the Penn tag."""
    return {row.fields[0]: row.fields[1] for row in reversed(rows(TABLE, "penn tags"))}


@cache
def features_of_tags() -> Mapping[str, Mapping[str, str]]:
    """By the Penn tag."""
    listed = [row.fields for row in reversed(rows(TABLE, "penn tags"))]
    return {tag: dict(pair.split("=") for pair in pairs) for tag, _, *pairs in listed}
