"""Estimates a generative model's distributions, and gives the probability of an event.

Each level is interpolated with the one before it by Collins's weight, f / (f + 5u), for a context that was seen f
times with u different outcomes. The first level is a plain relative frequency, or for a word the lexicon's estimate.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import ABSENT, compiled, compiled_inner, find, mix
from ccgconv.models.parsing.design import END, EXP, W_P, W_S, Design

DIVERSITY = 5


class Estimates(NamedTuple):
    """A context's key gives the weight of the levels before it, and with an outcome mixed in, that outcome's mass."""

    outcomes: Array
    contexts: Array
    index_: Array
    values: Array


def collins_weight(seen: Array, kinds: Array) -> Array:
    weight: Array = seen / np.maximum(seen + DIVERSITY * kinds, 1)
    return weight


@compiled
def _keys(events: Array, number: int, outcome: int, variables: Array) -> tuple[Array, Array]:
    contexts, pairs = np.empty(len(events), np.int64), np.empty(len(events), np.int64)
    for row in range(len(events)):
        key = mix(number, 0)
        for variable in variables:
            key = mix(key, events[row, variable])
        contexts[row], pairs[row] = key, mix(~key, events[row, outcome])
    return contexts, pairs


def estimate(design: Design, events: Array) -> tuple[Array, Array]:
    """The keys and the values of `Estimates`."""
    keys, values = [], []
    for number, ((kinds, outcome), (ends, variables)) in enumerate(zip(design.outcomes, design.contexts, strict=True)):
        own = events[(kinds >> events[:, EXP]) & 1 == 1]
        for level, end in enumerate(ends[ends != END]):
            if level == 0 and outcome in (W_P, W_S):
                continue
            contexts, pairs = _keys(own, number, outcome, variables[:end])
            pairs, examples, counts = np.unique(pairs, return_index=True, return_counts=True)
            contexts, owners, diversity = np.unique(contexts[examples], return_inverse=True, return_counts=True)
            seen = np.bincount(owners, counts)
            weight = collins_weight(seen, diversity) if level else np.ones(len(seen))
            keys += [contexts, pairs]
            values += [1 - weight, (weight / seen)[owners] * counts]
    return np.concatenate(keys), np.concatenate(values)


@compiled_inner
def probability(estimates: Estimates, number: int, event: Array, lexical: float) -> float:
    """Of the event's outcome under one distribution. `lexical` is that of the generated word, given its category."""
    outcome, contexts = estimates.outcomes[number, 1], estimates.contexts
    is_word = outcome in (W_P, W_S)
    chance, key, level, used = lexical if is_word else 0.0, mix(number, 0), 0, 0
    while contexts[number, 0, level] != END:
        while used < contexts[number, 0, level]:
            key, used = mix(key, event[contexts[number, 1, used]]), used + 1
        if level or not is_word:
            context = find(estimates.index_, key)
            if context == ABSENT:
                break
            pair = find(estimates.index_, mix(~key, event[outcome]))
            chance = chance * estimates.values[context] + (0.0 if pair == ABSENT else estimates.values[pair])
            if chance == 0:
                break
        level += 1
    return chance


@compiled_inner
def event_probability(estimates: Estimates, event: Array, lexical: float) -> float:
    chance = 1.0
    for number in range(len(estimates.outcomes)):
        if chance > 0 and (estimates.outcomes[number, 0] >> event[EXP]) & 1:
            chance *= probability(estimates, number, event, lexical)
    return chance
