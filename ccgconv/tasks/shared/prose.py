"""The words of a sentence of prose, as a model's bank would have them."""

from __future__ import annotations

from ccgconv.core.offsets import Offsets
from ccgconv.core.words import Word
from ccgconv.formats.record import Record
from ccgconv.models.tokenising import Tokeniser
from ccgconv.tasks.shared.word_sources import check_length


def words_of_prose(record: Record, tokeniser: Tokeniser) -> tuple[list[Word], Offsets]:
    """Raises `InputError`, or `AnalysisError` if there are none."""
    tokens = tokeniser.tokens(record.text, record.offset)
    words = [Word(token.text) for token in tokens]
    check_length(words)
    return words, [(token.start, token.end) for token in tokens]
