"""Finds the categories that are rare, in all or for their word."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from math import log

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.suspects import Evidence, times
from ccgconv.core.words import Word

RARE_UP_TO = 2
WORDS_FOR_RARITY = 2000
"""In a smaller bank most things are rare."""
_UNUSUAL_BELOW = 0.05
_USES_FOR_A_HABIT = 10
# How many uses of a word its tag's distribution stands for.
_TAG_PRIOR = 2
_FLOOR = 1e-3


class Lexicon:
    """How often each word and each tag has each category."""

    def __init__(self) -> None:
        self.size = 0
        self.categories = Counter[str]()
        self.by_word: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._uses = Counter[str]()
        self._tags = Counter[str]()
        self._tagged = Counter[tuple[str, str]]()

    def add(self, sentence: Outline) -> None:
        self.size += len(sentence.words)
        for word in sentence.words:
            self.categories[word.category] += 1
            self.by_word[text := word.text.lower()][word.category] += 1
            self._uses[text] += 1
            self._tags[word.tag] += 1
            self._tagged[word.tag, word.category] += 1

    def chance(self, word: Word, left_out: int = 0) -> float:
        """Of the word's category, by its other uses and its tag's. `left_out` is 1 if this use was counted."""
        by_tag = (self._tagged[word.tag, word.category] - left_out) / (self._tags[word.tag] - left_out + 1)
        uses = self._uses[text := word.text.lower()]
        alike = self.by_word[text][word.category] if uses else 0
        return (alike - left_out + _TAG_PRIOR * by_tag) / (uses - left_out + _TAG_PRIOR)

    def share(self, category: str, left_out: int = 0) -> float:
        return (self.categories[category] - left_out) / self.size


def by_lexicons(sentence: Outline, bank: Lexicon, reference: Lexicon) -> Iterator[Evidence]:
    """The reference may be empty."""
    for position, word in enumerate(sentence.words):
        chance = bank.chance(word, left_out=1)
        weight = weights.SLASH * (word.category.count("/") + word.category.count("\\"))
        if reference.size:
            chance = (chance + reference.chance(word)) / 2
            # Questions have categories that newswire lacks, and are no worse for it.
            ratio = (bank.share(word.category, left_out=1) + _FLOOR) / (reference.share(word.category) + _FLOOR)
            weight += weights.OF_THE_GENRE * max(log(ratio), 0)
        yield Evidence(position, weight)
        habit = _other_habit(word, bank, reference) if chance < _UNUSUAL_BELOW else ("", "")
        yield Evidence(position, -weights.LEXICAL_SURPRISE * log(chance + _FLOOR), *habit)
        count = bank.categories[word.category] + reference.categories[word.category]
        if count <= RARE_UP_TO and bank.size + reference.size >= WORDS_FOR_RARITY:
            yield Evidence(position, weights.RARE_CATEGORY, f"this category occurs only {times(count)}")


def _other_habit(word: Word, bank: Lexicon, reference: Lexicon) -> tuple[str, str]:
    """A reason and a suggestion, if the word is frequent and seldom has this category."""
    uses = bank.by_word[word.text.lower()] + reference.by_word[word.text.lower()]
    (usual, count), own, total = uses.most_common(1)[0], uses[word.category], uses.total()
    if total < _USES_FOR_A_HABIT or own - 1 >= _UNUSUAL_BELOW * total:
        return "", ""
    return f"the word has this category {times(own)} in {total:,} uses, and {usual} {times(count)}", usual
