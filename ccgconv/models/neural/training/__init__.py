"""Fine-tunes a pretrained encoder with torch, to make a tagger or a parser."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ccgconv.core.derivation import Derivation
from ccgconv.core.words import Word
from ccgconv.models.neural.parser import GENERATIVE_SHARE, NeuralParser
from ccgconv.models.neural.tagger import NeuralTagger
from ccgconv.models.neural.training.examples import Lesson, lesson_of
from ccgconv.models.neural.training.loop import NeuralOptions, Training, held_out_part
from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
from ccgconv.models.tagging.training import Progress, tag_dictionary


def train_neural_tagger(
    sentences: Sequence[list[Word]], options: NeuralOptions, progress: Progress, checkpoint: Path | None = None
) -> NeuralTagger:
    """Raises `InputError`."""
    return _tagger([Lesson(words) for words in sentences], options, progress, checkpoint)


def train_neural_parser(
    derivations: Sequence[Derivation], options: NeuralOptions, progress: Progress, checkpoint: Path | None = None
) -> NeuralParser:
    """Raises `InputError`."""
    tagger = _tagger(list(map(lesson_of, derivations)), options, progress, checkpoint)
    base = train_parser(derivations, ParserOptions(), progress, held_out_part(len(derivations)))
    return NeuralParser(**base.own_fields(), tagger=tagger, share=GENERATIVE_SHARE)


def _tagger(lessons: list[Lesson], options: NeuralOptions, progress: Progress, checkpoint: Path | None) -> NeuralTagger:
    network, target = Training(lessons, options, progress, checkpoint).train(), options.target
    labels = network.labels[target]
    return NeuralTagger(target, labels, network, tag_dictionary([lesson.words for lesson in lessons], target, labels))
