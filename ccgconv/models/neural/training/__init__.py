"""Fine-tunes a pretrained encoder with torch, to make a tagger or a parser."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.derivation import Derivation
from ccgconv.core.words import Word
from ccgconv.models.learning.monitor import Monitor
from ccgconv.models.neural.parser import GENERATIVE_SHARE, NeuralParser
from ccgconv.models.neural.tagger import NeuralTagger
from ccgconv.models.neural.training.examples import Lesson, lesson_of
from ccgconv.models.neural.training.loop import NeuralOptions, Training, held_out_part
from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
from ccgconv.models.tagging.training import tag_dictionary


def train_neural_tagger(sentences: Sequence[list[Word]], options: NeuralOptions, monitor: Monitor) -> NeuralTagger:
    """Raises `InputError`."""
    return _tagger([Lesson(words) for words in sentences], options, monitor)


def train_neural_parser(derivations: Sequence[Derivation], options: NeuralOptions, monitor: Monitor) -> NeuralParser:
    """Raises `InputError`."""
    tagger = _tagger(list(map(lesson_of, derivations)), options, monitor)
    base = train_parser(derivations, ParserOptions(), monitor.progress, held_out_part(len(derivations)))
    return NeuralParser(**base.own_fields(), tagger=tagger, share=GENERATIVE_SHARE)


def _tagger(lessons: list[Lesson], options: NeuralOptions, monitor: Monitor) -> NeuralTagger:
    network, target = Training(lessons, options, monitor).train(), options.target
    labels = network.labels[target]
    return NeuralTagger(target, labels, network, tag_dictionary([lesson.words for lesson in lessons], target, labels))
