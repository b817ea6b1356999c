"""Reads a generative model's table from `grammars/parser_models.txt`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from ccgconv.core.grammar_files import grammar_sections
from ccgconv.models.learning.files import Array

VARIABLES = (
    "P",
    "H",
    "S",
    "exp",
    "cP",
    "wP",
    "cS",
    "wS",
    "conjP",
    "conjH",
    "conjS",
    "LP",
    "RP",
    "DP",
    "DH",
    "LS",
    "RS",
)
P, H, S, EXP, C_P, W_P, C_S, W_S, CONJ_P, CONJ_H, CONJ_S, L_P, R_P, D_P, D_H, L_S, R_S = range(len(VARIABLES))
# An event is a vector of the variables. Its `exp` says what kind it is.
LEAF, UNARY, HEAD_LEFT, HEAD_RIGHT, ROOT = range(5)
END = -1

PLACES = {
    "root": (ROOT,),
    "leaf": (LEAF,),
    "binary": (HEAD_LEFT, HEAD_RIGHT),
    "step": (UNARY, HEAD_LEFT, HEAD_RIGHT),
    "node": (LEAF, UNARY, HEAD_LEFT, HEAD_RIGHT),
}
# Each measure tells apart the counts up to this one.
DISTANCE_CAPS = {"": 0, "adjacency": 2, "verbs": 1, "punctuation": 3}


@dataclass(frozen=True)
class Design:
    distributions: list[list[str]]
    """The rows of the table."""
    distance: str = ""
    grandparent: bool = False

    def uses_above_leaves(self, *variables: str) -> bool:
        return any(row[0] != "leaf" and not set(variables).isdisjoint(row) for row in self.distributions)

    @cached_property
    def outcomes(self) -> Array:
        """For each distribution: the kinds of event that it applies to, as bits, and the variable that it generates."""
        rows = [
            (sum(1 << kind for kind in PLACES[place]), VARIABLES.index(outcome))
            for place, outcome, *_ in self.distributions
        ]
        return np.array(rows, np.int64)

    @cached_property
    def contexts(self) -> Array:
        """For each distribution: where each of its levels ends, and its variables in order."""
        table = np.full((len(self.distributions), 2, len(VARIABLES) + 1), END, np.int64)
        for number, (_, _, *conditions) in enumerate(self.distributions):
            levels = [level.split() for level in " ".join(conditions).split("#")]
            variables = [VARIABLES.index(name) for level in levels for name in level]
            table[number, 0, : len(levels)] = list(accumulate(map(len, levels)))
            table[number, 1, : len(variables)] = variables
        return table


def design_named(name: str) -> Design:
    distributions: dict[tuple[str, ...], list[str]] = {}
    distance, grandparent = "", False
    for row in grammar_sections("parser_models.txt")[name]:
        if row[0] == "like":
            base = design_named(row[1])
            distributions = {tuple(row[:2]): row for row in base.distributions}
            distance, grandparent = base.distance, base.grandparent
        elif row[0] == "distance":
            distance = row[1]
        elif row[0] == "grandparent":
            grandparent = True
        else:
            distributions[tuple(row[:2])] = row
    return Design(list(distributions.values()), distance, grandparent)
