"""Trains a generative CCG parser: counts the events of a bank."""

from __future__ import annotations

from array import array
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, count

import numpy as np

from ccgconv.core.category_parser import renumbered
from ccgconv.core.derivation import Derivation, Leaf, leaves, nodes
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.suffixes import is_suffix
from ccgconv.models.ccg_parser import CcgParser
from ccgconv.models.design import C_P, EXP, HEAD_LEFT, HEAD_RIGHT, LEAF, ROOT, UNARY, VARIABLES, H, P, S, design_named
from ccgconv.models.distributions import estimate
from ccgconv.models.events import EventReader, Symbol
from ccgconv.models.files import Array
from ccgconv.models.hashing import mix
from ccgconv.models.tagger_training import Progress
from ccgconv.models.word_model import train_word_model


@dataclass(frozen=True)
class ParserOptions:
    model: str = "hwdep"
    cutoff: int = 5
    """A word seen fewer times stands as its tag."""
    smoothing: bool = True


def train_parser(derivations: Sequence[Derivation], options: ParserOptions, progress: Progress) -> CcgParser:
    allow_deep_trees()
    design, sentences = design_named(options.model), [leaves(derivation) for derivation in derivations]
    in_order = dict.fromkeys(node.category for derivation in derivations for node in nodes(derivation))
    categories = {category: number for number, category in enumerate(in_order)}
    symbols: dict[Symbol, int] = defaultdict(count().__next__)
    seen = [(leaf.word, leaf.tag, categories[leaf.category]) for leaf in chain(*sentences)]
    words = train_word_model(seen, len(categories), options.cutoff, options.smoothing)

    progress(f"reading the events of {len(derivations)} derivations")
    flat = array("i")
    for derivation, sentence in zip(derivations, sentences, strict=True):
        tokens, tags = [words.token(leaf.word, leaf.tag) for leaf in sentence], [leaf.tag for leaf in sentence]
        reader = EventReader(design, symbols.__getitem__, categories.__getitem__, tokens, tags)
        flat.extend(chain.from_iterable(reader.read(derivation)))
    events = np.frombuffer(flat, np.intc).reshape(-1, len(VARIABLES)).astype(np.int64)

    progress(f"estimating {len(design.distributions)} distributions from {len(events)} events")
    keys, values = estimate(design, events)
    arrays = {
        "symbols": np.array([categories[category] for category, _ in symbols]),
        **_rules(events),
        "keys": keys,
        "values": values,
        **_priors(events, design.uses_above_leaves("cP")),
    }
    is_split = any(map(is_suffix, chain(*sentences)))
    return CcgParser(design, list(categories), _usual_indices(sentences), words, is_split, arrays)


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
    found, counts = np.unique(phrases[:, P] << 32 | phrases[:, C_P] * by_category, return_counts=True)
    keys = [mix(pair >> 32, 0) for pair in found.tolist()]
    if by_category:
        keys = [mix(key, pair & 0xFFFFFFFF) for key, pair in zip(keys, found.tolist(), strict=True)]
    return {"prior_keys": np.array(keys, np.int64), "priors": np.log(counts / len(phrases))}


def _usual_indices(sentences: Sequence[Sequence[Leaf]]) -> dict[str, str]:
    """The output is indexed as the bank is, whatever its language."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    written = Counter((leaf.category.text, leaf.word, leaf.indexed) for leaf in chain(*sentences))
    for (category, word, indexed), times in written.items():
        for key in (category, f"{category} {word}"):
            counts[key][renumbered(indexed)] += times
    usual = {key: found.most_common(1)[0][0] for key, found in counts.items()}
    return {key: text for key, text in usual.items() if " " not in key or text != usual[key.partition(" ")[0]]}
