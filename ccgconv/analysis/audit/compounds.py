"""Finds the compounds that branch to the right only because their tree was flat.

A converter gives "New York Yankees" the same `N/N N/N N` every time, so no tagger of its banks is surprised.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.suspects import Evidence, times
from ccgconv.core.penn_tags import PROPER_NOUNS
from ccgconv.core.words import Word

_MODIFIER, _INNER_MODIFIER = "N/N", "(N/N)/(N/N)"
_COMPOUNDS = ((_MODIFIER, "N"), (_INNER_MODIFIER, _MODIFIER))
# Where a treebank brackets its names, nearly half of the longer ones branch to the left.
_FLAT_BELOW = 0.1
_NAMES_TO_TELL = 20


class Compounds:
    def __init__(self, bank: Sequence[Outline]) -> None:
        self._counts = Counter[tuple[str, str]]()
        pairs = (pair for sentence in bank for pair in pairwise(sentence.words))
        names = Counter(word.category for word, after in pairs if after.category == _MODIFIER and _is_name(word, after))
        total = names[_MODIFIER] + names[_INNER_MODIFIER]
        self._has_flat_names = total >= _NAMES_TO_TELL and names[_INNER_MODIFIER] < _FLAT_BELOW * total

    def add(self, sentence: Outline) -> None:
        for word, after in pairwise(sentence.words):
            if (word.category, after.category) in _COMPOUNDS:
                self._counts[_key(word, after)] += 1

    def evidence(self, sentence: Outline) -> Iterator[Evidence]:
        """Of the two pairs in three words, the one that is more often a compound elsewhere belongs together."""
        words = sentence.words
        for position, (first, second, third) in enumerate(zip(words, words[1:], words[2:], strict=False)):
            if not first.category == second.category == _MODIFIER:
                continue
            left = self._counts[_key(first, second)]
            right_elsewhere = self._counts[_key(second, third)] - (third.category == "N")
            if left and left >= right_elsewhere:
                reason = f'"{first.text} {second.text}" is a phrase {times(left)} elsewhere, and none here'
                yield Evidence(position, weights.KNOWN_COMPOUND, reason, _INNER_MODIFIER)
            if self._has_flat_names and _is_name(first, second):
                reason = f'"{first.text} {second.text}" may be a phrase: hardly a name of this bank has inner brackets'
                yield Evidence(position, weights.FLAT_NAME, reason, _INNER_MODIFIER)


def _key(word: Word, after: Word) -> tuple[str, str]:
    return word.text.lower(), after.text.lower()


def _is_name(word: Word, after: Word) -> bool:
    return word.text[:1].isupper() and (after.tag in PROPER_NOUNS or "PROPN" in (after.tag, after.coarse_tag))
