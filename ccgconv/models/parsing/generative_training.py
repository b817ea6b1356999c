"""Trains a generative CCG parser: counts the events of a bank."""

from __future__ import annotations

from array import array
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, count

import numpy as np

from ccgconv.core.derivation import Derivation, leaves, nodes
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.suffixes import is_suffix
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import mix
from ccgconv.models.parsing.chart_parser import usual_indices
from ccgconv.models.parsing.design import (
    C_P,
    EXP,
    HEAD_LEFT,
    HEAD_RIGHT,
    LEAF,
    ROOT,
    UNARY,
    VARIABLES,
    H,
    P,
    S,
    design_named,
)
from ccgconv.models.parsing.distributions import estimate
from ccgconv.models.parsing.events import EventReader, Symbol
from ccgconv.models.parsing.generative import GenerativeParser
from ccgconv.models.parsing.word_model import train_word_model
from ccgconv.models.tagging.training import Progress


@dataclass(frozen=True)
class ParserOptions:
    model: str = "hwdep"
    cutoff: int = 5
    """A word seen fewer times stands as its tag."""
    smoothing: bool = True


def train_parser(
    derivations: Sequence[Derivation], options: ParserOptions, progress: Progress, held_out: range = range(0)
) -> GenerativeParser:
    """The derivations in `held_out` give their rules, but are not counted."""
    allow_deep_trees()
    design, sentences = design_named(options.model), [leaves(derivation) for derivation in derivations]
    in_order = dict.fromkeys(node.category for derivation in derivations for node in nodes(derivation))
    categories = {category: number for number, category in enumerate(in_order)}
    symbols: dict[Symbol, int] = defaultdict(count().__next__)
    counted = chain(*sentences[: held_out.start], *sentences[held_out.stop :])
    seen = [(leaf.word, leaf.tag, categories[leaf.category]) for leaf in counted]
    words = train_word_model(seen, len(categories), options.cutoff, options.smoothing)

    progress(f"reading the events of {len(derivations)} derivations")
    flat, starts = array("i"), [0]
    for derivation, sentence in zip(derivations, sentences, strict=True):
        tokens, tags = [words.token(leaf.word, leaf.tag) for leaf in sentence], [leaf.tag for leaf in sentence]
        reader = EventReader(design, symbols.__getitem__, categories.__getitem__, tokens, tags)
        flat.extend(chain.from_iterable(reader.read(derivation)))
        starts.append(len(flat) // len(VARIABLES))
    events = np.frombuffer(flat, np.intc).reshape(-1, len(VARIABLES)).astype(np.int64)
    rules = _rules(events)
    if held_out:
        events = np.delete(events, slice(starts[held_out.start], starts[held_out.stop]), axis=0)

    progress(f"estimating {len(design.distributions)} distributions from {len(events)} events")
    keys, values = estimate(design, events)
    arrays = {
        "symbols": np.array([categories[category] for category, _ in symbols]),
        **rules,
        "keys": keys,
        "values": values,
        **_priors(events, design.uses_above_leaves("cP")),
    }
    is_split = any(map(is_suffix, chain(*sentences)))
    return GenerativeParser(list(categories), usual_indices(sentences), is_split, arrays, design, words)


def _rules(events: Array) -> dict[str, Array]:
    kinds = events[:, EXP]
    binary = [events[kinds == HEAD_LEFT][:, [H, S, P, EXP]], events[kinds == HEAD_RIGHT][:, [S, H, P, EXP]]]
    return {
        "leaves": np.unique(events[kinds == LEAF, P]),
        "unary": np.ascontiguousarray(np.unique(events[kinds == UNARY][:, [H, P]], axis=0)),
        "binary": np.ascontiguousarray(np.unique(np.concatenate(binary), axis=0)),
    }


def _priors(events: Array, by_category: bool) -> dict[str, Array]:
    phrases = events[events[:, EXP] != ROOT]
    # A symbol and a category share one number, since np.unique is slow on rows.
    pairs = phrases[:, P] << 32
    if by_category:
        pairs |= phrases[:, C_P]
    found, counts = np.unique(pairs, return_counts=True)
    keys = [mix(pair >> 32, 0) for pair in found.tolist()]
    if by_category:
        keys = [mix(key, pair & 0xFFFFFFFF) for key, pair in zip(keys, found.tolist(), strict=True)]
    return {"prior_keys": np.array(keys, np.int64), "priors": np.log(counts / len(phrases))}
