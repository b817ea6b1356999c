"""A sparse linear classifier over hashed features, with the pieces of its training by AdaGrad."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.files import Array, Contents, require, within
from ccgconv.models.learning.hashing import ABSENT, compiled, compiled_inner, find, index_of

# A gradient this small is not worth the write.
_NEGLIGIBLE = 1e-3
_FEW_EXAMPLES = 20_000


class Weights(NamedTuple):
    """The weights of feature row `r` are `values[starts[r]:starts[r + 1]]`, for those entries of `labels`."""

    starts: Array
    labels: Array
    values: Array

    def contents(self) -> Contents:
        return Contents({}, self._asdict())


def weights_from(contents: Contents, rows: int, labels: int) -> Weights:
    found = contents.arrays
    weights = Weights(
        found["starts"].astype(np.int32), found["labels"].astype(np.int16), found["values"].astype(np.float32)
    )
    require(weights.starts.shape == (rows + 1,) and weights.labels.shape == weights.values.shape)
    require(within(weights.starts, len(weights.values) + 1) and within(weights.labels, labels))
    return weights


def frequent_keys(keys: Array, least: int) -> Array:
    """The keys that occur at least so often in a table with a column for each template."""
    counted = (np.unique(keys[:, column], return_counts=True) for column in range(keys.shape[1]))
    return np.concatenate([found[counts >= least] for found, counts in counted])


@compiled
def rows_of(index: Array, keys: Array) -> Array:
    rows = np.empty(keys.shape, np.int32)
    for example in range(len(keys)):
        for column in range(keys.shape[1]):
            rows[example, column] = find(index, keys[example, column])
    return rows


def indexed(keys: Array) -> tuple[Array, Array]:
    """The keys that recur, or in a small corpus all, and the table with each key's row in its place."""
    kept = frequent_keys(keys, 1 if len(keys) < _FEW_EXAMPLES else 2)
    return kept, rows_of(index_of(kept), keys)


def blank_weights(rows: Array, answers: Array, size: int, labels: int, dense_from: int) -> Weights:
    """A weight for each label that a feature was seen with, and for every label if it was seen `dense_from` times.

    An example whose answer is negative is left out.
    """
    parts = []
    is_used = answers >= 0
    for column in range(rows.shape[1]):
        features = rows[is_used, column].astype(np.int64)
        is_known = features != ABSENT
        found, counts = np.unique(features[is_known], return_counts=True)
        dense = (found[counts >= dense_from, None] * labels + np.arange(labels)).ravel()
        parts.append(np.union1d(np.unique(features[is_known] * labels + answers[is_used][is_known]), dense))
    pairs = np.sort(np.concatenate(parts))
    starts = np.searchsorted(pairs, np.arange(size + 1) * labels).astype(np.int32)
    return Weights(starts, (pairs % labels).astype(np.int16), np.zeros(len(pairs), np.float32))


def first_squares(weights: Weights) -> Array:
    """AdaGrad's sums start above zero, so that a small first gradient makes a small step."""
    return np.full_like(weights.values, 0.1)


@compiled_inner
def fill_scores(weights: Weights, rows: Array, scores: Array) -> None:
    for label in range(len(scores)):
        scores[label] = 0
    starts, labels, values = weights
    for row in rows:
        if row != ABSENT:
            start, end = starts[row], starts[row + 1]
            if end - start == len(scores):
                dense = values[start:end]
                for label in range(len(scores)):
                    scores[label] += dense[label]
            else:
                for entry in range(start, end):
                    scores[labels[entry]] += values[entry]


@compiled
def normalise(scores: Array) -> None:
    """Turn scores into probabilities."""
    best, total = scores.max(), 0.0
    for label in range(len(scores)):
        scores[label] = np.exp(scores[label] - best) if scores[label] > best - 20 else 0
        total += scores[label]
    scores /= np.float32(total)


@compiled
def drop_some(rows: Array, kept: Array, share: float) -> None:
    """Copy the rows, less a random share. No feature can then be leant on alone, which does better than a penalty."""
    for column in range(len(rows)):
        kept[column] = rows[column] if np.random.random() >= share else ABSENT


@compiled
def descend(weights: Weights, squares: Array, rows: Array, gradient: Array, rate: float) -> None:
    """One step of AdaGrad. `squares` holds each weight's summed squared gradients."""
    active = np.nonzero(np.abs(gradient) > _NEGLIGIBLE)[0]
    if len(active):
        _descend(weights, squares, rows, gradient, active, rate)


@compiled_inner
def _descend(weights: Weights, squares: Array, rows: Array, gradient: Array, active: Array, rate: float) -> None:
    starts, labels, values = weights
    for row in rows:
        if row == ABSENT:
            continue
        start, end = starts[row], starts[row + 1]
        if end - start == len(gradient):
            for label in active:
                squares[start + label] += gradient[label] ** 2
                values[start + label] -= rate * gradient[label] / np.sqrt(squares[start + label])
        else:
            for entry in range(start, end):
                slope = gradient[labels[entry]]
                if abs(slope) > _NEGLIGIBLE:
                    squares[entry] += slope * slope
                    values[entry] -= rate * slope / np.sqrt(squares[entry])


@compiled
def seed_kernels(seed: int) -> None:
    """Compiled code has a random state of its own, one for each thread."""
    np.random.seed(seed)


@compiled
def train_pass(
    weights: Weights,
    squares: Array,
    rows: Array,
    answers: Array,
    order: Array,
    is_easy: Array,
    labels: int,
    rate: float,
    dropout: float,
) -> None:
    """One pass of logistic regression over the examples in `order`. Most of those that were easy last time wait."""
    scores, kept = np.empty(labels, np.float32), np.empty(rows.shape[1], np.int32)
    for example in order:
        if is_easy[example] and np.random.random() < 0.8:
            continue
        drop_some(rows[example], kept, dropout)
        fill_scores(weights, kept, scores)
        normalise(scores)
        scores[answers[example]] -= 1
        is_easy[example] = scores[answers[example]] > -_NEGLIGIBLE
        descend(weights, squares, kept, scores, rate)
