"""The training itself: passes over the data, a held-out score after each, and the best pass as the result."""

from __future__ import annotations

import hashlib
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import torch
from torch.nn.functional import cross_entropy

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.models.learning.monitor import Monitor
from ccgconv.models.neural.network import CHANGE, NOTHING, PHRASE, Network
from ccgconv.models.neural.pieces import Pieces
from ccgconv.models.neural.training.batches import batch_of, grouped
from ccgconv.models.neural.training.checkpoint import Checkpoint
from ccgconv.models.neural.training.encoders import fetch
from ccgconv.models.neural.training.examples import IGNORED, Example, Lesson, examples_of, labels_of
from ccgconv.models.neural.training.finishing import exact_network, smaller_if_as_good
from ccgconv.models.neural.training.graphs import exact_graph
from ccgconv.models.neural.training.hardware import (
    chosen_device,
    products_in_16_bits,
    random_states,
    repeatable,
    restore_random_states,
)
from ccgconv.models.neural.training.module import Module
from ccgconv.models.neural.training.repeats import repeated, repeats_of

_PIECES_IN_BATCH = 700
_RATE_OF_NEW_LAYERS = 3e-3
# An encoder's rate is this, over its width squared and its depth: 4e-4 for MiniLM-L6, and 5e-5 for BERT.
_RATE_TIMES_SIZE = 354
_HIGHEST_RATE = 1e-3
_WARM_UP = 0.05
_LARGEST_GRADIENT = 1.0
_HELD_OUT_SHARE, MOST_HELD_OUT = 0.03, 600
# With so few held out, the score would pick a pass by chance.
_LEAST_HELD_OUT = 10
_SENTENCES_IN_SAMPLE = 300
# A model that has learnt anything avoids more than this share of the errors of always giving the commonest label.
_LEAST_GAIN = 0.05
_NAMES = {"tag": "POS tags", "category": "supertags", "entity": "entity tags", PHRASE: "phrases"}


@dataclass(frozen=True)
class NeuralOptions:
    encoder: str
    cutoffs: dict[str, int]
    """The fields of a word that are learnt, the main one first, with the least count of a label."""
    passes: int = 5
    seed: int = 0
    rate: float | None = None
    """The encoder's learning rate. None is for one that suits its size."""
    device: str | None = field(default=None, repr=False)
    """None is for a GPU if there is one. It is no part of a checkpoint's fingerprint."""

    @property
    def target(self) -> str:
        return next(iter(self.cutoffs))


def held_out_part(count: int) -> range:
    """The last sentences, which are likelier than a sample to be from other documents."""
    size = min(round(count * _HELD_OUT_SHARE), MOST_HELD_OUT)
    return range(count - size, count) if size >= _LEAST_HELD_OUT else range(0)


class Training:
    def __init__(self, lessons: Sequence[Lesson], options: NeuralOptions, monitor: Monitor) -> None:
        """Raises `InputError` and `UsageError`."""
        self.options, self.progress, self.warn = options, monitor.progress, monitor.warn
        self.device = chosen_device(options.device)
        self.labels = labels_of(lessons, options.cutoffs)
        if options.target not in self.labels:
            raise InputError(codes.TOO_LITTLE_DATA, "no label is seen often enough: lower --cutoff, or give more data")
        torch.manual_seed(options.seed)
        self.pretrained = fetch(options.encoder)
        exact_graph(self.pretrained)  # an encoder that cannot be exported shows now, and not after the training
        self.module = Module(self.pretrained.encoder, self.labels).to(self.device)
        self.optimiser = self._new_optimiser()

        examples, held_out = examples_of(lessons, self.labels, self.pretrained.pieces), held_out_part(len(lessons))
        self.held_out, learnt = examples[held_out.start : held_out.stop], examples[: len(examples) - len(held_out)]
        self.sample = lessons[-_SENTENCES_IN_SAMPLE:]
        self.judged = self.held_out or examples[-_SENTENCES_IN_SAMPLE:]
        chance = random.Random(options.seed)
        repeats = repeats_of(learnt) if PHRASE in self.labels else None
        self.passes = [
            grouped(repeated(learnt, repeats, chance) if repeats else learnt, _PIECES_IN_BATCH, chance)
            for _ in range(options.passes)
        ]
        self.steps, self.done = sum(map(len, self.passes)), 0
        self.best_score = -1.0
        self.best_weights: dict[str, Any] = {}
        self.checkpoint = Checkpoint(
            monitor.checkpoint, _fingerprint(lessons, options, self.pretrained.pieces), self.warn
        )

    def train(self) -> Network:
        self.progress(f"training {self.options.encoder} on the {self.device.type}, in {self.steps} steps")
        self._resume()
        end = 0
        with repeatable(self.device):
            for number, groups in enumerate(self.passes, 1):
                end += len(groups)
                if self.done < end:
                    self._finish_pass(number, groups[len(groups) - (end - self.done) :])
            self.module.load_state_dict(self.best_weights)
            self._compare_with_commonest_label()
        exact = exact_network(self.module, self.pretrained, self.labels)
        return smaller_if_as_good(exact, self.options.target, self.sample, self.progress)

    def _compare_with_commonest_label(self) -> None:
        target = self.options.target
        counts = Counter(label for example in self.judged for label in example.of_words[target] if label != IGNORED)
        if len(counts) < 2:
            return
        ((commonest, count),) = counts.most_common(1)
        score, baseline = self._scores(self.judged)[target], count / counts.total()
        if score - baseline <= _LEAST_GAIN * (1 - baseline):
            self.warn(
                codes.NOTHING_LEARNT,
                f"{score:.2%} of the {'held-out' if self.held_out else 'training'} {_NAMES[target]} are right, and "
                f"always giving the commonest, {self.labels[target][commonest]}, would score {baseline:.2%}: "
                "try a lower --learning-rate, or more --passes",
            )

    def _finish_pass(self, number: int, groups: list[list[Example]]) -> None:
        self.module.train()
        losses: list[float] = []
        for group in groups:
            if losses and self.checkpoint.is_due():
                self.progress(
                    f"pass {number}: {self.done / self.steps:.0%} of all, loss {sum(losses) / len(losses):.3f}"
                )
                self._save()
                losses.clear()
            losses.append(self._step(group))
        scores = self._scores(self.held_out)
        figures = ", ".join(f"{_NAMES[layer]} {score:.2%}" for layer, score in scores.items())
        self.progress(f"pass {number} of {len(self.passes)}: " + (f"held out, {figures}" if scores else "done"))
        if sum(scores.values()) >= self.best_score:
            self.best_score = sum(scores.values())
            self.best_weights = {name: value.cpu().clone() for name, value in self.module.state_dict().items()}
        self._save()

    def _step(self, group: list[Example]) -> float:
        done = (self.done + 1) / (self.steps + 1)
        for part in self.optimiser.param_groups:
            part["lr"] = part["highest_rate"] * min(done / _WARM_UP, (1 - done) / (1 - _WARM_UP))
        batch = batch_of(group, self.pretrained.padding, self.device)
        with products_in_16_bits(self.device):
            scored = self.module(batch)
        losses = [cross_entropy(scores.float(), targets, reduction="sum") for scores, targets in scored.values()]
        loss = torch.stack(losses).sum() / len(batch.follows)
        self.optimiser.zero_grad()
        loss.backward()  # type: ignore[no-untyped-call]
        torch.nn.utils.clip_grad_norm_(self.module.parameters(), _LARGEST_GRADIENT)
        self.optimiser.step()
        self.done += 1
        return loss.item()

    @torch.no_grad()
    def _scores(self, examples: Sequence[Example]) -> dict[str, float]:
        """The accuracy of each word's labels, and the F of the phrases."""
        self.module.eval()
        right: Counter[str] = Counter()
        total: Counter[str] = Counter()
        for group in grouped(examples, _PIECES_IN_BATCH, random.Random(0)) if examples else ():
            for layer, (scores, targets) in self.module(batch_of(group, self.pretrained.padding, self.device)).items():
                guesses = scores.argmax(dim=1)
                if layer == PHRASE:
                    right[layer] += 2 * int(((guesses == targets) & (targets != NOTHING)).sum())
                    total[layer] += int((guesses != NOTHING).sum() + (targets != NOTHING).sum())
                elif layer != CHANGE:
                    right[layer] += int((guesses == targets).sum())
                    total[layer] += len(targets)
        return {layer: right[layer] / count for layer, count in total.items() if count}

    def _new_optimiser(self) -> torch.optim.Optimizer:
        config = self.pretrained.encoder.config
        usual = min(_RATE_TIMES_SIZE / (config.hidden_size**2 * config.num_hidden_layers), _HIGHEST_RATE)
        encoder = [weights for weights in self.pretrained.encoder.parameters() if weights.requires_grad]
        parts = [
            {"params": encoder, "highest_rate": self.options.rate or usual},
            {"params": list(self.module.layers.parameters()), "highest_rate": _RATE_OF_NEW_LAYERS},
        ]
        return torch.optim.AdamW(parts, betas=(0.9, 0.98), fused=True)

    def _save(self) -> None:
        self.checkpoint.save(
            {
                "done": self.done,
                "weights": self.module.state_dict(),
                "optimiser": self.optimiser.state_dict(),
                "chance": random_states(self.device),
                "best_score": self.best_score,
                "best_weights": self.best_weights,
            }
        )

    def _resume(self) -> None:
        if state := self.checkpoint.load():
            self.module.load_state_dict(state["weights"])
            self.optimiser.load_state_dict(state["optimiser"])
            restore_random_states(state["chance"], self.device)
            self.done, self.best_score, self.best_weights = state["done"], state["best_score"], state["best_weights"]
            self.progress(f"going on from step {self.done}, by {self.checkpoint.path}")


def _fingerprint(lessons: Sequence[Lesson], options: NeuralOptions, pieces: Pieces) -> str:
    digest = hashlib.sha256((repr(options) + pieces.description).encode())
    for lesson in lessons:
        digest.update(repr(lesson).encode())
    return digest.hexdigest()
