"""Supertags a bank with taggers that have not seen the sentence that they tag."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ccgconv.core.words import Word
from ccgconv.models.tagging.tagger import Choices
from ccgconv.models.tagging.training import Progress, TaggerOptions, TaggerTraining, folds_of

_Sentences = Sequence[Sequence[Word]]

# A small bank needs its rarer categories too, and can afford them.
_WORDS_FOR_EACH_SIGHTING = 5000
_LEAST_CUTOFF = 2
_PASSES = 4


def by_cross_validation(bank: _Sentences, beta: float, progress: Progress) -> Iterator[Choices]:
    """Each fold is tagged by a tagger of the other folds. One tagger is in memory at a time."""
    training, folds = _training(bank, progress), folds_of(len(bank))
    for number, fold in enumerate(folds, 1):
        yield from training.tag_unseen(fold, f"tagger {number} of {len(folds)}", beta)


def by_reference(bank: _Sentences, reference: _Sentences, beta: float, progress: Progress) -> Iterator[Choices]:
    tagger = _training(reference, progress).train(name="the reference's tagger")
    return (tagger.choices(words, beta) for words in bank)


def _training(sentences: _Sentences, progress: Progress) -> TaggerTraining:
    words = sum(map(len, sentences))
    cutoff = min(max(words // _WORDS_FOR_EACH_SIGHTING, _LEAST_CUTOFF), TaggerOptions.cutoff)
    return TaggerTraining(sentences, TaggerOptions(cutoff=cutoff, passes=_PASSES), progress)
