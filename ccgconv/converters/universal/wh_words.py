"""Tells relative words and question words."""

from __future__ import annotations

from ccgconv.converters.universal.word import Word


def asks(word: Word) -> bool:
    return "Int" in word.features.get("PronType", "")


def relates(word: Word) -> bool:
    return "Rel" in word.features.get("PronType", "") or word.is_in("relative words")


def is_wh_word(word: Word) -> bool:
    kind = word.features.get("PronType", "")
    return "Int" in kind or "Rel" in kind or (word.language.lists_relative_words and word.is_in("relative words"))
