"""A CCG parser on an encoder, after Clark (2021): supertags and spans are scored at once, and the chart joins them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from ccgconv.core.derivation import Derivation
from ccgconv.core.quotes import with_quotes
from ccgconv.core.tree import Tree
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
_STRAY_QUOTES = 1e-4
# A single mark may be an apostrophe.
_TAG_OF_QUOTE = {"``": "``", "“": "``", "''": "''", "”": "''", '"': '"'}


@dataclass(frozen=True)
class NeuralParser(GenerativeParser):
    """The generative model gives the rules, and has a share in the score, for its heads and its words."""

    tagger: NeuralTagger
    share: float
    skips_quotes: bool = False
    """Its bank has no quotation marks, so any in the input are set aside, and put back as punctuation."""

    @property
    def needs_tags(self) -> bool:
        return self.is_split  # verbs are split by their tags, before the network reads them

    @property
    def vocabulary(self) -> Collection[str]:
        return set(self.words.words) - _TAG_OF_QUOTE.keys() if self.skips_quotes else self.words.words

    def parses(
        self, words: Sequence[Word], search: Search, supertagger: WordTagger | None, wanted: int
    ) -> list[tuple[Derivation, float]]:
        kept: list[Word] = []
        quotes: list[tuple[int, Tree]] = []
        for word in words:
            if self.skips_quotes and (tag := _TAG_OF_QUOTE.get(word.text)):
                quotes.append((len(kept), Tree(tag, (), word.text)))
            else:
                kept.append(word)
        if not (quotes and kept):
            return super().parses(words, search, supertagger, wanted)
        parses = super().parses(kept, search, supertagger, wanted)
        return [(with_quotes(derivation, len(kept), quotes), score) for derivation, score in parses]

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
        settings = {**own.settings, **tagger.settings, "share": self.share, "skips_quotes": self.skips_quotes}
        return Contents(settings, {**own.arrays, **tagger.arrays})


def lacks_quotes(words: Sequence[str]) -> bool:
    """A bank that dropped its quotes keeps a few, as the sign for inches."""
    return sum(word in _TAG_OF_QUOTE for word in words) < _STRAY_QUOTES * len(words)


def neural_parser_from(contents: Contents) -> NeuralParser:
    base, tagger = generative_parser_from(contents), neural_tagger_from(contents)
    require(all(len(tagger.network.labels[layer]) > RARE for layer in (PHRASE, CHANGE)))
    require(set(tagger.labels) <= {category.text for category in base.categories})
    share, skips_quotes = float(contents.settings["share"]), bool(contents.settings.get("skips_quotes"))
    return NeuralParser(**base.own_fields(), tagger=tagger, share=share, skips_quotes=skips_quotes)
