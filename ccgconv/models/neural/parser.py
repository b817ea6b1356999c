"""A CCG parser on an encoder, after Clark (2021): supertags and spans are scored at once, and the chart joins them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.learning.files import Array, Contents, require
from ccgconv.models.neural.network import CATEGORY, CHANGE, PHRASE, RARE, TAG
from ccgconv.models.neural.tagger import NeuralTagger, neural_tagger_from
from ccgconv.models.parsing import chart
from ccgconv.models.parsing.chart_parser import Prepared, Search, attempts_among
from ccgconv.models.parsing.generative import GenerativeParser, generative_parser_from
from ccgconv.models.parsing.span_scores import span_scores
from ccgconv.models.tagging.tagger import WordTagger

FIRST_BETA = 0.001
# Chosen on the held-out part of CRAFT. Without it, labelled F is about 0.3 lower.
GENERATIVE_SHARE = 0.5
_LEAST_CHANCE = 1e-8
# A network can be very sure of a wrong category, which then keeps the right one out of any usual beam.
_LAST_WIDENING = 1e-6


@dataclass(frozen=True)
class NeuralParser(GenerativeParser):
    """The generative model gives the rules, and has a share in the score, for its heads and its words."""

    tagger: NeuralTagger
    share: float

    @property
    def needs_tags(self) -> bool:
        return self.is_split  # verbs are split by their tags, before the network reads them

    def _prepare(self, words: Sequence[Word], search: Search, supertagger: WordTagger | None) -> Prepared:
        network = self.tagger.network
        vectors = network.read([word.text for word in words])
        # The given tags go into the leaves, and have no say in the parse.
        guessed = self._with_own_tags(words, vectors)
        shown = [own if word.tag == UNKNOWN else word for word, own in zip(words, guessed, strict=True)]
        if supertagger:
            chances = self.chances(supertagger.choices(shown, _LEAST_CHANCE))
        else:
            chances = np.zeros((len(words), len(self.categories)))
            chances[:, self._lexical_categories] = network.chances(CATEGORY, vectors)
            chances[chances < _LEAST_CHANCE] = 0
        spans = span_scores(len(words), *network.span_scores(vectors), *self._span_labels)
        sentence = self.input_with_chances(guessed, chances)._replace(spans=spans)
        beta = FIRST_BETA if search.beta is None else search.beta
        last_resort = chances > 0, search.beam * _LAST_WIDENING
        return Prepared(shown, sentence, chain(attempts_among(chances, beta, search.beam), [last_resort]))

    def _with_own_tags(self, words: Sequence[Word], vectors: Array) -> Sequence[Word]:
        network = self.tagger.network
        if self.is_split or TAG not in network.labels:
            return words
        best = network.chances(TAG, vectors).argmax(axis=1).tolist()
        return [word._replace(tag=network.labels[TAG][label]) for word, label in zip(words, best, strict=True)]

    @cached_property
    def model(self) -> chart.Model:
        return super().model._replace(share=self.share)

    @cached_property
    def _lexical_categories(self) -> list[int]:
        return [self._numbers[label] for label in self.tagger.labels]

    @cached_property
    def _span_labels(self) -> list[Array]:
        """For phrases and for unary results, the network's label of each symbol."""
        texts = [self.categories[category].text for category in self.arrays["symbols"].tolist()]
        tables = []
        for layer in (PHRASE, CHANGE):
            numbers = {label: number for number, label in enumerate(self.tagger.network.labels[layer]) if number > RARE}
            tables.append(np.array([numbers.get(text, RARE) for text in texts], np.int64))
        return tables

    def contents(self) -> Contents:
        """It holds all that its tagger's file would, under the same names."""
        own, tagger = super().contents(), self.tagger.contents()
        return Contents({**own.settings, **tagger.settings, "share": self.share}, {**own.arrays, **tagger.arrays})


def neural_parser_from(contents: Contents) -> NeuralParser:
    base, tagger = generative_parser_from(contents), neural_tagger_from(contents)
    require(all(len(tagger.network.labels[layer]) > RARE for layer in (PHRASE, CHANGE)))
    require(set(tagger.labels) <= {category.text for category in base.categories})
    return NeuralParser(**base.own_fields(), tagger=tagger, share=float(contents.settings["share"]))
