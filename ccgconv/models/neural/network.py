"""A trained network, as NumPy and ONNX Runtime run it: an encoder, and small layers over its word vectors."""

from __future__ import annotations

import multiprocessing
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import onnxruntime

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.models.learning.files import Array, Contents, require
from ccgconv.models.neural.pieces import Pieces, pieces_from

TAG, CATEGORY = "tag", "category"
"""The names of the layers that label words. They are fields of a `Word`."""
EDGES, PHRASE, CHANGE = "edges", "phrase", "change"
"""Those that make a span's vector, give its category, and give the result of its unary rule."""
NOTHING = 0
"""The label of a span that is no phrase, and of a phrase with no unary rule."""
RARE = 1
"""The label for every category that has none of its own."""
EDGE_COUNT = 4
"""A span is seen by the word before it, its first and its last word, and the word after it."""

_ONLY_FATAL_MESSAGES = 4


@dataclass(frozen=True)
class Network:
    pieces: Pieces
    graph: bytes
    """The encoder, in ONNX: from the ids of one window to a vector for each."""
    layers: dict[str, tuple[Array, Array]]
    """The weights and the bias of each linear layer."""
    labels: dict[str, list[str]]
    """What the columns of each layer stand for."""

    def read(self, words: Sequence[str]) -> Array:
        """A vector for each word: the mean of its pieces'.

        Each window is run alone, since with whole-number weights a batch would make it depend on its neighbours.
        """
        vectors = []
        for window in self.pieces.windows(words):
            hidden = self.encode(window.ids)
            _, starts, counts = np.unique(window.words, return_index=True, return_counts=True)
            vectors.append(np.add.reduceat(hidden[window.places], starts) / counts[:, None].astype(np.float32))
        return np.concatenate(vectors)

    def encode(self, ids: Sequence[int]) -> Array:
        """A vector for each piece of one window."""
        (hidden,) = self._session.run(None, {"ids": np.array([ids], np.int64)})
        vectors: Array = hidden[0]
        return vectors

    def chances(self, layer: str, vectors: Array) -> Array:
        """By word, the probability of each label."""
        scores = self._apply(layer, vectors).astype(float)
        exponents = np.exp(scores - scores.max(axis=1, keepdims=True))
        chances: Array = exponents / exponents.sum(axis=1, keepdims=True)
        return chances

    def span_scores(self, vectors: Array) -> tuple[Array, Array]:
        """For the spans in the order of `np.triu_indices`: the log odds of each phrase, and of each unary result."""
        before, first, last, after = np.split(self._apply(EDGES, vectors), EDGE_COUNT, axis=1)
        first[1:] += before[:-1]
        last[:-1] += after[1:]
        starts, ends = np.triu_indices(len(vectors))
        spans = np.maximum(first[starts] + last[ends], 0)
        phrases, changes = self._apply(PHRASE, spans), self._apply(CHANGE, spans)
        return phrases - phrases[:, [NOTHING]], changes - changes[:, [NOTHING]]

    def _apply(self, layer: str, vectors: Array) -> Array:
        weights, bias = self.layers[layer]
        scores: Array = vectors @ weights + bias
        return scores

    @cached_property
    def _session(self) -> Any:
        options = onnxruntime.SessionOptions()
        options.log_severity_level = _ONLY_FATAL_MESSAGES
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        if multiprocessing.parent_process():  # the other cores have jobs of their own
            options.intra_op_num_threads = 1
        try:
            return onnxruntime.InferenceSession(self.graph, options, providers=["CPUExecutionProvider"])
        except Exception as error:  # its own have no other base
            raise InputError(codes.BAD_MODEL, f"the model's encoder cannot be run: {str(error)[:200]}") from None

    def contents(self) -> Contents:
        arrays = {"graph": np.frombuffer(self.graph, np.uint8)}
        for name, (weights, bias) in self.layers.items():
            arrays |= {f"{name}_weights": weights, f"{name}_bias": bias}
        return Contents({"layers": list(self.layers), "labels": self.labels}, arrays).add(
            "pieces", self.pieces.contents()
        )


def network_from(contents: Contents) -> Network:
    arrays, labels = contents.arrays, contents.settings["labels"]
    layers = {
        name: (arrays[f"{name}_weights"].astype(np.float32), arrays[f"{name}_bias"].astype(np.float32))
        for name in contents.settings["layers"]
    }
    for name, texts in labels.items():
        weights, bias = layers[name]
        require(texts and weights.shape[1:] == bias.shape == (len(texts),))
    return Network(pieces_from(contents.part("pieces")), arrays["graph"].tobytes(), layers, labels)
