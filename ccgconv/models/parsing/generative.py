"""A trained generative CCG parser."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from ccgconv.core.words import Word
from ccgconv.models.learning.files import Array, Contents, require
from ccgconv.models.learning.hashing import index_of
from ccgconv.models.parsing import chart
from ccgconv.models.parsing.chart_parser import (
    WIDER_BETAS,
    Attempt,
    ChartParser,
    Prepared,
    Search,
    shared_fields,
    widening,
)
from ccgconv.models.parsing.design import DISTANCE_CAPS, Design
from ccgconv.models.parsing.distributions import Estimates
from ccgconv.models.parsing.events import counted_before
from ccgconv.models.parsing.span_scores import NO_SPAN_SCORES
from ccgconv.models.parsing.word_model import WordModel, word_model_from
from ccgconv.models.tagging.tagger import WordTagger

_FIRST_BETA = 0.075
# A supertagger may offer a category that the lexicon lacks for the word.
_LEAST_LEXICAL = 1e-7


@dataclass(frozen=True)
class GenerativeParser(ChartParser):
    design: Design
    words: WordModel

    @property
    def vocabulary(self) -> Collection[str]:
        return self.words.words

    def _prepare(self, words: Sequence[Word], search: Search, supertagger: WordTagger | None) -> Prepared:
        sentence = self.input(words)
        return Prepared(words, sentence, self._attempts(words, sentence.lexical > 0, search, supertagger))

    def input(self, words: Sequence[Word]) -> chart.Input:
        tokens = np.array([self.words.token(word.text, word.tag) for word in words])
        lexical = np.stack([self.words.given_each_category(token) for token in tokens.tolist()])
        counted = np.array(counted_before([word.tag for word in words], self.design.distance))
        return chart.Input(
            tokens, lexical, counted, self.suffixes(words), chart.NO_SCENE, np.zeros((0, 0)), NO_SPAN_SCORES
        )

    def input_with_chances(self, words: Sequence[Word], chances: Array) -> chart.Input:
        """For a model that adds a supertagger's scores to a share of this one's."""
        plain = self.input(words)
        return plain._replace(lexical=plain.lexical + _LEAST_LEXICAL, chances=chances)

    def own_fields(self) -> dict[str, Any]:
        """For a parser that is built on this one."""
        return {field.name: getattr(self, field.name) for field in fields(GenerativeParser)}

    def _attempts(
        self, words: Sequence[Word], possible: Array, search: Search, supertagger: WordTagger | None
    ) -> Iterator[Attempt]:
        if supertagger:
            beta = _FIRST_BETA if search.beta is None else search.beta
            chances = self.chances(supertagger.choices(words, min(beta, WIDER_BETAS[-1])))
            yield from ((possible & allowed, beam) for allowed, beam in widening(chances * possible, beta, search.beam))
        yield possible, search.beam
        if search.beam:
            yield possible, search.beam / 100

    @cached_property
    def estimates(self) -> Estimates:
        return Estimates(
            self.design.outcomes, self.design.contexts, index_of(self.arrays["keys"]), self.arrays["values"]
        )

    @cached_property
    def model(self) -> chart.Model:
        uses = self.design.uses_above_leaves
        return chart.Model(
            sees_category=uses("cP"),
            sees_word=uses("wP"),
            sees_conj=uses("conjP"),
            distance_cap=DISTANCE_CAPS[self.design.distance],
            estimates=self.estimates,
            prior_index=index_of(self.arrays["prior_keys"]),
            priors=self.arrays["priors"],
            features=chart.NO_FEATURES,
            share=1.0,
        )

    def contents(self) -> Contents:
        contents = super().contents().add("words", self.words.contents())
        contents.settings["design"] = asdict(self.design)
        return contents


def generative_parser_from(contents: Contents) -> GenerativeParser:
    categories, indexed, is_split, arrays = shared_fields(contents, ("keys", "values", "prior_keys", "priors"))
    design = Design(**contents.settings["design"])
    require(arrays["keys"].shape == arrays["values"].shape and arrays["prior_keys"].shape == arrays["priors"].shape)
    require(len(design.contexts) == len(design.outcomes) and design.distance in DISTANCE_CAPS)
    return GenerativeParser(
        categories, indexed, is_split, arrays, design, word_model_from(contents.part("words"), len(categories))
    )
