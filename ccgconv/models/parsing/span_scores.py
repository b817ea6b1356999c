"""A neural model's scores for each span, as the chart reads them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.files import Array


class SpanScores(NamedTuple):
    rows: Array
    """For each start and end, the span's row in the tables below."""
    phrases: Array
    """By span and label: the log odds that a binary step makes this category, against no phrase."""
    changes: Array
    """The same for a unary step, against none."""
    best: Array
    """By span, the highest of its `phrases`."""
    phrase_labels: Array
    """For each symbol, its column of `phrases`."""
    change_labels: Array


def span_scores(size: int, phrases: Array, changes: Array, phrase_labels: Array, change_labels: Array) -> SpanScores:
    """The tables have the spans of `size` words in the order of `np.triu_indices`. Column 0 is for nothing."""
    rows = np.zeros((size, size + 1), np.int64)
    starts, lasts = np.triu_indices(size)
    rows[starts, lasts + 1] = np.arange(len(starts))
    return SpanScores(rows, phrases, changes, phrases[:, 1:].max(axis=1), phrase_labels, change_labels)


_NO_TABLE, _NO_LABELS = np.zeros((0, 0), np.float32), np.zeros(0, np.int64)
NO_SPAN_SCORES = SpanScores(
    np.zeros((0, 0), np.int64), _NO_TABLE, _NO_TABLE, np.zeros(0, np.float32), _NO_LABELS, _NO_LABELS
)
