"""A sentence as a tagger or a parser gets it: words, with whatever is known of each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

UNKNOWN = "_"


class Word(NamedTuple):
    """Each field but the first may be `_`, for not known. `head` counts from 1, and is 0 for the root."""

    text: str
    tag: str = UNKNOWN
    lemma: str = UNKNOWN
    coarse_tag: str = UNKNOWN
    features: str = UNKNOWN
    """As CoNLL's FEATS column has them."""
    category: str = UNKNOWN
    entity: str = UNKNOWN
    head: int = -1
    label: str = UNKNOWN


def are_untagged(words: Sequence[Word]) -> bool:
    return all(word.tag == word.coarse_tag == UNKNOWN for word in words)
