"""Taggers for categories, parts of speech or entities, in any language, and the maximum-entropy one among them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ccgconv.core.escapes import composed
from ccgconv.core.words import Word
from ccgconv.models.learning.attributes import attributes_of
from ccgconv.models.learning.files import Array, Contents, require, within
from ccgconv.models.learning.hashing import index_of
from ccgconv.models.learning.linear import Weights, rows_of, weights_from
from ccgconv.models.learning.templates import encoded_templates
from ccgconv.models.tagging import lattice
from ccgconv.models.tagging.window import ANCHORS, NUMBERS, window_keys
from ccgconv.models.tokenising import Tokeniser

Choices = list[list[tuple[str, float]]]
"""For each word, its labels with their probabilities, the best first."""

TARGETS = {"category": "categories", "tag": "part-of-speech tags", "entity": "entity tags"}
_MOST_CANDIDATES = 48
_LEAST_SHARE = 1e-5


@dataclass(frozen=True)
class WordTagger(ABC):
    """What every kind of tagger offers."""

    target: str
    """The field of a `Word` that it predicts."""
    labels: list[str]

    @property
    @abstractmethod
    def vocabulary(self) -> Collection[str]:
        """The frequent words of its training data."""

    @abstractmethod
    def choices(self, words: Sequence[Word], beta: float = 1, dictionary_count: int = 0) -> Choices:
        """The labels within a factor `beta` of each word's best.

        A word that was seen `dictionary_count` times or more gets only labels that it was seen with; 0 is for none.
        """

    def tagged(self, words: Sequence[Word]) -> list[Word]:
        """The words with the best label in the target's field."""
        best = (options[0][0] for options in self.choices(words))
        return [word._replace(**{self.target: label}) for word, label in zip(words, best, strict=True)]  # type: ignore[arg-type]

    def giving(self, target: str) -> WordTagger | None:
        """The tagger for this field, if this model has one."""
        return self if target == self.target else None

    @cached_property
    def tokeniser(self) -> Tokeniser:
        return Tokeniser(self.vocabulary)

    @cached_property
    def uses_tags(self) -> bool:
        return False

    @cached_property
    def uses_morphology(self) -> bool:
        return False


@dataclass(frozen=True)
class Tagger(WordTagger):
    templates: list[str]
    keys: Array
    weights: Weights
    links: Array
    """The score of each label after each other."""
    scale: float
    """The share of the features that training saw at a time, by which the scores are scaled."""
    dictionary: dict[str, list[int]]
    """For a word: how often it was seen, and then with which labels."""

    @property
    def vocabulary(self) -> Collection[str]:
        return self.dictionary

    def choices(self, words: Sequence[Word], beta: float = 1, dictionary_count: int = 0) -> Choices:
        allowed = allowed_labels(words, len(self.labels), self.dictionary, dictionary_count)
        rows = rows_of(self._index, window_keys(self._templates, attributes_of(words)))
        return self.choices_by_rows(rows, allowed, beta)

    def choices_by_rows(self, rows: Array, allowed: Array, beta: float) -> Choices:
        _, labels, chances = lattice.predict(
            self.weights, self.links, rows, allowed, self.scale, _MOST_CANDIDATES, _LEAST_SHARE
        )
        words, places = np.nonzero((chances >= beta * chances.max(axis=1, keepdims=True)) & (chances > 0))
        choices: Choices = [[] for _ in rows]
        for word, label, chance in zip(
            words.tolist(), labels[words, places].tolist(), chances[words, places].tolist(), strict=True
        ):
            choices[word].append((self.labels[label], chance))
        return [sorted(options, key=lambda option: -option[1])[: None if beta < 1 else 1] for options in choices]

    @cached_property
    def uses_tags(self) -> bool:
        return any(".tag" in text for text in self.templates)

    @cached_property
    def uses_morphology(self) -> bool:
        return any(".lemma" in text or ".feats" in text for text in self.templates)

    @cached_property
    def _index(self) -> Array:
        return index_of(self.keys)

    @cached_property
    def _templates(self) -> Array:
        return encoded_templates(self.templates, ANCHORS, NUMBERS)

    def contents(self) -> Contents:
        settings = {name: getattr(self, name) for name in ("target", "labels", "templates", "scale", "dictionary")}
        return Contents(settings, {"keys": self.keys, "links": self.links}).add("weights", self.weights.contents())


def allowed_labels(words: Sequence[Word], size: int, dictionary: dict[str, list[int]], least_count: int) -> Array:
    allowed = np.ones((len(words), size), np.bool_)
    for position, word in enumerate(words if least_count else ()):
        count, *labels = dictionary.get(composed(word.text), (0,))
        if count >= least_count and labels:
            allowed[position] = False
            allowed[position, labels] = True
    return allowed


def tagger_from(contents: Contents) -> Tagger:
    settings, keys, links = (
        contents.settings,
        contents.arrays["keys"].astype(np.int64),
        contents.arrays["links"].astype(np.float32),
    )
    size = len(settings["labels"])
    require(size and links.shape == (size, size) and keys.ndim == 1 and settings["target"] in TARGETS)
    require(within(np.array([label for entry in settings["dictionary"].values() for label in entry[1:]]), size))
    encoded_templates(settings["templates"], ANCHORS, NUMBERS)
    weights = weights_from(contents.part("weights"), len(keys), size)
    return Tagger(
        settings["target"],
        settings["labels"],
        settings["templates"],
        keys,
        weights,
        links,
        float(settings["scale"]),
        settings["dictionary"],
    )
