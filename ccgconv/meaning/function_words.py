"""Looks words up in `grammars/function_words.txt`, and in the section of that name in a language's file."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from ccgconv.core.tables.files import LANGUAGE_FOLDER, Row
from ccgconv.core.tables.lookup import rows, sections
from ccgconv.meaning.words import Word

ENGLISH = "en"
_TABLE = "function_words.txt"
# A content word may be spelt like a function word: the noun "will", Turkish "de" (say).
_KINDS_OF_CLASS = {
    "PROPN": (),
    "NOUN": ("plain", "some", "every", "no", "few", "most", "part", "there-is", "there-is-no"),
    "VERB": ("plain", "copula", "auxiliary", "modal", "wide-modal", "naming", "asserting", "not"),
}


class _Entry(NamedTuple):
    kind: str
    lemma: str
    """What the word is called in a formula, if not by its own lemma."""
    before: str = ""
    after: str = ""
    """The word that must stand on that side of it."""


class _Entries(NamedTuple):
    by_word: Mapping[str, Sequence[_Entry]]
    by_features: Sequence[tuple[frozenset[str], _Entry]]


def _rows_of(language: str) -> list[Row]:
    own = sections(f"{LANGUAGE_FOLDER}{language}.txt").get("function words")
    english = rows(_TABLE, "english") if language == ENGLISH else []
    return [*(own.rows if own else ()), *english, *rows(_TABLE, "any language")]


@cache
def _entries(language: str) -> _Entries:
    by_word, by_features = defaultdict(list), []
    for row in _rows_of(language):
        kind, _, lemma = row.fields[0].partition("=")
        for text in row.fields[1:]:
            if "=" in text:
                by_features.append((frozenset(text.split("+")), _Entry(kind, lemma)))
            else:
                rest, _, after = text.partition(">")
                spelling, _, before = rest.partition("<")
                by_word[spelling].append(_Entry(kind, lemma, before, after))
    return _Entries(dict(by_word), by_features)


def look_up(word: Word, before: str, after: str, language: str) -> None:
    """Gives the word its kinds: that of the first row that lists it, or else one for each of its listed features."""
    by_word, by_features = _entries(language)
    listed = [*by_word.get(word.form, ()), *by_word.get(word.lemma, ())]
    fitting = [entry for entry in listed if entry.before in ("", before) and entry.after in ("", after)]
    fitting = [entry for entry in fitting if entry.kind in _KINDS_OF_CLASS.get(word.upos, (entry.kind,))]
    if fitting:
        found, word.is_listed = fitting[:1], True
    else:
        own = word.features | {f"lemma={word.lemma}"}
        found = [entry for features, entry in by_features if features <= own]
    word.kinds = frozenset(entry.kind for entry in found) - {"plain"}
    if word.is_listed:
        word.lemma = found[0].lemma or word.lemma
    else:
        word.modality = next((entry.lemma or entry.kind for entry in found if entry.kind == "modal"), "")
