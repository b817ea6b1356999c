"""A shift-reduce dependency parser with a linear learner, which can see each word's CCG category."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.depparsing import transitions
from ccgconv.models.depparsing.transitions import ANCHORS, MOVE_COUNT, NUMBERS, RIGHT
from ccgconv.models.learning.attributes import SUPER, absent_attributes, attributes_of
from ccgconv.models.learning.files import Array, Contents, load_model, require
from ccgconv.models.learning.hashing import code_of, index_of
from ccgconv.models.learning.linear import (
    Weights,
    blank_weights,
    first_squares,
    indexed,
    seed_kernels,
    train_pass,
    weights_from,
)
from ccgconv.models.learning.templates import encoded_templates, template_texts, usable
from ccgconv.models.tagging.tagger import Choices, Tagger, WordTagger, tagger_from
from ccgconv.models.tagging.training import Progress, TaggerOptions, TaggerTraining

# These were tuned on an eighth of the Hindi treebank's training part.
_RATE = 0.03
_DROPOUT = 0.3
_DENSE_FROM = 200
# A second category counts as a rival if it is this likely beside the best.
_RIVAL = 0.05


@dataclass(frozen=True)
class DependencyOptions:
    supertags: str = "none"
    least_category_count: int = 15
    passes: int = 8
    tagger: TaggerOptions = field(default_factory=TaggerOptions)
    """Its seed is the parser's too."""


@dataclass(frozen=True)
class DependencyParser:
    supertags: str
    categories: frozenset[str]
    """Those that are frequent enough to be features. For any other, the word's coarse tag stands."""
    tagger: Tagger | None
    labels: list[str]
    root_label: str
    templates: list[str]
    keys: Array
    by_move: Weights
    by_arc: Weights

    def parse(self, words: Sequence[Word], supertagger: WordTagger | None = None) -> list[tuple[int, str]]:
        """Each word's head, counting from 1, and its label. The words' own heads and labels are not read."""
        tagger = supertagger or self.tagger
        choices = tagger.choices(words, _RIVAL) if tagger else _given(words, self.supertags)
        attributes = _attributes(words, choices, self.categories)
        heads, labels = transitions.parse(
            self._templates, attributes, self._index, self.by_move, self.by_arc, len(self.labels)
        )
        return [
            (head + 1, self.labels[label] if head >= 0 else self.root_label)
            for head, label in zip(heads.tolist(), labels.tolist(), strict=True)
        ]

    @cached_property
    def _index(self) -> Array:
        return index_of(self.keys)

    @cached_property
    def _templates(self) -> Array:
        return encoded_templates(self.templates, ANCHORS, NUMBERS)

    def contents(self) -> Contents:
        settings = {name: getattr(self, name) for name in ("supertags", "labels", "root_label", "templates")}
        contents = Contents({**settings, "categories": sorted(self.categories)}, {"keys": self.keys})
        contents.add("by_move", self.by_move.contents()).add("by_arc", self.by_arc.contents())
        return contents.add("tagger", self.tagger.contents()) if self.tagger else contents


def dependency_parser_from(contents: Contents) -> DependencyParser:
    settings, keys = contents.settings, contents.arrays["keys"].astype(np.int64)
    require(settings["labels"] and keys.ndim == 1)
    encoded_templates(settings["templates"], ANCHORS, NUMBERS)
    return DependencyParser(
        settings["supertags"],
        frozenset(settings["categories"]),
        tagger_from(contents.part("tagger")) if "tagger" in settings else None,
        settings["labels"],
        settings["root_label"],
        settings["templates"],
        keys,
        weights_from(contents.part("by_move"), len(keys), MOVE_COUNT),
        weights_from(contents.part("by_arc"), len(keys), 2 * len(settings["labels"])),
    )


@cache
def load_dependency_parser(path: str) -> DependencyParser:
    """Raises `InputError`."""
    return load_model(path, {"depparser": dependency_parser_from})


def _given(words: Sequence[Word], supertags: str) -> Choices:
    return [[(word.category, 1.0)] for word in words] if supertags == "gold" else []


def _attributes(words: Sequence[Word], choices: Choices, frequent: frozenset[str]) -> Array:
    table = attributes_of(words)
    if choices:
        rows = []
        for word, ((best, _), *rivals) in zip(words, choices, strict=True):
            coarse = word.tag if word.coarse_tag == UNKNOWN else word.coarse_tag
            category = best if best in frequent else f"tag {coarse}"
            rows.append(
                (code_of(category), _innermost(category), code_of(f"{category} {rivals[0][0]}" if rivals else category))
            )
        table[:-1, SUPER : SUPER + 3] = rows
    return table


@cache
def _innermost(category: str) -> int:
    """What the word gives in the end, with the slash after it: for a modifier, what it modifies and on which side."""
    text = category.lstrip("(")
    end = next((at for at, character in enumerate(text) if character in "/\\"), len(text))
    return code_of(text[: end + 1])


def _projective_ranks(heads: Sequence[int]) -> Array:
    """Each word's place when every phrase is gathered round its head."""
    allow_deep_trees()
    parts: list[list[int]] = [[] for _ in range(len(heads) + 1)]
    for word, head in enumerate(heads):
        parts[head].append(word)
        parts[word].append(word)

    def gathered(word: int) -> list[int]:
        return [inner for part in parts[word] for inner in ([part] if part == word else gathered(part))]

    return np.argsort(gathered(-1))


def train_dependency_parser(
    sentences: Sequence[Sequence[Word]], options: DependencyOptions, progress: Progress
) -> DependencyParser:
    words = [word for sentence in sentences for word in sentence]
    labels = sorted({word.label for word in words if word.head})
    if not labels:
        raise InputError(codes.TOO_LITTLE_DATA, "no sentence has an arc")
    counts = Counter(word.category for word in words if options.supertags != "none")
    frequent = frozenset(category for category, count in counts.items() if count >= options.least_category_count)
    tagger, choices = None, [_given(sentence, options.supertags) for sentence in sentences]
    if options.supertags == "predicted":
        tagger, choices = TaggerTraining(sentences, options.tagger, progress).jackknife(_RIVAL)

    progress(f"finding the parser's features in {len(sentences)} sentences")
    sections = ["plain"] if options.supertags == "none" else ["plain", "categories"]
    templates = usable(
        template_texts("depparser_features.txt", sections, ANCHORS, NUMBERS), absent_attributes(sentences)
    )
    encoded, numbers = encoded_templates(templates, ANCHORS, NUMBERS), {label: at for at, label in enumerate(labels)}
    states = []
    for sentence, options_of_words in zip(sentences, choices, strict=True):
        heads, arcs = [word.head - 1 for word in sentence], [numbers.get(word.label, 0) for word in sentence]
        attributes = _attributes(sentence, options_of_words, frequent)
        states.append(
            transitions.oracle(encoded, attributes, np.array(heads), np.array(arcs), _projective_ranks(heads))
        )
    all_keys, moves, arcs_made = (np.concatenate(column) for column in zip(*states, strict=True))
    del states
    keys, rows = indexed(all_keys)
    del all_keys

    def learn(name: str, answers: Array, size: int, dense_from: int) -> Weights:
        weights = blank_weights(rows, answers, len(keys), size, dense_from)
        squares, shuffler = first_squares(weights), np.random.default_rng(options.tagger.seed)
        is_easy = np.zeros(len(answers), np.bool_)
        seed_kernels(options.tagger.seed)
        for number in range(1, options.passes + 1):
            progress(f"{name}: pass {number} of {options.passes}")
            order = shuffler.permutation(np.nonzero(answers >= 0)[0])
            train_pass(weights, squares, rows, answers, order, is_easy, size, _RATE, _DROPOUT)
        return weights

    by_move = learn("moves", moves, MOVE_COUNT, 1)
    # Each label is two classes: one for arcs to the left, and one for arcs to the right.
    by_arc = learn("labels", np.where(moves == RIGHT, arcs_made + len(labels), arcs_made), 2 * len(labels), _DENSE_FROM)
    ((root_label, _),) = Counter(word.label for word in words if not word.head).most_common(1)
    return DependencyParser(options.supertags, frequent, tagger, labels, root_label, templates, keys, by_move, by_arc)
