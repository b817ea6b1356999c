"""A trained generative CCG parser."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import cache, cached_property

import numpy as np

from ccgconv.core.category import Category
from ccgconv.core.category_parser import parse_category
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word
from ccgconv.models import chart
from ccgconv.models.design import DISTANCE_CAPS, HEAD_LEFT, HEAD_RIGHT, LEAF, UNARY, Design
from ccgconv.models.distributions import Estimates
from ccgconv.models.events import counted_before
from ccgconv.models.files import Array, Contents, load_model, require, within
from ccgconv.models.hashing import index_of
from ccgconv.models.tagger import Tagger
from ccgconv.models.word_model import WordModel, word_model_from

_ARRAYS = ("symbols", "leaves", "unary", "binary", "keys", "values", "prior_keys", "priors")
_WIDER_BETAS = (0.03, 0.01, 0.001, 0.0001)
_WORK_FOR_EACH_ITEM = 500


@dataclass(frozen=True)
class Search:
    """How hard to look. A beam of 0 keeps every item."""

    beam: float = 1e-4
    beta: float = 0.075
    most_words: int = 250
    most_items: int = 1_000_000


@dataclass(frozen=True)
class CcgParser:
    design: Design
    categories: list[Category]
    indexed: dict[str, str]
    """Each lexical category's usual co-indexation, and under `category word` any word's own."""
    words: WordModel
    is_split: bool
    """Whether the training bank has inflection tokens."""
    arrays: dict[str, Array]
    """`symbols` has each symbol's category, and `leaves` those that can be a word's. `chart` explains the others."""

    def parse(
        self, words: Sequence[Word], search: Search, supertagger: Tagger | None = None
    ) -> tuple[Derivation, float]:
        """The best derivation and its log probability. Raises `AnalysisError`."""
        if len(words) > search.most_words:
            raise AnalysisError(
                "too-long", f"the sentence has more than {search.most_words} words: see --max-words", "parse"
            )
        tokens = np.array([self.words.token(word.text, word.tag) for word in words])
        lexical = np.stack([self.words.given_each_category(token) for token in tokens.tolist()])
        counted = np.array(counted_before([word.tag for word in words], self.design.distance))
        is_suffix = np.array([self.is_split and word.tag in SUFFIXES for word in words])
        for allowed, beam in self._attempts(words, lexical > 0, search, supertagger):
            positions, places = np.nonzero(allowed[:, self._leaf_categories])
            leaves = np.stack([positions, self.arrays["leaves"][places], self._leaf_categories[places]], axis=1)
            items, root, score = chart.best_parse(
                self._grammar,
                chart.Input(tokens, lexical, leaves, counted, is_suffix),
                self.estimates,
                math.log(beam) if beam else -math.inf,
                _most_in_cell(beam),
                search.most_items,
                search.most_items * _WORK_FOR_EACH_ITEM,
            )
            if root == chart.TOO_LARGE:
                raise AnalysisError("chart-limit", "the chart grew past its limit: see --max-items and --beam", "parse")
            if root != chart.NO_PARSE:
                allow_deep_trees()
                return self._derivation(items, root, words), score
        raise AnalysisError("no-parse", "the grammar and the lexicon give this sentence no derivation", "parse")

    def _attempts(
        self, words: Sequence[Word], possible: Array, search: Search, supertagger: Tagger | None
    ) -> Iterator[tuple[Array, float]]:
        """The categories that each word may have, and the beam: ever wider, for as long as there is no parse."""
        if supertagger:
            betas = [search.beta, *(beta for beta in _WIDER_BETAS if beta < search.beta)]
            shares = np.zeros(possible.shape)
            for position, options in enumerate(supertagger.choices(words, betas[-1])):
                for label, chance in options:
                    if label in self._numbers:
                        shares[position, self._numbers[label]] = chance
            shares *= possible
            best = shares.max(axis=1, keepdims=True)
            for beta in betas:
                yield possible & (shares >= beta * best), search.beam
            yield possible & (shares >= betas[-1] * best), search.beam / 1000
        yield possible, search.beam
        if search.beam:
            yield possible, search.beam / 100

    def _derivation(self, items: Array, number: int, words: Sequence[Word]) -> Derivation:
        item = items[number].tolist()
        category = self.categories[self.arrays["symbols"][item[chart.SYMBOL]]]
        if item[chart.KIND] == LEAF:
            word = words[item[chart.HEAD]]
            indexed = self.indexed.get(f"{category} {word.text}") or self.indexed[category.text]
            return Leaf(category, word.text, word.tag, word.tag, indexed)
        below = (item[chart.FIRST], item[chart.SECOND])[: 1 if item[chart.KIND] == UNARY else 2]
        return Step(
            category,
            tuple([self._derivation(items, child, words) for child in below]),
            int(item[chart.KIND] == HEAD_RIGHT),
        )

    def fits(self, supertagger: Tagger) -> bool:
        """Whether most of its categories are the parser's."""
        return 2 * sum(label in self._numbers for label in supertagger.labels) > len(supertagger.labels)

    @cached_property
    def estimates(self) -> Estimates:
        return Estimates(
            self.design.outcomes, self.design.contexts, index_of(self.arrays["keys"]), self.arrays["values"]
        )

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {category.text: number for number, category in enumerate(self.categories)}

    @cached_property
    def _leaf_categories(self) -> Array:
        categories: Array = self.arrays["symbols"][self.arrays["leaves"]]
        return categories

    @cached_property
    def _grammar(self) -> chart.Grammar:
        arrays, uses = self.arrays, self.design.uses_above_leaves
        binary, size = arrays["binary"], len(arrays["symbols"])
        first_rule = np.full((size, size), -1, np.int32)
        pairs, firsts = np.unique(binary[:, :2], axis=0, return_index=True)
        first_rule[pairs[:, 0], pairs[:, 1]] = firsts
        is_conjunct = np.array([self.categories[number].marks.conj for number in arrays["symbols"]], np.int64)
        tells_apart = int(uses("cP")), int(uses("wP")), int(uses("conjP"))
        priors = index_of(arrays["prior_keys"]), arrays["priors"]
        return chart.Grammar(
            first_rule, binary, arrays["unary"], is_conjunct, *priors, tells_apart, DISTANCE_CAPS[self.design.distance]
        )

    def contents(self) -> Contents:
        settings = {"design": asdict(self.design), "indexed": self.indexed, "is_split": self.is_split}
        categories = [category.text for category in self.categories]
        return Contents({**settings, "categories": categories}, dict(self.arrays)).add("words", self.words.contents())


def _most_in_cell(beam: float) -> int:
    """A wider beam keeps more items too: 40 at the default."""
    return max(round(2.5 * math.log10(beam) ** 2), 5) if beam else 2**31


def _parser_from(contents: Contents) -> CcgParser:
    settings = contents.settings
    arrays = {
        name: contents.arrays[name].astype(float if name in ("values", "priors") else np.int64) for name in _ARRAYS
    }
    categories, design, size = (
        list(map(parse_category, settings["categories"])),
        Design(**settings["design"]),
        len(arrays["symbols"]),
    )
    require(
        within(arrays["symbols"], len(categories)) and within(arrays["leaves"], size) and within(arrays["unary"], size)
    )
    require(within(arrays["binary"][:, :3], size) and within(arrays["binary"][:, 3], HEAD_RIGHT + 1, HEAD_LEFT))
    require(arrays["keys"].shape == arrays["values"].shape and arrays["prior_keys"].shape == arrays["priors"].shape)
    require(
        arrays["unary"].shape[1:] == (2,)
        and len(design.contexts) == len(design.outcomes)
        and design.distance in DISTANCE_CAPS
    )
    words = word_model_from(contents.part("words"), len(categories))
    return CcgParser(design, categories, settings["indexed"], words, settings["is_split"], arrays)


@cache
def load_parser(path: str) -> CcgParser:
    """Raises `InputError`."""
    return load_model(path, {"parser": _parser_from})
