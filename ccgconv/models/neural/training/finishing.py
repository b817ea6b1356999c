"""Turns a trained module into the network that a model file holds."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace

from ccgconv.models.neural.network import Network
from ccgconv.models.neural.training.encoders import Pretrained
from ccgconv.models.neural.training.examples import Lesson
from ccgconv.models.neural.training.graphs import exact_graph, in_8_bits
from ccgconv.models.neural.training.module import Module

_MOST_LOST_TO_8_BITS = 0.002


def exact_network(module: Module, pretrained: Pretrained, labels: dict[str, list[str]]) -> Network:
    """Raises `InputError`."""
    layers = {
        name: (layer.weight.numpy(force=True).T.copy(), layer.bias.numpy(force=True))  # type: ignore[operator]
        for name, layer in module.layers.items()
    }
    return Network(pretrained.pieces, exact_graph(pretrained), layers, labels)


def smaller_if_as_good(
    exact: Network, target: str, sample: Sequence[Lesson], progress: Callable[[str], None]
) -> Network:
    """With 8-bit weights, unless they cost accuracy or cannot be made."""
    try:
        small = replace(exact, graph=in_8_bits(exact.graph))
        loss = _accuracy(exact, target, sample) - _accuracy(small, target, sample)
    except Exception as error:  # the quantiser's own, or a full folder: neither is worth the training
        reason = f"{tempfile.gettempdir()}: {error.strerror}" if isinstance(error, OSError) else str(error)[:200]
        progress(f"8-bit weights cannot be made, and are not used: {reason}")
        return exact
    is_small = loss <= _MOST_LOST_TO_8_BITS
    progress(f"8-bit weights change the accuracy by {-loss:+.2%}, and are {'' if is_small else 'not '}used")
    return small if is_small else exact


def _accuracy(network: Network, target: str, lessons: Sequence[Lesson]) -> float:
    is_right = []
    for words, _, _ in lessons:
        guesses = network.chances(target, network.read([word.text for word in words])).argmax(axis=1).tolist()
        labels = [network.labels[target][guess] for guess in guesses]
        is_right += [label == getattr(word, target) for label, word in zip(labels, words, strict=True)]
    return is_right.count(True) / len(is_right)
