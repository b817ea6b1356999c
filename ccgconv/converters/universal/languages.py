"""What `grammars/languages/` says of a language: its words, what its tags mean, and its habits."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import PurePath

from ccgconv.converters import words
from ccgconv.converters.universal.tag_rules import TagRules
from ccgconv.core.errors import UsageError
from ccgconv.core.tables.files import LANGUAGE_CODE, LANGUAGE_FOLDER, Row, shipped_languages
from ccgconv.core.tables.layouts import LANGUAGE
from ccgconv.core.tables.lookup import WordList, changed_tables, sections

ENGLISH = "en"
NO_LANGUAGE = "none"

# The rules for Penn trees need these lists too, so they are not in en.txt.
_ENGLISH_LISTS = {"question markers": words.QUESTION_COMPLEMENTISERS}
_NOT_WORD_LISTS = ("tags", "habits", "function words")
# Function words make up far more than this of any text, and far less is shared between two languages.
_LEAST_SHARE_OF_COMMON_WORDS = 0.12


class Language:
    """A language that has no file has no words and no rules."""

    def __init__(self, code: str) -> None:
        self.code, self.table = code, f"{LANGUAGE_FOLDER}{code}.txt"
        self.is_english = code == ENGLISH
        self.tag_rules = TagRules(self._rows("tags"))
        self.habits: Mapping[str, str] = {row.fields[0]: row.fields[1] for row in reversed(self._rows("habits"))}
        self.words = {heading: self._word_list(heading) for heading in LANGUAGE if heading not in _NOT_WORD_LISTS}
        self.lists_relative_words = any(self.words["relative words"])

    @property
    def has_file(self) -> bool:
        return self.code in codes_with_a_file()

    def _rows(self, heading: str) -> Sequence[Row]:
        section = sections(self.table).get(heading)
        return section.rows if section else ()

    def _word_list(self, heading: str) -> WordList:
        own = WordList(self.table, heading) if heading in sections(self.table) else WordList(self.table)
        return own | _ENGLISH_LISTS[heading] if self.is_english and heading in _ENGLISH_LISTS else own


def check_code(code: str | None) -> None:
    if code is not None and not re.fullmatch(LANGUAGE_CODE, code):
        raise UsageError(f"a language is given by its code in lower case, such as cs, and not as {code!r}")


@cache
def language_of(code: str) -> Language:
    return Language(code)


@cache
def codes_with_a_file() -> Sequence[str]:
    tables = {*shipped_languages(), *(name for name in changed_tables() if name.startswith(LANGUAGE_FOLDER))}
    return sorted(PurePath(name).stem for name in tables)


def guessed_language(spellings: Sequence[str]) -> str:
    """The language that lists most of these words, if that is enough of them."""
    counts = {code: sum(map(_listed_words(code).__contains__, spellings)) for code in codes_with_a_file()}
    best = max(counts, key=lambda code: (counts[code], code == ENGLISH))
    return best if counts[best] > _LEAST_SHARE_OF_COMMON_WORDS * len(spellings) else NO_LANGUAGE


@cache
def _listed_words(code: str) -> frozenset[str]:
    return frozenset().union(*language_of(code).words.values())
