"""Fetches a pretrained encoder, with its tokenizer."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import torch
import transformers
from tokenizers import Tokenizer

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.models.neural.pieces import Pieces

_LONGEST_WINDOW = 512
# RoBERTa numbers its positions from 2.
_SPARE_POSITIONS = 2
_GIB = 2**30
# An ONNX graph is one protocol buffer, which holds 2 GiB. Some of that is for its nodes.
_MOST_BYTES_OF_WEIGHTS = 2 * _GIB - 2**24


class Pretrained(NamedTuple):
    name: str
    encoder: Any
    pieces: Pieces
    padding: int


def fetch(name: str) -> Pretrained:
    """`name` is a folder, or a model of Hugging Face. No code of its own is run. Raises `InputError`."""
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    with encoder_faults(name, "cannot be had"):
        config = transformers.AutoConfig.from_pretrained(name, trust_remote_code=False)
        _check_design(name, config)
        tokenizer = transformers.AutoTokenizer.from_pretrained(name, add_prefix_space=True, trust_remote_code=False)
        encoder = transformers.AutoModel.from_pretrained(name, dtype=torch.float32, trust_remote_code=False)
        description = with_leading_spaces(tokenizer.backend_tokenizer.to_str())
    positions = getattr(config, "max_position_embeddings", _LONGEST_WINDOW) - _SPARE_POSITIONS
    pieces = Pieces(description, min(positions, _LONGEST_WINDOW), tokenizer.unk_token_id or 0)
    return Pretrained(name, encoder, pieces, tokenizer.pad_token_id or 0)


@contextmanager
def encoder_faults(name: str, problem: str) -> Iterator[None]:
    """The hub's client, the file readers, the model classes and the exporter each have errors of their own."""
    try:
        yield
    except InputError as error:
        error.file = name
        raise
    except Exception as error:
        reason = " ".join(str(error).split())[:300] or type(error).__name__
        raise InputError(codes.BAD_MODEL, f"the encoder {problem}: {reason}", file=name) from None


def _check_design(name: str, config: Any) -> None:
    """From the configuration alone, so that no weights are fetched in vain."""
    if config.is_encoder_decoder:
        raise InputError(codes.BAD_MODEL, "this model has a decoder: give an encoder, such as BERT", file=name)
    with torch.device("meta"):
        outline = transformers.AutoModel.from_config(config, trust_remote_code=False)
    size = torch.float32.itemsize * sum(weights.numel() for weights in outline.parameters())
    if size > _MOST_BYTES_OF_WEIGHTS:
        message = f"the encoder has {size / _GIB:.2f} GiB of weights, and a model holds under 2 GiB: take a smaller one"
        raise InputError(codes.BAD_MODEL, message, file=name)


def with_leading_spaces(description: str) -> str:
    """A tokenizer that cuts a lone word as it would cut that word after a space, which is how the encoder knows it.

    `add_prefix_space` asks transformers for that, but its generic class, which ModernBERT has, takes no notice.
    """
    tokenizer = Tokenizer.from_str(description)
    tokenizer.no_padding()
    alone, twice = (tokenizer.encode(text, add_special_tokens=False).ids for text in ("a", "a a"))
    if twice == 2 * alone:
        return description
    parts = json.loads(description)
    if "add_prefix_space" in (parts["pre_tokenizer"] or {}):
        parts["pre_tokenizer"]["add_prefix_space"] = True
    else:  # in a sequence of pre-tokenizers, that setting would put a space before each part of a word
        steps = [{"type": "Prepend", "prepend": " "}, parts["normalizer"]]
        parts["normalizer"] = {"type": "Sequence", "normalizers": list(filter(None, steps))}
    return json.dumps(parts, ensure_ascii=False)
