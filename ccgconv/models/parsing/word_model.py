"""The probability of a word given its lexical category, with rare words as their tags."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ccgconv.models.learning.files import Array, Contents, require, within
from ccgconv.models.parsing.distributions import collins_weight

# As in section 7 of Hockenmaier and Steedman (2002b), only categories seen this often are smoothed.
_LEAST_SMOOTHED = 100


class WordModel:
    """A token is a frequent word, or a tag that stands for the rare ones. `entries` has token, tag, category, count."""

    def __init__(self, words: list[str], tags: list[str], categories: int, entries: Array, is_smoothed: bool) -> None:
        self.words, self.tags, self.entries, self.is_smoothed = words, tags, entries, is_smoothed
        tokens, tag_numbers, category_numbers, counts = entries.T
        require(
            within(tokens, len(tags) + len(words))
            and within(tag_numbers, len(tags))
            and within(category_numbers, categories)
        )
        self._tags = {tag: number for number, tag in enumerate(tags)}
        pairs = zip(tokens.tolist(), tag_numbers.tolist(), strict=True)
        self._seen = {(words[token - len(tags)], tags[tag]): token for token, tag in pairs if token >= len(tags)}
        self._starts = np.searchsorted(tokens, np.arange(len(tags) + len(words) + 1))
        joint = np.zeros((len(tags), categories))
        np.add.at(joint, (tag_numbers, category_numbers), counts)
        self._of_tag, self._of_category = joint.sum(axis=1), np.maximum(joint.sum(axis=0), 1)
        self._tag_given_category = joint / self._of_category
        diversity = np.bincount(np.unique(entries[:, [0, 2]], axis=0)[:, 1], minlength=categories)
        is_frequent = is_smoothed & (self._of_category >= _LEAST_SMOOTHED)
        self._weight = np.where(is_frequent, collins_weight(self._of_category, diversity), 1)
        self._of_token = np.bincount(tokens, counts, len(tags) + len(words))
        self.given_each_category = lru_cache(maxsize=5_000)(self._given_each_category)

    def token(self, word: str, tag: str) -> int:
        """A word that was never seen with this tag is unknown too."""
        if (word, tag) in self._seen:
            return int(self._seen[word, tag])
        number = self._tags.get(tag, -1)
        if number >= 0 and self._of_token[number]:
            return number
        # No rare word had this tag, so the word stands as the commonest one that did, or as any rare word.
        alike = self.entries[self.entries[:, 1] == number]
        return int(alike[alike[:, 3].argmax(), 0] if len(alike) else self._of_token[: len(self.tags)].argmax())

    def _given_each_category(self, token: int) -> Array:
        _, tags, categories, counts = self.entries[self._starts[token] : self._starts[token + 1]].T
        direct = np.bincount(categories, counts, len(self._of_category)) / self._of_category
        by_tags = (counts / self._of_tag[tags]) @ self._tag_given_category[tags]
        chances: Array = self._weight * direct + (1 - self._weight) * by_tags
        return chances

    def contents(self) -> Contents:
        return Contents(
            {"words": self.words, "tags": self.tags, "is_smoothed": self.is_smoothed}, {"entries": self.entries}
        )


def word_model_from(contents: Contents, categories: int) -> WordModel:
    settings = contents.settings
    return WordModel(
        settings["words"], settings["tags"], categories, contents.arrays["entries"], settings["is_smoothed"]
    )


def train_word_model(
    seen: Sequence[tuple[str, str, int]], categories: int, cutoff: int, is_smoothed: bool
) -> WordModel:
    """`seen` has each word of the corpus with its tag and its category's number."""
    words = sorted(word for word, count in Counter(word for word, _, _ in seen).items() if count >= cutoff)
    tags = {tag: number for number, tag in enumerate(sorted({tag for _, tag, _ in seen}))}
    tokens = {word: number for number, word in enumerate(words, len(tags))}
    counts = Counter((tokens.get(word, tags[tag]), tags[tag], category) for word, tag, category in seen)
    entries = np.array(sorted((*entry, count) for entry, count in counts.items()), np.int64)
    return WordModel(words, list(tags), categories, entries, is_smoothed)
