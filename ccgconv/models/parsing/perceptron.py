"""Trains the discriminative parser as an averaged perceptron."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

import numpy as np

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.cores import usable_cores
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves, nodes
from ccgconv.core.errors import InputError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.tables.lookup import sections
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.templates import template_texts
from ccgconv.models.parsing import items
from ccgconv.models.parsing.chart import NO_PARSE, TOO_LARGE
from ccgconv.models.parsing.chart_parser import Search
from ccgconv.models.parsing.design import HEAD_LEFT, HEAD_RIGHT, LEAF, UNARY
from ccgconv.models.parsing.discriminative import FIRST_BETA, DiscriminativeParser, on_top_of
from ccgconv.models.parsing.generative import GenerativeParser
from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
from ccgconv.models.parsing.tree_features import ANCHORS, NUMBERS, SIZE, tree_features
from ccgconv.models.tagging.tagger import Choices
from ccgconv.models.tagging.training import Progress, TaggerOptions, TaggerTraining, folds_of

# The step of an update. A larger one, or more passes, lets the weights drown the other models' scores.
# It is a power of two, so that updates cancel exactly.
_STEP = 1 / 64
# In training a right category must win by a margin: its probability is multiplied by this.
_HANDICAP = 0.25
# The weight of the generative model beside the supertagger. From 0.4 to 0.7 it makes little difference.
_SHARE = 0.5
# The sentences of a batch are parsed side by side with the same weights, so the result is the same on any machine.
_BATCH = 8
# Training leaves out longer sentences, and gives up sooner than parsing does, since it parses each several times.
_SEARCH = Search(most_words=80, most_items=200_000)


class _Number(NamedTuple):
    symbol: int
    category: int
    """As a lexical category."""


_Numbers = dict[Category, _Number]


@dataclass(frozen=True)
class PerceptronOptions:
    passes: int = 2
    tagger: TaggerOptions = field(default_factory=TaggerOptions)
    """Its seed is the parser's too."""


def train_discriminative_parser(
    derivations: Sequence[Derivation],
    entities: Sequence[Sequence[str]] | None,
    options: PerceptronOptions,
    progress: Progress,
) -> DiscriminativeParser:
    """`entities` has a BIO tag for each word of each derivation, if the model is to use them."""
    if len(derivations) < 2:
        raise InputError(codes.TOO_LITTLE_DATA, "jackknifing needs two derivations or more")
    allow_deep_trees()
    lexical = [leaves(derivation) for derivation in derivations]
    sentences = [
        [
            Word(leaf.word, leaf.tag, category=leaf.category.text, entity=entities[number][at] if entities else UNKNOWN)
            for at, leaf in enumerate(words)
        ]
        for number, words in enumerate(lexical)
    ]
    supertagger, choices = TaggerTraining(sentences, options.tagger, progress).jackknife(FIRST_BETA)
    # A heading with a condition, such as "binary if inside", has the features of entities.
    headings = [name for name in sections("parser_features.txt") if name and (entities or " if " not in name)]
    groups = [(heading, template_texts("parser_features.txt", [heading], ANCHORS, NUMBERS)) for heading in headings]
    weights = np.zeros(SIZE, np.float32)
    generative = train_parser(derivations, ParserOptions(), progress)
    numbers = _numbers(generative)
    unary = _unary_rules(derivations, numbers)

    def linear(base: GenerativeParser) -> DiscriminativeParser:
        return on_top_of(replace(base, arrays={**base.arrays, "unary": unary}), supertagger, groups, weights, _SHARE)

    examples = []
    for part in folds_of(len(derivations)):
        parser = linear(train_parser(derivations, ParserOptions(), progress, held_out=part))
        usable = (at for at in part if len(sentences[at]) <= _SEARCH.most_words)
        examples += [_Example(parser, sentences[at], choices[at], _as_items(derivations[at], numbers)) for at in usable]
    _learn(weights, examples, options, progress)
    return linear(generative)


class _Example(NamedTuple):
    parser: DiscriminativeParser
    """All have the same weights, but the generative model of each has not seen its examples."""
    words: Sequence[Word]
    choices: Choices
    gold: Array


def _numbers(parser: GenerativeParser) -> _Numbers:
    symbols = enumerate(parser.arrays["symbols"])
    return {parser.categories[number]: _Number(symbol, number) for symbol, number in symbols}


def _learn(weights: Array, examples: Sequence[_Example], options: PerceptronOptions, progress: Progress) -> None:
    """Sets the weights to their average over all the batches.

    An update counts towards the average only from its own batch on. `lateness` sums what each missed.
    """
    lateness, batches = np.zeros(SIZE), 0
    shuffler = np.random.default_rng(options.tagger.seed)
    with ThreadPoolExecutor(min(usable_cores(), _BATCH)) as pool:
        for number in range(1, options.passes + 1):
            order, mistakes = shuffler.permutation(len(examples)), 0
            for start in range(0, len(order), _BATCH):
                batches += 1
                found = list(pool.map(_gold_and_best, [examples[at] for at in order[start : start + _BATCH]]))
                for gold, best in filter(None, found):
                    mistakes += 1
                    for places, step in ((gold, _STEP), (best, -_STEP)):
                        np.add.at(weights, places, np.float32(step))
                        np.add.at(lateness, places, step * batches)
            progress(f"parser: pass {number} of {options.passes}: {mistakes} of {len(examples)} sentences wrong")
    weights -= lateness / (batches + 1)


def _gold_and_best(example: _Example) -> tuple[Array, Array] | None:
    """The features of the two derivations, or None if they are the same or there is no parse."""
    parser, words, choices, gold = example
    chances, gold_leaves = parser.chances(choices), gold[gold[:, items.KIND_OF_STEP] == LEAF]
    # Where the tagger missed the right category, it joins the others as the least likely.
    right = gold_leaves[:, items.HEAD], gold_leaves[:, items.CATEGORY]
    chances[right] = np.maximum(chances[right], FIRST_BETA * chances.max(axis=1))
    chances[right] *= _HANDICAP
    sentence = parser.tagged_input(words, chances)
    found, (root,), _ = parser.fill_chart(sentence, (chances > 0, _SEARCH.beam), _SEARCH)
    if root in (NO_PARSE, TOO_LARGE):
        return None
    gold_root = len(gold) - 1
    wanted = tree_features(parser.model.features, sentence.scene, gold, gold_root)
    best = tree_features(parser.model.features, sentence.scene, found, root)
    return None if np.array_equal(wanted, best) else (wanted, best)


def _as_items(derivation: Derivation, numbers: _Numbers) -> Array:
    """The derivation as the chart would have it, with the root last."""
    rows: list[list[int]] = []
    _add_item(derivation, 0, numbers, rows)
    return np.array(rows, np.int32)


def _add_item(node: Derivation, start: int, numbers: _Numbers, rows: list[list[int]]) -> int:
    """Returns the number of the node's row. The columns that no feature reads stay 0."""
    row = [0] * items.WIDTH
    row[items.SYMBOL], row[items.START] = numbers[node.category].symbol, start
    if isinstance(node, Leaf):
        row[items.KIND_OF_STEP], row[items.END] = LEAF, start + 1
        row[items.CATEGORY], row[items.HEAD] = numbers[node.category].category, start
    else:
        first = last = _add_item(node.children[0], start, numbers, rows)
        kind = UNARY
        if len(node.children) == 2:
            last = _add_item(node.children[1], rows[first][items.END], numbers, rows)
            kind = HEAD_RIGHT if node.head else HEAD_LEFT
        head = rows[last if kind == HEAD_RIGHT else first]
        row[items.KIND_OF_STEP], row[items.END] = kind, rows[last][items.END]
        row[items.CATEGORY], row[items.HEAD] = head[items.CATEGORY], head[items.HEAD]
        row[items.FIRST], row[items.SECOND] = first, last
    rows.append(row)
    return len(rows) - 1


def _unary_rules(derivations: Sequence[Derivation], numbers: _Numbers) -> Array:
    """A cycle of unary rules could gain for ever, so its rarest rule goes."""
    steps = (node for node in chain(*map(nodes, derivations)) if isinstance(node, Step) and len(node.children) == 1)
    counts = Counter((numbers[step.children[0].category].symbol, numbers[step.category].symbol) for step in steps)
    parents: dict[int, set[int]] = defaultdict(set)

    def leads_to(start: int, goal: int) -> bool:
        return start == goal or any(leads_to(parent, goal) for parent in parents[start])

    for (child, parent), _ in counts.most_common():
        if not leads_to(parent, child):
            parents[child].add(parent)
    rules = sorted((child, parent) for child, found in parents.items() for parent in found)
    return np.array(rules, np.int64).reshape(-1, 2)
