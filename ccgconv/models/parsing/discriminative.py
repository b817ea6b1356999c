"""A trained discriminative CCG parser: a linear model over derivations, on top of two other models' scores."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ccgconv.core.words import Word
from ccgconv.models.learning.files import Array, Contents, require, within
from ccgconv.models.parsing import chart
from ccgconv.models.parsing.chart_parser import WIDER_BETAS, Prepared, Search, attempts_among
from ccgconv.models.parsing.generative import GenerativeParser, generative_parser_from
from ccgconv.models.parsing.tree_features import SIZE, features_from, scene_of
from ccgconv.models.tagging.tagger import Tagger, WordTagger, tagger_from

Groups = list[tuple[str, list[str]]]
"""The feature templates under each heading."""

FIRST_BETA = 0.01


@dataclass(frozen=True)
class DiscriminativeParser(GenerativeParser):
    supertagger: Tagger
    groups: Groups
    weights: Array
    share: float
    """The weight of the generative model's log probability. That of the supertagger's is 1."""

    @property
    def uses_entities(self) -> bool:
        return any(" if " in heading for heading, _ in self.groups)

    def _prepare(self, words: Sequence[Word], search: Search, supertagger: WordTagger | None) -> Prepared:
        beta = FIRST_BETA if search.beta is None else search.beta
        chances = self.chances((supertagger or self.supertagger).choices(words, min(beta, WIDER_BETAS[-1] / 10)))
        return Prepared(words, self.tagged_input(words, chances), attempts_among(chances, beta, search.beam))

    def tagged_input(self, words: Sequence[Word], chances: Array) -> chart.Input:
        return self.input_with_chances(words, chances)._replace(scene=scene_of(words, self.model.features))

    @cached_property
    def model(self) -> chart.Model:
        return super().model._replace(features=features_from(self.groups, self.weights), share=self.share)

    def contents(self) -> Contents:
        (places,) = np.nonzero(self.weights)
        weights = Contents(
            {"groups": self.groups, "share": self.share},
            {"places": places.astype(np.int32), "values": self.weights[places]},
        )
        return super().contents().add("supertagger", self.supertagger.contents()).add("weights", weights)


def on_top_of(
    base: GenerativeParser, supertagger: Tagger, groups: Groups, weights: Array, share: float
) -> DiscriminativeParser:
    return DiscriminativeParser(
        **base.own_fields(), supertagger=supertagger, groups=groups, weights=weights, share=share
    )


def discriminative_parser_from(contents: Contents) -> DiscriminativeParser:
    stored, weights = contents.part("weights"), np.zeros(SIZE, np.float32)
    require(within(stored.arrays["places"], SIZE))
    weights[stored.arrays["places"]] = stored.arrays["values"]
    groups = [(heading, templates) for heading, templates in stored.settings["groups"]]
    features_from(groups, weights)
    base, supertagger = generative_parser_from(contents), tagger_from(contents.part("supertagger"))
    return on_top_of(base, supertagger, groups, weights, float(stored.settings["share"]))
