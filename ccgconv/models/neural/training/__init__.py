"""Fine-tunes a pretrained encoder with torch, to make a tagger or a parser."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ccgconv.core.derivation import Derivation
from ccgconv.core.words import Word
from ccgconv.models.learning.monitor import Monitor
from ccgconv.models.neural.parser import GENERATIVE_SHARE, NeuralParser, lacks_quotes
from ccgconv.models.neural.tagger import NeuralTagger
from ccgconv.models.neural.training.examples import Lesson, lesson_of
from ccgconv.models.neural.training.gaps import with_gaps_favoured
from ccgconv.models.neural.training.loop import MOST_HELD_OUT, NeuralOptions, Training, held_out_part
from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
from ccgconv.models.tagging.training import tag_dictionary
from ccgconv.models.variations import variations


def train_neural_tagger(sentences: Sequence[list[Word]], options: NeuralOptions, monitor: Monitor) -> NeuralTagger:
    """Raises `InputError`."""
    return _tagger([Lesson(words) for words in sentences], options, monitor)


def train_neural_parser(bank: Sequence[Derivation], options: NeuralOptions, monitor: Monitor) -> NeuralParser:
    """Raises `InputError`."""
    # The last sentences may be held out, so nothing is made from them.
    derivations = [*variations(bank[:-MOST_HELD_OUT], options.seed), *bank]
    if len(derivations) > len(bank):
        monitor.progress(f"made {len(derivations) - len(bank)} further sentences with gaps or argument clusters")
    lessons = list(map(lesson_of, derivations))
    tagger = _tagger(lessons, options, monitor)
    tagger = replace(tagger, network=with_gaps_favoured(tagger.network, lessons))
    base = train_parser(derivations, ParserOptions(), monitor.progress, held_out_part(len(derivations)))
    skips_quotes = lacks_quotes([word.text for lesson in lessons for word in lesson.words])
    return NeuralParser(**base.own_fields(), tagger=tagger, share=GENERATIVE_SHARE, skips_quotes=skips_quotes)


def _tagger(lessons: list[Lesson], options: NeuralOptions, monitor: Monitor) -> NeuralTagger:
    network, target = Training(lessons, options, monitor).train(), options.target
    labels = network.labels[target]
    return NeuralTagger(target, labels, network, tag_dictionary([lesson.words for lesson in lessons], target, labels))
