"""Sentences of like length, as tensors. Their words are numbered through the whole batch."""

from __future__ import annotations

import random
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from ccgconv.models.neural.network import CHANGE, NOTHING, PHRASE
from ccgconv.models.neural.training.examples import IGNORED, Example

# Lengths are blurred by this share, so that each pass has other batches.
_BLUR = 0.1


class Batch(NamedTuple):
    ids: Tensor
    """A row for each window, padded."""
    mask: Tensor
    places: Tensor
    """The places, in the flattened `ids`, of the pieces that count."""
    words: Tensor
    """The word of each of those."""
    follows: Tensor
    """For each word, 1 if it follows another of its sentence."""
    firsts: Tensor
    lasts: Tensor
    """The first and the last word of each span."""
    targets: dict[str, Tensor]
    """By layer, the label of each word or span."""


def grouped(examples: Sequence[Example], pieces_in_batch: int, chance: random.Random) -> list[list[Example]]:
    """In random order."""
    in_order = sorted(examples, key=lambda example: example.size * chance.uniform(1, 1 + _BLUR))
    groups: list[list[Example]] = [[]]
    size = 0
    for example in in_order:
        if groups[-1] and size + example.size > pieces_in_batch:
            groups.append([])
            size = 0
        groups[-1].append(example)
        size += example.size
    chance.shuffle(groups)
    return groups


def batch_of(examples: Sequence[Example], padding: int, device: torch.device) -> Batch:
    offsets = [0, *accumulate(example.length for example in examples)]
    windows = [
        (window, offset) for example, offset in zip(examples, offsets, strict=False) for window in example.windows
    ]
    width = max(len(window.ids) for window, _ in windows)
    ids = [window.ids + [padding] * (width - len(window.ids)) for window, _ in windows]
    mask = [[1] * len(window.ids) + [0] * (width - len(window.ids)) for window, _ in windows]
    places = [row * width + place for row, (window, _) in enumerate(windows) for place in window.places]
    words = [offset + word for window, offset in windows for word in window.words]
    follows = [min(position, 1) for example in examples for position in range(example.length)]
    targets = {layer: [label for one in examples for label in one.of_words[layer]] for layer in examples[0].of_words}

    firsts: list[int] = []
    lasts: list[int] = []
    for example, offset in zip(examples, offsets, strict=False):
        if example.of_spans:
            extents = np.triu_indices(example.length)
            firsts += (extents[0] + offset).tolist()
            lasts += (extents[1] + offset).tolist()
            for layer, table in _span_targets(example).items():
                targets.setdefault(layer, []).extend(table[extents].tolist())

    def tensor(values: object) -> Tensor:
        return torch.tensor(values, dtype=torch.long, device=device)

    return Batch(
        ids=tensor(ids),
        mask=tensor(mask),
        places=tensor(places),
        words=tensor(words),
        follows=tensor(follows),
        firsts=tensor(firsts),
        lasts=tensor(lasts),
        targets={layer: tensor(labels) for layer, labels in targets.items()},
    )


def _span_targets(example: Example) -> dict[str, np.ndarray]:
    """By first and last word. A single word has its supertag for a category, and only a constituent can change type."""
    phrases = np.full((example.length, example.length), NOTHING)
    changes = np.full_like(phrases, IGNORED)
    np.fill_diagonal(phrases, IGNORED)
    np.fill_diagonal(changes, NOTHING)
    for extent, label in example.of_spans[PHRASE].items():
        phrases[extent], changes[extent] = label, NOTHING
    for extent, label in example.of_spans[CHANGE].items():
        changes[extent] = label
    return {PHRASE: phrases, CHANGE: changes}
