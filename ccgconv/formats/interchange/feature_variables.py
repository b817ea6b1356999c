r"""Gives each S that has no feature a variable, for tools that check a derivation by unification.

Boxer reads a bare `s\np` as `s:dcl\np`, so an adverb must be `(s:X\np)\(s:X\np)`. Places share a variable if a rule, or
the shape of a modifier or a raised category, makes them equal. Any others do not, as they may meet different features.
"""

from __future__ import annotations

from collections import Counter
from functools import cache

from ccgconv.core.categories.category import Category, Functor
from ccgconv.core.rules.combinators import is_raised
from ccgconv.formats.interchange.writing import Node, Phrase

_Places = list[int | None]
"""For each S of a category, from left to right: the number of its variable, or None if it has a feature."""

_FORWARD = frozenset({"fa", "fc", "fx", "gfc", "gfx"})
_BACKWARD = frozenset({"ba", "bc", "bx", "gbc", "gbx"})


@cache
def _are_open(category: Category) -> tuple[bool, ...]:
    """For each S, whether it takes any feature."""
    if isinstance(category, Functor):
        return _are_open(category.result) + _are_open(category.argument)
    return (category.target.feature in ("", "X"),) if category.target.name == "S" else ()


class FeatureVariables:
    def __init__(self, root: Node) -> None:
        self._same_as: list[int] = []
        self._places: dict[int, _Places] = {}
        self._add(root)
        uses = Counter(map(self._variable, range(len(self._same_as))))
        # Prolog warns of a named variable that is used only once.
        shared = [variable for variable, count in uses.items() if count > 1]
        self._names = {variable: f"X{number}" if number > 1 else "X" for number, variable in enumerate(shared, 1)}

    def names(self, node: Node) -> tuple[str | None, ...]:
        """For each S of the node's category, its variable, or None if it has a feature."""
        places = self._places[id(node)]
        return tuple([None if place is None else self._names.get(self._variable(place), "_") for place in places])

    def _add(self, node: Node) -> _Places:
        places = self._places[id(node)] = [self._fresh() if is_open else None for is_open in _are_open(node.category)]
        self._join_by_shape(node.category, places)
        if isinstance(node, Phrase):
            self._join_by_rule(node, places, [self._add(child) for child in node.children])
        return places

    def _join_by_shape(self, category: Category, places: _Places) -> None:
        while isinstance(category, Functor):
            size = len(_are_open(category.result))
            if category.is_modifier or is_raised(category):
                self._join(places[:size], places[size : 2 * size])
            category = category.result

    def _join_by_rule(self, phrase: Phrase, parent: _Places, children: list[_Places]) -> None:
        if phrase.rule in _FORWARD or phrase.rule in _BACKWARD:
            side = 0 if phrase.rule in _FORWARD else 1
            category, functor, other = phrase.children[side].category, children[side], children[1 - side]
            assert isinstance(category, Functor)
            size = len(_are_open(category.result))
            result, argument = functor[:size], functor[size:]
            self._join(argument, other[: len(argument)])
            self._join(parent, result + other[len(argument) :])
        elif phrase.rule == "conj":
            self._join(parent, children[1] * 2)
        elif phrase.rule == "tr":
            self._join(parent[len(parent) - len(children[0]) :], children[0])
        elif phrase.rule in ("lp", "rp", "funny"):
            self._join(parent, children[0 if phrase.rule == "rp" else 1])

    def _fresh(self) -> int:
        self._same_as.append(len(self._same_as))
        return self._same_as[-1]

    def _variable(self, place: int) -> int:
        same_as = self._same_as
        while same_as[place] != place:
            same_as[place] = same_as[same_as[place]]
            place = same_as[place]
        return place

    def _join(self, ones: _Places, others: _Places) -> None:
        for one, other in zip(ones, others, strict=False):
            if one is not None and other is not None:
                self._same_as[self._variable(one)] = self._variable(other)
