"""What the generative and the discriminative parser share: a bank's grammar, and the way into and out of the chart."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from ccgconv.core import codes
from ccgconv.core.categories.category import PP, Category
from ccgconv.core.categories.parser import parse_category, renumbered
from ccgconv.core.derivation import Derivation, Leaf, Step, nodes
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.partitives import is_partitive_quantifier, partitive
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word
from ccgconv.models.learning.files import Array, Contents, require, within
from ccgconv.models.parsing import chart, items
from ccgconv.models.parsing.design import HEAD_LEFT, HEAD_RIGHT, LEAF, UNARY
from ccgconv.models.tagging.tagger import Choices, WordTagger
from ccgconv.models.tokenising import Tokeniser

WIDER_BETAS = (0.03, 0.01, 0.001, 0.0001)
_WORK_FOR_EACH_ITEM = 500
_MORE_ITEMS_FOR_EACH_PARSE = 2

Attempt = tuple[Array, float]
"""The categories that each word may have, and the beam."""


class Prepared(NamedTuple):
    words: Sequence[Word]
    """With the tags that the leaves are to have."""
    sentence: chart.Input
    attempts: Iterator[Attempt]
    """Ever wider, for as long as there is no parse."""


@dataclass(frozen=True)
class Search:
    """How hard to look. A beam of 0 keeps every item. With no beta, the model has its own."""

    beam: float = 1e-4
    beta: float | None = None
    most_words: int = 250
    most_items: int = 1_000_000
    n_best: int | None = None
    """How many parses to list with their scores. None is for the best alone."""


@dataclass(frozen=True)
class ChartParser(ABC):
    categories: list[Category]
    indexed: dict[str, str]
    """Each lexical category's usual co-indexation, and under `category word` any word's own."""
    is_split: bool
    """Whether the training bank has inflection tokens."""
    arrays: dict[str, Array]
    """`symbols` has each symbol's category, and `leaves` those that can be a word's. `chart` explains the others."""

    @property
    def uses_entities(self) -> bool:
        return False

    @property
    @abstractmethod
    def vocabulary(self) -> Collection[str]:
        """The frequent words of its training bank."""

    @cached_property
    def tokeniser(self) -> Tokeniser:
        return Tokeniser(self.vocabulary)

    @property
    def needs_tags(self) -> bool:
        """Whether its words must come with their parts of speech."""
        return True

    def parse(
        self, words: Sequence[Word], search: Search, supertagger: WordTagger | None = None
    ) -> tuple[Derivation, float]:
        """The best derivation and its score, for a generative model a log probability. Raises `AnalysisError`."""
        return self.parses(words, search, supertagger, wanted=1)[0]

    def parses(
        self, words: Sequence[Word], search: Search, supertagger: WordTagger | None, wanted: int
    ) -> list[tuple[Derivation, float]]:
        """What `parse` gives, and then the next best, as far as there are any."""
        if len(words) > search.most_words:
            raise AnalysisError(
                codes.TOO_LONG, f"the sentence has more than {search.most_words} words: see --max-words", "parse"
            )
        allow_deep_trees()
        words, sentence, attempts = self._prepare(words, search, supertagger)
        for attempt in attempts:
            found, (root,), (score,) = self.fill_chart(sentence, attempt, search)
            if root == chart.TOO_LARGE:
                raise AnalysisError(
                    codes.CHART_LIMIT, "the chart grew past its limit: see --max-items and --beam", "parse"
                )
            if root != chart.NO_PARSE:
                best = self._derivation(found, root, words), float(score)
                if wanted == 1:
                    return [best]
                return self._with_next_best(best, words, sentence, chain([attempt], attempts), search, wanted)
        raise AnalysisError(codes.NO_PARSE, "the grammar and the lexicon give this sentence no derivation", "parse")

    def _with_next_best(
        self,
        best: tuple[Derivation, float],
        words: Sequence[Word],
        sentence: chart.Input,
        attempts: Iterator[Attempt],
        search: Search,
        wanted: int,
    ) -> list[tuple[Derivation, float]]:
        """The first stays first, though a wider search may find a better: it is what counts, as without a list."""
        parses = {_outline(best[0]): best}
        for attempt in attempts:
            # Some differ only in their heads, so more are asked for.
            found, roots, scores = self.fill_chart(sentence, attempt, search, 2 * wanted)
            if roots[0] == chart.TOO_LARGE:
                break
            for root, score in zip(roots.tolist(), scores.tolist(), strict=True):
                if root != chart.NO_PARSE and score <= best[1]:
                    derivation = self._derivation(found, root, words)
                    parses.setdefault(_outline(derivation), (derivation, score))
            if len(parses) >= wanted:
                break
        return sorted(parses.values(), key=lambda parse: -parse[1])[:wanted]

    @abstractmethod
    def _prepare(self, words: Sequence[Word], search: Search, supertagger: WordTagger | None) -> Prepared:
        """What the chart needs of one sentence."""

    @property
    @abstractmethod
    def model(self) -> chart.Model:
        """What scores the chart's items."""

    def fill_chart(
        self, sentence: chart.Input, attempt: Attempt, search: Search, wanted: int = 1
    ) -> tuple[Array, Array, Array]:
        """Gives what `chart.best_parses` does."""
        allowed, beam = attempt
        positions, places = np.nonzero(allowed[:, self._leaf_categories])
        leaves = np.stack([positions, self.arrays["leaves"][places], self._leaf_categories[places]], axis=1)
        # A wider beam keeps more items too: 40 at the default.
        ratio, most_in_cell = (
            (math.log(beam), max(round(2.5 * math.log10(beam) ** 2), 5)) if beam else (-math.inf, 2**31)
        )
        work = search.most_items * _WORK_FOR_EACH_ITEM
        most_in_cell += _MORE_ITEMS_FOR_EACH_PARSE * (wanted - 1)
        try:
            return chart.best_parses(
                self._grammar, sentence, self.model, leaves, ratio, most_in_cell, search.most_items, work, wanted
            )
        except MemoryError:
            message = "there is too little memory for the chart: lower --max-items"
            raise AnalysisError(codes.CHART_LIMIT, message, "parse") from None

    def suffixes(self, words: Sequence[Word]) -> Array:
        return np.array([self.is_split and word.tag in SUFFIXES for word in words])

    def chances(self, choices: Choices) -> Array:
        """A supertagger's probabilities, by word and by the number of the category."""
        table = np.zeros((len(choices), len(self.categories)))
        for position, options in enumerate(choices):
            for label, chance in options:
                if label in self._numbers:
                    table[position, self._numbers[label]] = chance
        return table

    def fits(self, supertagger: WordTagger) -> bool:
        """Whether most of its categories are the parser's."""
        return 2 * sum(label in self._numbers for label in supertagger.labels) > len(supertagger.labels)

    def _derivation(self, found: Array, number: int, words: Sequence[Word]) -> Derivation:
        item = found[number].tolist()
        category, kind = self.categories[self.arrays["symbols"][item[items.SYMBOL]]], item[items.KIND_OF_STEP]
        if kind == LEAF:
            word = words[item[items.HEAD]]
            indexed = self.indexed.get(f"{category} {word.text}") or self.indexed[category.text]
            return Leaf(category, word.text, word.tag, word.tag, indexed)
        below = [item[items.FIRST]] if kind == UNARY else [item[items.FIRST], item[items.SECOND]]
        children = tuple([self._derivation(found, child, words) for child in below])
        if is_partitive_quantifier(children[0]) and children[-1].category is PP:
            return partitive(*children)  # here "of" does not have its usual indices
        return Step(category, children, head=1 if kind == HEAD_RIGHT else 0)

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {category.text: number for number, category in enumerate(self.categories)}

    @cached_property
    def _leaf_categories(self) -> Array:
        categories: Array = self.arrays["symbols"][self.arrays["leaves"]]
        return categories

    @cached_property
    def _grammar(self) -> chart.Grammar:
        binary, symbols = self.arrays["binary"], self.arrays["symbols"]
        first_rule = np.full((len(symbols), len(symbols)), -1, np.int32)
        pairs, firsts = np.unique(binary[:, [chart.RULE_LEFT, chart.RULE_RIGHT]], axis=0, return_index=True)
        first_rule[pairs[:, 0], pairs[:, 1]] = firsts
        is_conjunct = np.array([self.categories[number].marks.conj for number in symbols], np.int64)
        return chart.Grammar(first_rule, binary, self.arrays["unary"], is_conjunct)

    def contents(self) -> Contents:
        categories = [category.text for category in self.categories]
        return Contents(
            {"categories": categories, "indexed": self.indexed, "is_split": self.is_split}, dict(self.arrays)
        )


def _outline(derivation: Derivation) -> tuple[tuple[Category, int], ...]:
    """The same for two derivations of a sentence that differ at most in their head digits."""
    return tuple((node.category, len(node.children) if isinstance(node, Step) else 0) for node in nodes(derivation))


def widening(chances: Array, first_beta: float, beam: float) -> Iterator[Attempt]:
    """The categories within each beta of the best, and last the same with a wider beam."""
    best, betas = chances.max(axis=1, keepdims=True), [first_beta, *(beta for beta in WIDER_BETAS if beta < first_beta)]
    for beta in betas:
        yield chances >= beta * best, beam
    yield chances >= betas[-1] * best, beam / 1000


def attempts_among(chances: Array, first_beta: float, beam: float) -> Iterator[Attempt]:
    """As `widening`, for a model that can score only the categories that have a chance. Last come all of those."""
    for allowed, own_beam in widening(chances, first_beta, beam):
        yield allowed & (chances > 0), own_beam
    yield chances > 0, beam / 1000


def shared_fields(
    contents: Contents, own_arrays: Sequence[str]
) -> tuple[list[Category], dict[str, str], bool, dict[str, Array]]:
    """The fields of a `ChartParser`, from a model file."""
    settings: dict[str, Any] = contents.settings
    stored = {name: contents.arrays[name] for name in ("symbols", "leaves", "unary", "binary", *own_arrays)}
    arrays = {name: array.astype(float if array.dtype.kind == "f" else np.int64) for name, array in stored.items()}
    categories, size = list(map(parse_category, settings["categories"])), len(arrays["symbols"])
    require(within(arrays["symbols"], len(categories)) and within(arrays["leaves"], size))
    require(within(arrays["unary"], size) and arrays["unary"].shape[1:] == (2,))
    require(within(arrays["binary"][:, [chart.RULE_LEFT, chart.RULE_RIGHT, chart.RULE_PARENT]], size))
    require(within(arrays["binary"][:, chart.RULE_KIND], HEAD_RIGHT + 1, HEAD_LEFT))
    return categories, settings["indexed"], settings["is_split"], arrays


def usual_indices(sentences: Sequence[Sequence[Leaf]]) -> dict[str, str]:
    """The output is indexed as the bank is, whatever its language."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    written = Counter((leaf.category.text, leaf.word, leaf.indexed) for leaf in chain(*sentences))
    for (category, word, indexed), times in written.items():
        for key in (category, f"{category} {word}"):
            counts[key][renumbered(indexed)] += times
    usual = {key: found.most_common(1)[0][0] for key, found in counts.items()}
    return {key: text for key, text in usual.items() if " " not in key or text != usual[key.partition(" ")[0]]}
