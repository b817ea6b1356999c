"""Cuts a sentence of prose into words as a model's training bank does. The model's vocabulary shows how that is."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from ccgconv.core.derivation import as_token
from ccgconv.core.tables.lookup import WordList, rows
from ccgconv.models.typesetting import as_plain_text

_TABLE = "tokens.txt"
_ABBREVIATIONS = WordList(_TABLE, "abbreviations")
_PREFIXES = WordList(_TABLE, "prefixes")
_CLITICS = WordList(_TABLE, "clitics")
_OPENING_QUOTES, _CLOSING_QUOTES = ('"', "``", "“"), ('"', "''", "”")
_QUOTES = frozenset({*_OPENING_QUOTES, *_CLOSING_QUOTES, "'", "`", "‘", "’", "«", "»", "„"})
_APOSTROPHES = ("'", "’")
# In a bank that keeps its hyphens, more than one frequent word in a hundred has one.
_MOST_HYPHENATED = 0.009

# `\w` would leave out the vowel signs of Indian scripts, so a letter is whatever is no space, mark or sign.
_LETTER = r"[^\s!-/:-@\[-^`{-~¡-©«-±»¿×÷،؛؟۔।॥\u2010-\u2027\u2030-\u205e₠-₿←-⋿、。！，：；？]"
_CHUNK = re.compile(
    rf"""
    (?P<whole> -[LR][RSC]B-
      | (?:https?://|www\.) \S* [^\s.,;:!?)\]>"'”’]
      | (?<![\w.+-]) [\w.+-]+ @ [\w-]+ (?:\.[\w-]+)*
      | (?<!\S) [:;]-?[()DP] (?!\w)
      | \d{{3}} (?:-\d{{3}})? -\d{{4}} \b
      | (?<!\w) ['’] (?i:s|re|ve|ll|d|m|\d\ds?) \b )
    | (?P<word> (?:(?<!\S)\.(?=\d))? {_LETTER}+ (?: (?:[-'’./&] | (?<=\d)[,:](?=\d)) {_LETTER}+ )* (?:\.(?![.!?]))? )
    | (?P<mark> [.!?]+ | `` | '' | (?P<repeated>[-*=_~+]) (?P=repeated)+ | \S )
    """,
    re.VERBOSE,
)
_INITIALS = re.compile(r"(?:[A-Za-z]\.){2,}|[A-Z]\.")
_HYPHEN = re.compile("-")
_HYPHEN_OR_SLASH = re.compile(r"-|(?<!\d)/|/(?!\d)")


class Token(NamedTuple):
    text: str
    """As the bank would spell it."""
    start: int
    end: int
    """Where it stands in the prose."""


class Tokeniser:
    def __init__(self, vocabulary: Collection[str]) -> None:
        self.known = frozenset(vocabulary)
        hyphenated = sum(1 for word in self.known if "-" in word.strip("-"))
        self.cuts_hyphens = "-" in self.known and hyphenated < _MOST_HYPHENATED * len(self.known)
        self.cuts_clitics = not self.known.isdisjoint(_CLITICS)
        self.has_curly_apostrophes = any("’" in word for word in self.known)
        self.keeps_quotes = not self.known.isdisjoint({*_OPENING_QUOTES, *_CLOSING_QUOTES})

    def tokens(self, typeset: str, offset: int = 0) -> list[Token]:
        """`offset` is where the sentence starts in its text. Quotes are left out if the bank has none."""
        sentence, places = as_plain_text(typeset, self.known)
        tokens, is_in_quotes = [], False
        for start, end in self._extents(sentence):
            text = sentence[start:end]
            if text in _QUOTES:
                opens = start == 0 or sentence[start - 1].isspace() or sentence[start - 1] in "([“"
                is_possessive = text in _APOSTROPHES and not is_in_quotes and _follows_plural(sentence, start)
                is_in_quotes = opens if len(text) == 1 and text not in '"“”' else is_in_quotes
                if not is_possessive and not self.keeps_quotes:
                    continue
                others = _OPENING_QUOTES if opens else _CLOSING_QUOTES
                text = self._known_spelling(text, ["'"] if is_possessive or text in "'‘’" else others)
            elif text in _other_spellings():
                text = self._known_spelling(text, _other_spellings()[text])
            elif "’" in text:
                straight = text.replace("’", "'")
                text = self._known_spelling(text, [straight]) if self.has_curly_apostrophes else straight
            tokens.append(Token(as_token(text), offset + places[start], offset + places[end - 1] + 1))
        return tokens

    def _known_spelling(self, text: str, others: Collection[str]) -> str:
        return next((spelling for spelling in (text, *others) if spelling in self.known), text)

    def _extents(self, sentence: str) -> Iterator[tuple[int, int]]:
        last = len(sentence.rstrip().rstrip("\"'”’)"))
        for chunk in _CHUNK.finditer(sentence):
            start = chunk.start()
            for part in self._parts(chunk[0], chunk.end() >= last) if chunk["word"] else [chunk[0]]:
                yield start, start + len(part)
                start += len(part)

    def _parts(self, word: str, ends_sentence: bool) -> list[str]:
        if word.endswith("."):
            has_inner_stop = "." in word[:-1]
            keeps_stop = self._is_abbreviation(word) and (has_inner_stop or not ends_sentence)
            return [word] if keeps_stop else [*self._parts(word[:-1], False), "."]
        if self.cuts_clitics and (end := _end_of_host(word)):
            return [*self._parts(word[:end], False), word[end:]]
        if word in self.known:
            return [word]
        if self.cuts_clitics and (end := _ends_of_fused_words().get(word.lower(), 0)):
            return [word[:end], word[end:]]
        return self._parts_of_compound(word) if self.cuts_hyphens else [word]

    def _is_abbreviation(self, word: str) -> bool:
        return word in self.known or word[:-1].lower() in _ABBREVIATIONS or _INITIALS.fullmatch(word) is not None

    def _parts_of_compound(self, word: str) -> list[str]:
        parts, start = [], 0
        for link in (_HYPHEN_OR_SLASH if "/" in self.known else _HYPHEN).finditer(word):
            before = word[start : link.start()]
            if link[0] == "/" or before.lower() not in _PREFIXES:
                parts += [before, link[0]]
                start = link.end()
        return [*parts, word[start:]]


@cache
def _ends_of_fused_words() -> dict[str, int]:
    """Where the first of the two words ends."""
    return {pair.replace("|", ""): pair.index("|") for pair in WordList(_TABLE, "fused")}


@cache
def _other_spellings() -> dict[str, list[str]]:
    return {row.fields[-1]: list(row.fields[:-1]) for row in reversed(rows(_TABLE, "marks"))}


def _follows_plural(sentence: str, position: int) -> bool:
    return sentence[position - 1 : position] in ("s", "S")


def _end_of_host(word: str) -> int:
    """Where a clitic starts in the word, or 0."""
    plain = word.replace("’", "'")
    for clitic in _CLITICS:
        if plain[-len(clitic) :].lower() == clitic:
            return len(word) - len(clitic)
    return 0
