"""What the network is to learn of each sentence, as numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ccgconv.core.derivation import Derivation, Leaf, leaves
from ccgconv.core.spans import spans
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.neural.network import CHANGE, PHRASE, RARE
from ccgconv.models.neural.pieces import Pieces, Window

IGNORED = -100
"""torch's mark for a target that counts for nothing."""

# The spans of a sentence grow as its square, and few sentences are longer.
_MOST_WORDS_FOR_SPANS = 120
_LEAST_COUNT_OF_A_PHRASE = 10

Extent = tuple[int, int]
"""The positions of a span's first and last word."""


class Lesson(NamedTuple):
    """A sentence with its right labels, as text. For a tagger it has no spans."""

    words: list[Word]
    phrases: dict[Extent, str] | None = None
    changes: dict[Extent, str] | None = None


class Example(NamedTuple):
    windows: list[Window]
    length: int
    of_words: dict[str, list[int]]
    """By layer, the label of each word."""
    of_spans: dict[str, dict[Extent, int]]
    """By layer, the labels that are not `NOTHING`. It is empty if the spans are not to be learnt."""

    @property
    def size(self) -> int:
        return sum(len(window.ids) for window in self.windows)


def lesson_of(derivation: Derivation) -> Lesson:
    """Of several unary rules over one span, the last counts."""
    words = [Word(leaf.word, leaf.tag, category=leaf.category.text) for leaf in leaves(derivation)]
    phrases: dict[Extent, str] = {}
    changes: dict[Extent, str] = {}
    for span in [] if isinstance(derivation, Leaf) else spans(derivation):
        found = changes if len(span.step.children) == 1 else phrases
        found[span.start, span.end - 1] = span.step.category.text
    return Lesson(words, phrases, changes)


def labels_of(lessons: Sequence[Lesson], cutoffs: dict[str, int]) -> dict[str, list[str]]:
    """The labels of each layer. `cutoffs` names the fields of a word to learn, with the least count of a label."""
    labels = {}
    for field, cutoff in cutoffs.items():
        known = (label for lesson in lessons for word in lesson.words if (label := getattr(word, field)) != UNKNOWN)
        labels[field] = _frequent(known, cutoff)
    if lessons[0].phrases is not None:
        phrases = (label for lesson in lessons for label in (lesson.phrases or {}).values())
        changes = (label for lesson in lessons for label in (lesson.changes or {}).values())
        labels[PHRASE] = ["nothing", "rare", *_frequent(phrases, _LEAST_COUNT_OF_A_PHRASE)]
        labels[CHANGE] = ["nothing", "rare", *_frequent(changes, _LEAST_COUNT_OF_A_PHRASE)]
    return {layer: texts for layer, texts in labels.items() if texts}


def _frequent(labels: Iterable[str], cutoff: int) -> list[str]:
    return [label for label, count in Counter(labels).most_common() if count >= cutoff]


def examples_of(lessons: Sequence[Lesson], labels: dict[str, list[str]], pieces: Pieces) -> list[Example]:
    numbers = {layer: {label: number for number, label in enumerate(texts)} for layer, texts in labels.items()}
    fields = [layer for layer in labels if layer not in (PHRASE, CHANGE)]
    examples = []
    for words, phrases, changes in lessons:
        of_words = {field: [numbers[field].get(getattr(word, field), IGNORED) for word in words] for field in fields}
        of_spans = {
            layer: {extent: numbers[layer].get(label, RARE) for extent, label in found.items()}
            for layer, found in ((PHRASE, phrases), (CHANGE, changes))
            if found is not None and len(words) <= _MOST_WORDS_FOR_SPANS
        }
        examples.append(Example(pieces.windows([word.text for word in words]), len(words), of_words, of_spans))
    return examples
