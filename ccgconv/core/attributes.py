"""What words and sentences came with, in the treebank or the text that a derivation was made from: its source."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from itertools import count, repeat
from typing import NamedTuple

from ccgconv.core.offsets import Extent


class WordAttributes(NamedTuple):
    """What the source says of a word. Whatever it does not say is None."""

    position: int | None = None
    """Among the source's words, from 0. Null elements and empty nodes are no words."""
    form: str | None = None
    """As the source spells it, with its spaces and brackets."""
    tag: str | None = None
    lemma: str | None = None
    upos: str | None = None
    """The universal part of speech, or another scheme's coarse tag."""
    features: str | None = None
    """As CoNLL-U writes them: `Mood=Ind|Number=Sing`."""
    offsets: Extent | None = None

    @property
    def has_morphology(self) -> bool:
        return bool(self.lemma or self.upos or self.features)

    def feature(self, name: str) -> str | None:
        """The value of one feature, such as `Sing` for `Number`."""
        pairs = (item.partition("=") for item in (self.features or "").split("|"))
        return next((value for key, _, value in pairs if key == name), None)


class MultiwordToken(NamedTuple):
    """One token of the text that stands for the words from `start` up to `end`, as French "du" for "de le"."""

    start: int
    end: int
    form: str


class SentenceAttributes(NamedTuple):
    """What the source says of a sentence. No rewrite of the derivation changes it."""

    sent_id: str | None = None
    text: str | None = None
    words: tuple[WordAttributes, ...] = ()
    """Every word of the source, each at its position."""
    dropped: tuple[int, ...] = ()
    """The positions of the words that have no leaf, such as quotation marks."""
    joined: tuple[int, ...] = ()
    """The positions of the words that share a leaf with the one before, as in a complex postposition."""
    multiwords: tuple[MultiwordToken, ...] = ()


NO_WORD_ATTRIBUTES = WordAttributes()
NO_SENTENCE_ATTRIBUTES = SentenceAttributes()

_Column = Iterable[str | None]
_UNKNOWN = repeat(None)
# Every word of a corpus is made here, and the class's own constructor takes three times as long.
_from_row = partial(tuple.__new__, WordAttributes)


def words_from_columns(
    forms: Iterable[str],
    tags: _Column = _UNKNOWN,
    lemmas: _Column = _UNKNOWN,
    upos: _Column = _UNKNOWN,
    features: _Column = _UNKNOWN,
    offsets: Iterable[Extent | None] = _UNKNOWN,
) -> tuple[WordAttributes, ...]:
    """A sentence's words, numbered from 0."""
    return tuple(map(_from_row, zip(count(), forms, tags, lemmas, upos, features, offsets)))
