"""The network as torch trains it. `Network` computes the same from its weights."""

from __future__ import annotations

from typing import Any

import torch
from torch import Tensor, nn

from ccgconv.models.neural.network import CHANGE, EDGE_COUNT, EDGES, PHRASE
from ccgconv.models.neural.training.batches import Batch
from ccgconv.models.neural.training.examples import IGNORED

_SPAN_WIDTH = 256
_DROPOUT = 0.1
_WIDTH_OF_A_FULL_ENCODER = 768

Scored = dict[str, tuple[Tensor, Tensor]]
"""By layer: the scores of each word or span that counts, and its right label."""


class Module(nn.Module):
    def __init__(self, encoder: Any, labels: dict[str, list[str]]) -> None:
        super().__init__()
        self.encoder, self.dropout, width = encoder, nn.Dropout(_DROPOUT), encoder.config.hidden_size
        self.layers = nn.ModuleDict(
            {
                layer: nn.Linear(_SPAN_WIDTH if layer in (PHRASE, CHANGE) else width, len(texts))
                for layer, texts in labels.items()
            }
        )
        if PHRASE in labels:
            self.layers[EDGES] = nn.Linear(width, EDGE_COUNT * _SPAN_WIDTH)
        # Most of a small encoder's weights are here. Left alone they save time, and unseen pieces keep their meaning.
        encoder.get_input_embeddings().requires_grad_(False)
        if width < _WIDTH_OF_A_FULL_ENCODER:  # it has no capacity to spare, and dropout takes an eighth of the time
            for part in encoder.modules():
                if isinstance(part, nn.Dropout):
                    part.p = 0.0

    def forward(self, batch: Batch) -> Scored:
        vectors = self.dropout(self._word_vectors(batch))
        spans = self._span_vectors(vectors, batch) if PHRASE in batch.targets else vectors
        scored = {}
        for layer, targets in batch.targets.items():
            counts = targets != IGNORED
            inputs = spans if layer in (PHRASE, CHANGE) else vectors
            scored[layer] = self.layers[layer](inputs[counts]), targets[counts]
        return scored

    def _word_vectors(self, batch: Batch) -> Tensor:
        hidden: Tensor = self.encoder(input_ids=batch.ids, attention_mask=batch.mask).last_hidden_state
        pieces = hidden.flatten(0, 1).index_select(0, batch.places)
        sums = pieces.new_zeros(len(batch.follows), pieces.shape[1]).index_add(0, batch.words, pieces)
        return sums / torch.bincount(batch.words)[:, None]

    def _span_vectors(self, vectors: Tensor, batch: Batch) -> Tensor:
        # An edge's gradient is a sum over many spans, for which 16 bits are too few.
        before, first, last, after = self.layers[EDGES](vectors).float().chunk(EDGE_COUNT, dim=1)
        follows = batch.follows[:, None]
        starts = first + before.roll(1, dims=0) * follows
        ends = last + (after * follows).roll(-1, dims=0)
        return torch.relu(starts.index_select(0, batch.firsts) + ends.index_select(0, batch.lasts))
