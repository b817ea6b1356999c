"""The words of a sentence of prose, as a model's bank would have them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ccgconv.core.attributes import SentenceAttributes, words_from_columns
from ccgconv.core.derivation import as_token
from ccgconv.core.offsets import Offsets
from ccgconv.core.words import Word
from ccgconv.formats.record import Record
from ccgconv.models.tokenising import Token, Tokeniser
from ccgconv.models.typesetting import UNSEEN
from ccgconv.tasks.shared.word_sources import check_length

_QUOTE = re.compile(rf"``|''|[^\s{UNSEEN}]")


def words_of_prose(record: Record, tokeniser: Tokeniser) -> tuple[list[Word], Offsets]:
    """Raises `InputError`, or `AnalysisError` if there are none."""
    tokens = tokeniser.tokens(record.text, record.offset)
    words = [Word(token.text) for token in tokens]
    check_length(words)
    return words, [(token.start, token.end) for token in tokens]


def attributes_of_prose(record: Record, words: Sequence[Word], offsets: Offsets) -> SentenceAttributes:
    """Of the words that `words_of_prose` gave, and of the quotes that it left out."""

    def form_of(token: Token) -> str:
        """A mark that was respelt as the model's bank has it stays so, for it must match its leaf."""
        written = record.text[token.start - record.offset : token.end - record.offset]
        return written if as_token(written) == token.text else token.text

    kept = [Token(word.text, *extent) for word, extent in zip(words, offsets, strict=True)]
    quotes = set(_left_out(record, offsets))
    tokens = sorted([*kept, *quotes], key=lambda token: token.start)
    return SentenceAttributes(
        text=record.text,
        words=words_from_columns(map(form_of, tokens), offsets=[(token.start, token.end) for token in tokens]),
        dropped=tuple([at for at, token in enumerate(tokens) if token in quotes]),
    )


def _left_out(record: Record, offsets: Offsets) -> Iterator[Token]:
    edges = [0, *(edge - record.offset for extent in offsets for edge in extent), len(record.text)]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        for quote in _QUOTE.finditer(record.text, start, end):
            yield Token(quote[0], record.offset + quote.start(), record.offset + quote.end())
