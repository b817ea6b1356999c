"""The tagger's model of a sentence: each word's own scores prune its labels, and a chain over the rest adds how well
neighbouring labels go together. Both levels are log-linear, and they share the words' weights."""

from __future__ import annotations

import numpy as np

from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import compiled
from ccgconv.models.learning.linear import Weights, descend, drop_some, fill_scores, normalise

# How much the words' own predictions count in training, beside the chain's.
_OWN_SHARE = 0.3


@compiled
def candidates(chances: Array, most: int, beta: float, answers: Array) -> tuple[Array, Array, Array]:
    """For each word, how many labels stay, which, and their own probabilities. An answer that is known stays too."""
    size = len(chances)
    counts, labels = np.zeros(size, np.int64), np.zeros((size, most + 1), np.int64)
    own = np.zeros((size, most + 1))
    for word in range(size):
        kept = np.nonzero(chances[word] > beta * chances[word].max())[0]
        if len(kept) > most:
            kept = kept[np.argsort(-chances[word][kept])[:most]]
        counts[word], labels[word, : len(kept)] = len(kept), kept
        if answers[word] >= 0 and not (kept == answers[word]).any():
            counts[word], labels[word, len(kept)] = len(kept) + 1, answers[word]
        for place in range(counts[word]):
            own[word, place] = max(chances[word, labels[word, place]], 1e-9)
    return counts, labels, own


@compiled
def forward_backward(counts: Array, labels: Array, own: Array, links: Array) -> tuple[Array, Array]:
    """The weight of all paths up to and with each candidate, and of all paths on from it, each scaled to sum to 1."""
    size = len(counts)
    forward, backward = np.zeros(own.shape), np.zeros(own.shape)
    forward[0], backward[size - 1] = own[0] / own[0].sum(), 1.0
    for word in range(1, size):
        for place in range(counts[word]):
            for before in range(counts[word - 1]):
                forward[word, place] += forward[word - 1, before] * np.exp(
                    links[labels[word - 1, before], labels[word, place]]
                )
            forward[word, place] *= own[word, place]
        forward[word] /= forward[word].sum()
    for word in range(size - 2, -1, -1):
        for after in range(counts[word + 1]):
            onward = own[word + 1, after] * backward[word + 1, after]
            for place in range(counts[word]):
                backward[word, place] += np.exp(links[labels[word, place], labels[word + 1, after]]) * onward
        backward[word] /= backward[word].sum()
    return forward, backward


@compiled
def predict(
    weights: Weights, links: Array, rows: Array, allowed: Array, scale: float, most: int, beta: float
) -> tuple[Array, Array, Array]:
    """Each word's candidates with their probabilities given the whole sentence. `allowed` is the tag dictionary."""
    chances = np.empty((len(rows), len(links)), np.float32)
    for word in range(len(rows)):
        fill_scores(weights, rows[word], chances[word])
        for label in range(len(links)):
            chances[word, label] = chances[word, label] * scale if allowed[word, label] else -1e9
        normalise(chances[word])
    counts, labels, own = candidates(chances, most, beta, np.full(len(rows), -1, np.int64))
    forward, backward = forward_backward(counts, labels, own, links)
    marginals = forward * backward
    for word in range(len(rows)):
        marginals[word] /= marginals[word].sum()
    return counts, labels, marginals


@compiled
def train_pass(
    weights: Weights,
    squares: Array,
    links: Array,
    link_squares: Array,
    rows: Array,
    answers: Array,
    spans: Array,
    rate: float,
    dropout: float,
    with_chain: bool,
) -> None:
    """One pass over the sentences in `spans`. A word whose answer is negative, a label under the cut-off, is free."""
    for start, end in spans:
        wanted, kept = answers[start:end], np.empty((end - start, rows.shape[1]), np.int32)
        slopes = np.empty((end - start, len(links)), np.float32)
        for word in range(end - start):
            drop_some(rows[start + word], kept[word], dropout)
            fill_scores(weights, kept[word], slopes[word])
            normalise(slopes[word])
        if with_chain:
            counts, labels, own = candidates(slopes, 10, 1e-3, wanted)
            forward, backward = forward_backward(counts, labels, own, links)
            slopes *= np.float32(_OWN_SHARE)
            for word in range(end - start):
                marginals = forward[word] * backward[word]
                marginals *= (1 - _OWN_SHARE) / marginals.sum()
                for place in range(counts[word]):
                    slopes[word, labels[word, place]] += marginals[place]
                if word and wanted[word] >= 0 and wanted[word - 1] >= 0:
                    before, after = labels[word - 1, : counts[word - 1]], labels[word, : counts[word]]
                    onward = own[word] * backward[word]
                    _train_links(
                        links, link_squares, before, forward[word - 1], after, onward, wanted[word - 1 : word + 1], rate
                    )
        for word in range(end - start):
            if wanted[word] >= 0:
                slopes[word, wanted[word]] -= 1
                descend(weights, squares, kept[word], slopes[word], rate)


@compiled
def _train_links(
    links: Array, squares: Array, before: Array, up_to: Array, after: Array, onward: Array, wanted: Array, rate: float
) -> None:
    chances = np.empty((len(before), len(after)))
    for left in range(len(before)):
        for right in range(len(after)):
            chances[left, right] = up_to[left] * np.exp(links[before[left], after[right]]) * onward[right]
    total = chances.sum()
    for left in range(len(before)):
        for right in range(len(after)):
            first, second = before[left], after[right]
            slope = chances[left, right] / total
            if first == wanted[0] and second == wanted[1]:
                slope -= 1
            squares[first, second] += slope * slope
            links[first, second] -= 4 * rate * slope / np.sqrt(squares[first, second])
