"""Reads a generative model's table from `grammars/parser_models.txt`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from ccgconv.core.tables.columns import not_among
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import rows, sections
from ccgconv.models.learning.files import Array

_TABLE = "parser_models.txt"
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


def design_named(name: str, heirs: tuple[str, ...] = ()) -> Design:
    """`heirs` are the models that are like this one. Raises `InputError` for a line that names nothing known."""
    distributions: dict[tuple[str, ...], list[str]] = {}
    distance, grandparent = "", False
    # A later line replaces an earlier one here, so a user's lines go last.
    for row in sorted(rows(_TABLE, name), key=lambda row: row.file != _TABLE):
        kind, *rest = row.fields
        if kind == "like":
            others = [heading for heading in sections(_TABLE) if heading and heading not in (name, *heirs)]
            base = design_named(_one_of(row, others, "other model"), (name, *heirs))
            distributions = {tuple(fields[:2]): fields for fields in base.distributions}
            distance, grandparent = base.distance, base.grandparent
        elif kind == "distance":
            distance = _one_of(row, list(filter(None, DISTANCE_CAPS)), "measure of distance")
        elif kind == "grandparent":
            grandparent = True
        else:
            _one_of(row, VARIABLES, "variable")
            if unknown := [variable for variable in rest if variable not in (*VARIABLES, "#")]:
                raise row.mistake(not_among(unknown[0], VARIABLES, "variable"))
            distributions[row.fields[:2]] = list(row.fields)
    return Design(list(distributions.values()), distance, grandparent)


def _one_of(row: Row, choices: Sequence[str], what: str) -> str:
    """The row's second field, which must be among the choices."""
    chosen = row.fields[1] if len(row.fields) > 1 else "nothing"
    if chosen not in choices:
        raise row.mistake(not_among(chosen, choices, what))
    return chosen
