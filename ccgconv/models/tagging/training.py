"""Trains the tagger, and tags its own training data by jackknifing."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ccgconv.core import codes
from ccgconv.core.cores import usable_cores
from ccgconv.core.errors import InputError
from ccgconv.core.escapes import composed
from ccgconv.core.words import Word
from ccgconv.models.learning.attributes import absent_attributes, attributes_of
from ccgconv.models.learning.linear import blank_weights, first_squares, indexed, seed_kernels
from ccgconv.models.learning.templates import encoded_templates, template_texts, usable
from ccgconv.models.tagging import lattice
from ccgconv.models.tagging.tagger import Choices, Tagger
from ccgconv.models.tagging.window import ANCHORS, NUMBERS, window_keys

Progress = Callable[[str], None]

# These were tuned on an eighth of the Hindi treebank's training part.
_RATE = 0.1
_DROPOUT = 0.3
_DENSE_FROM = 100
_LEAST_IN_DICTIONARY = 5
_FOLDS = 5


@dataclass(frozen=True)
class TaggerOptions:
    target: str = "category"
    features: str = "best"
    """`best`, or the number of a feature set of Ambati, Deoskar and Steedman's, which sees no neighbour's label."""
    cutoff: int = 10
    passes: int = 6
    seed: int = 0


def folds_of(size: int) -> list[range]:
    """The parts for jackknifing, none of them empty."""
    return list(filter(None, (range(size * fold // _FOLDS, size * (fold + 1) // _FOLDS) for fold in range(_FOLDS))))


def tag_dictionary(sentences: Sequence[Sequence[Word]], target: str, labels: list[str]) -> dict[str, list[int]]:
    """For each frequent word: how often it was seen, and then with which labels."""
    numbers = {label: number for number, label in enumerate(labels)}
    seen = defaultdict(list)
    for word in chain.from_iterable(sentences):
        seen[composed(word.text)].append(getattr(word, target))
    return {
        text: [len(found), *sorted({numbers[label] for label in found if label in numbers})]
        for text, found in seen.items()
        if len(found) >= _LEAST_IN_DICTIONARY
    }


class TaggerTraining:
    """The features of a corpus, found once for all the taggers that are trained on parts of it."""

    def __init__(self, sentences: Sequence[Sequence[Word]], options: TaggerOptions, progress: Progress) -> None:
        self.sentences, self.options, self.progress = sentences, options, progress
        self._is_stopped = False
        answers = [getattr(word, options.target) for sentence in sentences for word in sentence]
        self.labels = sorted(label for label, count in Counter(answers).items() if count >= options.cutoff)
        if not self.labels:
            raise InputError(codes.TOO_LITTLE_DATA, f"no label is seen {options.cutoff} times: lower --cutoff")
        numbers = {label: number for number, label in enumerate(self.labels)}
        self.answers = np.array([numbers.get(answer, -1) for answer in answers])
        ends = np.cumsum([len(sentence) for sentence in sentences])
        self.spans = np.stack([np.concatenate([[0], ends[:-1]]), ends], axis=1)

        progress(f"finding the features of {len(answers)} words, for {len(self.labels)} labels")
        self.templates = self._templates()
        encoded = encoded_templates(self.templates, ANCHORS, NUMBERS)
        keys = np.empty((len(answers), len(encoded)), np.int64, order="F")
        for sentence, (start, end) in zip(sentences, self.spans, strict=True):
            keys[start:end] = window_keys(encoded, attributes_of(sentence))
        self.keys, self.rows = indexed(keys)

    def _templates(self) -> list[str]:
        features, absent = self.options.features, absent_attributes(self.sentences)
        if self.options.target != "category":
            return template_texts("tagger_features.txt", ["spelling"], ANCHORS, NUMBERS)  # it has only words
        sections = [str(number) for number in range(1, 7 if features == "best" else int(features) + 1)]
        if features == "best":
            sections.append("best")
        return usable(template_texts("tagger_features.txt", sections, ANCHORS, NUMBERS), absent)

    def train(self, held_out: range = range(0), name: str = "tagger") -> Tagger:
        """A tagger that has seen all the sentences but those in `held_out`."""
        options, answers = self.options, self.answers.copy()
        if held_out:
            answers[self.spans[held_out[0], 0] : self.spans[held_out[-1], 1]] = -1
        spans = np.delete(self.spans, held_out, axis=0)
        weights = blank_weights(self.rows, answers, len(self.keys), len(self.labels), _DENSE_FROM)
        links = np.zeros((len(self.labels), len(self.labels)), np.float32)
        squares, link_squares = first_squares(weights), np.full_like(links, 1)
        shuffler = np.random.default_rng(options.seed)
        seed_kernels(options.seed)
        for number in range(1, options.passes + 1):
            if self._is_stopped:
                raise InterruptedError
            self.progress(f"{name}: pass {number} of {options.passes}")
            order, with_chain = shuffler.permutation(spans), options.features == "best"
            lattice.train_pass(
                weights, squares, links, link_squares, self.rows, answers, order, _RATE, _DROPOUT, with_chain
            )
        dictionary = {} if held_out else tag_dictionary(self.sentences, options.target, self.labels)
        return Tagger(options.target, self.labels, self.templates, self.keys, weights, links, 1 - _DROPOUT, dictionary)

    def tag_unseen(self, part: range, name: str, beta: float) -> Iterator[Choices]:
        """The choices for each sentence of the part, by a tagger that is trained on all the others."""
        tagger = self.train(part, name)
        for start, end in self.spans[part]:
            is_allowed = np.ones((end - start, len(self.labels)), np.bool_)
            yield tagger.choices_by_rows(self.rows[start:end], is_allowed, beta)

    def jackknife(self, beta: float) -> tuple[Tagger, list[Choices]]:
        """The tagger of the whole corpus, and for each sentence the choices of a tagger that has not seen it."""
        parts = folds_of(len(self.sentences))

        def tag_part(fold: int) -> list[Choices]:
            return list(self.tag_unseen(parts[fold], f"tagger {fold + 1} of {len(parts)}", beta))

        with ThreadPoolExecutor(min(usable_cores(), 3)) as pool:
            try:
                whole = pool.submit(self.train)
                tagged = list(pool.map(tag_part, range(len(parts))))
                return whole.result(), [choices for part in tagged for choices in part]
            except BaseException:
                self._is_stopped = True  # Ctrl-C reaches only this thread, and the pool waits for the others
                raise
