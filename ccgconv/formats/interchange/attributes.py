"""Attributes as the named fields that XML, JSON and Prolog put on a word or a sentence, in both directions."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ccgconv.core.attributes import NO_WORD_ATTRIBUTES, SentenceAttributes, WordAttributes
from ccgconv.core.offsets import Extent
from ccgconv.core.printing import on_one_line
from ccgconv.formats.auto_nodes import NO_LEMMA

Fields = dict[str, str | int]

INDEXED = "indexed"
"""The field with a word's co-indexed category, where that does not follow from the plain one."""

# The Parallel Meaning Bank's names, which are written too; and those of Jigg and CoreNLP.
_OFFSET_NAMES = (("from", "to"), ("offsetBegin", "offsetEnd"), ("characterOffsetBegin", "characterOffsetEnd"))
_NUMBER = re.compile("[0-9]{1,18}")


def word_fields(word: WordAttributes) -> Fields:
    """Those that are known, but for the lemma, for which each format has its own place."""
    start, end = word.offsets or (None, None)
    return _known({"upos": word.upos, "feats": word.features, "position": word.position, "from": start, "to": end})


def sentence_fields(source: SentenceAttributes) -> Fields:
    """`sent_id` is taken: it has the sentence's ID in the bank."""
    return _known({"source_sent_id": source.sent_id, "source_text": source.text})


def _known(fields: Mapping[str, str | int | None]) -> Fields:
    return {
        name: on_one_line(value) if isinstance(value, str) else value
        for name, value in fields.items()
        if value is not None
    }


def word_attributes(lemma: object, fields: Mapping[str, object]) -> WordAttributes:
    """A field that is malformed is passed over, since the derivation can do without it."""
    word = WordAttributes(
        lemma=None if lemma in NO_LEMMA else _text(lemma),
        upos=_text(fields.get("upos")),
        features=_text(fields.get("feats")),
        offsets=_offsets(fields),
    )
    return word if any(word) else NO_WORD_ATTRIBUTES


def sentence_attributes(fields: Mapping[str, object]) -> SentenceAttributes:
    return SentenceAttributes(_text(fields.get("source_sent_id")), _text(fields.get("source_text")))


def _text(value: object) -> str | None:
    return value if isinstance(value, str) and value else None


def _offsets(fields: Mapping[str, object]) -> Extent | None:
    for first, last in _OFFSET_NAMES:
        if first in fields:
            start, end = str(fields[first]), str(fields.get(last))
            if _NUMBER.fullmatch(start) and _NUMBER.fullmatch(end) and int(start) <= int(end):
                return int(start), int(end)
    return None
