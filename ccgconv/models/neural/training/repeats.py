"""Sentences with a rare construction are seen several times in a pass.

This is the repeat factor sampling of Gupta, Dollár and Girshick (2019). A construction shows in a label: an embedded
subject gap in the category of its verb, and right node raising in that of a conjunct.
"""

from __future__ import annotations

import math
import random
from collections import Counter
from collections.abc import Sequence

from ccgconv.models.neural.network import CATEGORY, PHRASE, RARE
from ccgconv.models.neural.training.examples import IGNORED, Example

# A label is rare if a smaller share of the sentences has it.
_RARE_SHARE = 0.002
# Many of the labels in fewer sentences than this are faults of the bank.
_LEAST_SENTENCES = 5
_MOST_REPEATS = 4.0


def repeats_of(examples: Sequence[Example]) -> list[float]:
    """How often each is to be seen, on average. It grows as the root of its rarest label's rarity."""
    labels = list(map(_labels, examples))
    sentences_with = Counter(label for own in labels for label in own)
    needed = {
        label: min(math.sqrt(_RARE_SHARE * len(examples) / count), _MOST_REPEATS)
        for label, count in sentences_with.items()
        if count >= _LEAST_SENTENCES
    }
    return [max([1, *(needed[label] for label in own if label in needed)]) for own in labels]


def repeated(examples: Sequence[Example], repeats: Sequence[float], chance: random.Random) -> list[Example]:
    """The examples of one pass. One with 1.25 repeats comes twice in a quarter of the passes."""
    drawn = []
    for example, times in zip(examples, repeats, strict=True):
        drawn += [example] * math.floor(times + chance.random())
    return drawn


def _labels(example: Example) -> set[tuple[str, int]]:
    words = {(CATEGORY, label) for label in example.of_words[CATEGORY] if label != IGNORED}
    return words | {(PHRASE, label) for label in example.of_spans.get(PHRASE, {}).values() if label != RARE}
