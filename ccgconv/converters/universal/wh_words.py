"""Tells relative words and question words."""

from __future__ import annotations

from ccgconv.converters.universal.tables import RELATIVE_WORDS
from ccgconv.converters.universal.word import Word


def asks(word: Word) -> bool:
    return "Int" in word.features.get("PronType", "")


def relates(word: Word) -> bool:
    return "Rel" in word.features.get("PronType", "") or word.is_in(RELATIVE_WORDS)


def is_wh_word(word: Word) -> bool:
    kind = word.features.get("PronType", "")
    return "Int" in kind or "Rel" in kind or RELATIVE_WORDS.has_either(word.spelling, word.token.lemma)
