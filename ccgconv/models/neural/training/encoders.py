"""Fetches a pretrained encoder, and in the end writes it as ONNX."""

from __future__ import annotations

import logging
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import torch
import transformers
from onnxruntime.quantization import QuantType, quantize_dynamic

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.models.neural.pieces import Pieces

_LONGEST_WINDOW = 512
# RoBERTa numbers its positions from 2.
_SPARE_POSITIONS = 2


class Pretrained(NamedTuple):
    encoder: Any
    pieces: Pieces
    padding: int


def fetch(name: str) -> Pretrained:
    """`name` is a folder, or a model of Hugging Face. No code of its own is run. Raises `InputError`."""
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    try:
        tokenizer = transformers.AutoTokenizer.from_pretrained(name, add_prefix_space=True, trust_remote_code=False)
        encoder = transformers.AutoModel.from_pretrained(name, dtype=torch.float32, trust_remote_code=False)
        description = tokenizer.backend_tokenizer.to_str()
    except Exception as error:  # the hub's client, the file readers and the model classes each have their own
        reason = " ".join(str(error).split())[:300]
        raise InputError(codes.BAD_MODEL, f"the encoder cannot be had: {reason}", file=name) from None
    if encoder.config.is_encoder_decoder:
        raise InputError(codes.BAD_MODEL, "this model has a decoder: give an encoder, such as BERT", file=name)
    positions = getattr(encoder.config, "max_position_embeddings", _LONGEST_WINDOW) - _SPARE_POSITIONS
    pieces = Pieces(description, min(positions, _LONGEST_WINDOW), tokenizer.unk_token_id or 0)
    return Pretrained(encoder, pieces, tokenizer.pad_token_id or 0)


class _OneWindow(torch.nn.Module):
    def __init__(self, encoder: Any) -> None:
        super().__init__()
        self.encoder = encoder

    def forward(self, ids: torch.Tensor) -> Any:
        return self.encoder(input_ids=ids).last_hidden_state


class Graphs(NamedTuple):
    exact: bytes
    small: bytes
    """With 8-bit weights. It is a quarter of the size and faster, but some encoders lose accuracy so."""


def as_graphs(pretrained: Pretrained) -> Graphs:
    module = _OneWindow(pretrained.encoder).cpu().eval()
    (window,) = pretrained.pieces.windows(["a", "short", "sentence"])
    with tempfile.TemporaryDirectory() as folder, _quietly():
        exact, small = Path(folder, "exact.onnx"), Path(folder, "small.onnx")
        torch.onnx.export(
            module,
            (torch.tensor([window.ids]),),
            exact,
            input_names=["ids"],
            output_names=["vectors"],
            dynamic_axes={"ids": {1: "pieces"}, "vectors": {1: "pieces"}},
            dynamo=False,
        )
        # With their full range, the products overflow on processors that lack VNNI.
        quantize_dynamic(exact, small, weight_type=QuantType.QInt8, per_channel=True, reduce_range=True)
        return Graphs(exact.read_bytes(), small.read_bytes())


@contextmanager
def _quietly() -> Iterator[None]:
    """The exporter's and the quantiser's advice is for their own users."""
    logging.disable(logging.WARNING)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(logging.NOTSET)
