"""The ways in which a caller may give a sentence to a model."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ccgconv.core import codes
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.core.offsets import Offsets
from ccgconv.core.words import Word
from ccgconv.formats.conll import parse_attributes
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import DEPENDENCY_TREES, TAGGED_TEXT, TEXT, format_of_start
from ccgconv.formats.word_lines import are_tagged
from ccgconv.models.tokenising import Tokeniser
from ccgconv.tasks.shared.prose import attributes_of_prose, words_of_prose
from ccgconv.tasks.shared.word_sources import check_length, words_in

Words = str | Iterable[str | tuple[str, str] | Word]
"""One sentence: words, pairs of word and tag, or `Word`s; or its text, plain or as `word|POS` or CoNLL."""


def as_words(given: Words) -> list[Word]:
    """Raises `InputError`, or `AnalysisError` if there are none."""
    if isinstance(given, str):
        return words_in(Record("", 1, given), format_of_text(given))
    words = [_as_word(item) for item in given]
    check_length(words)
    return words


def words_for_model(given: Words, tokeniser: Tokeniser) -> tuple[list[Word], Offsets]:
    """As `as_words`, but plain text is cut as the model's bank is, and its words have offsets."""
    if isinstance(given, str) and format_of_text(given) == TEXT:
        return words_of_prose(Record("", 1, given), tokeniser)
    return as_words(given), ()


def attributes_of(given: Words, words: Sequence[Word], offsets: Offsets) -> SentenceAttributes:
    """What prose or CoNLL says of the words that `words_for_model` made of it."""
    if not isinstance(given, str):
        return SentenceAttributes()
    if offsets:
        return attributes_of_prose(Record("", 1, given), words, offsets)
    return parse_attributes(given) if format_of_text(given) == DEPENDENCY_TREES else SentenceAttributes()


def format_of_text(text: str) -> str:
    if format_of_start(text.splitlines()) == DEPENDENCY_TREES:
        return DEPENDENCY_TREES
    return TAGGED_TEXT if are_tagged([text]) else TEXT


def _as_word(item: str | tuple[str, str] | Word) -> Word:
    if isinstance(item, Word):
        word = item
    elif isinstance(item, str):
        word = Word(item)
    else:
        text, tag = item
        word = Word(text, tag)
    if not (word.text and word.tag):
        raise InputError(codes.BAD_COLUMNS, f"a word or its tag is empty: {item!r}")
    return word._replace(text=as_token(word.text), tag=as_token(word.tag))
