"""A tagger on an encoder. It reads the words alone."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ccgconv.core.words import Word
from ccgconv.models.learning.files import Contents, require, within
from ccgconv.models.neural.network import Network, network_from
from ccgconv.models.tagging.tagger import TARGETS, Choices, WordTagger, allowed_labels


@dataclass(frozen=True)
class NeuralTagger(WordTagger):
    network: Network
    dictionary: dict[str, list[int]]
    """For a word: how often it was seen, and then with which labels."""

    @property
    def vocabulary(self) -> Collection[str]:
        return self.dictionary

    def choices(self, words: Sequence[Word], beta: float = 1, dictionary_count: int = 0) -> Choices:
        chances = self.network.chances(self.target, self.network.read([word.text for word in words]))
        chances *= allowed_labels(words, len(self.labels), self.dictionary, dictionary_count)
        chances /= chances.sum(axis=1, keepdims=True)
        choices = []
        for row in chances:
            (likely,) = np.nonzero((row >= beta * row.max()) & (row > 0))
            ranked = sorted(likely.tolist(), key=row.__getitem__, reverse=True)[: None if beta < 1 else 1]
            choices.append([(self.labels[label], float(row[label])) for label in ranked])
        return choices

    def giving(self, target: str) -> WordTagger | None:
        if target == self.target:
            return self
        labels = self.network.labels.get(target)
        counts = {word: entry[:1] for word, entry in self.dictionary.items()}
        return NeuralTagger(target, labels, self.network, counts) if labels else None

    def contents(self) -> Contents:
        return Contents({"target": self.target, "dictionary": self.dictionary}).add("network", self.network.contents())


def neural_tagger_from(contents: Contents) -> NeuralTagger:
    network, target, dictionary = (
        network_from(contents.part("network")),
        contents.settings["target"],
        contents.settings["dictionary"],
    )
    labels = network.labels[target]
    require(target in TARGETS)
    require(within(np.array([label for entry in dictionary.values() for label in entry[1:]]), len(labels)))
    return NeuralTagger(target, labels, network, dictionary)
