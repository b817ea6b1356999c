"""Writes an encoder as an ONNX graph, and checks that the graph computes what torch does."""

from __future__ import annotations

import logging
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from itertools import cycle, islice
from pathlib import Path
from typing import Any

import numpy as np
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic

from ccgconv.models.neural.network import Network
from ccgconv.models.neural.training.encoders import Pretrained, encoder_faults

_PROBE = "The ferry that Mira built sank in 1990 , and nobody has seen it since ."
# As a share of the vectors' length. Rounding gives about 1e-6.
_MOST_DIFFERENCE = 1e-3


class _OneWindow(torch.nn.Module):
    def __init__(self, encoder: Any) -> None:
        super().__init__()
        self.encoder = encoder

    def forward(self, ids: torch.Tensor) -> Any:
        return self.encoder(input_ids=ids).last_hidden_state


def exact_graph(pretrained: Pretrained) -> bytes:
    """Moves the encoder to the processor. Raises `InputError` if no graph can be made that agrees with it."""
    pretrained.encoder.cpu().eval()
    size = pretrained.pieces.size
    with encoder_faults(pretrained.name, "cannot be written as ONNX"):
        # A trace keeps only the branches that it takes, and a short input takes none for a sliding window.
        graph = _traced(pretrained.encoder, _probe(pretrained, size))
        network = Network(pretrained.pieces, graph, {}, {})
        for length in (size, size // 2 + 1, 3):
            _compare(network, pretrained.encoder, _probe(pretrained, length))
    return graph


def in_8_bits(graph: bytes) -> bytes:
    """It is a quarter of the size and faster, but some encoders lose accuracy so. Raises `OSError`."""
    with tempfile.TemporaryDirectory() as folder, _quietly():
        exact, small = Path(folder, "exact.onnx"), Path(folder, "small.onnx")
        exact.write_bytes(graph)
        # With their full range, the products overflow on processors that lack VNNI.
        quantize_dynamic(exact, small, weight_type=QuantType.QInt8, per_channel=True, reduce_range=True)
        return small.read_bytes()


def _probe(pretrained: Pretrained, length: int) -> list[int]:
    return list(islice(cycle(pretrained.pieces.windows(_PROBE.split())[0].ids), length))


def _traced(encoder: Any, ids: list[int]) -> bytes:
    graph = BytesIO()
    with _quietly():
        torch.onnx.export(
            _OneWindow(encoder).eval(),
            (torch.tensor([ids]),),
            graph,  # type: ignore[arg-type]
            input_names=["ids"],
            output_names=["vectors"],
            dynamic_axes={"ids": {1: "pieces"}, "vectors": {1: "pieces"}},
            dynamo=False,
        )
    return graph.getvalue()


@torch.no_grad()
def _compare(network: Network, encoder: Any, ids: list[int]) -> None:
    row = torch.tensor([ids])
    wanted = encoder(input_ids=row, attention_mask=torch.ones_like(row)).last_hidden_state[0].numpy()
    difference = np.linalg.norm(network.encode(ids) - wanted) / np.linalg.norm(wanted)
    if not difference <= _MOST_DIFFERENCE:
        raise ValueError(f"on {len(ids)} pieces, the graph's vectors differ from torch's by {difference:.1%}")


@contextmanager
def _quietly() -> Iterator[None]:
    """The exporter's and the quantiser's advice is for their own users."""
    logging.disable(logging.WARNING)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(logging.NOTSET)
