"""Finds the constructions of `grammars/constructions.txt` in a derivation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ccgconv.core.categories.category import Category, bare, is_punctuation
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation, Step
from ccgconv.core.errors import UsageError
from ccgconv.core.patterns import with_wildcards
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.step_patterns import fits_step
from ccgconv.core.spans import rule_of, spans
from ccgconv.core.tables.lookup import rows

_TABLE = "constructions.txt"


class Occurrence(NamedTuple):
    """It covers the words from `start` up to `end`."""

    name: str
    start: int
    end: int


class _Pattern(NamedTuple):
    name: str
    categories: list[Category]
    rules: list[Rule | None]
    """What must have made the parent, and each child."""


@cache
def descriptions() -> dict[str, str]:
    """By each construction's name. One that a user gave only a pattern has none."""
    described = {row.fields[0]: " ".join(row.fields[1:]) for row in reversed(rows(_TABLE, "names"))}
    return {pattern.name: described.get(pattern.name, "") for pattern in _patterns()}


def names_for(wanted: Iterable[str]) -> list[str]:
    """The constructions that these names mean, in which * is a wildcard. Raises `UsageError` if one means none."""
    names = []
    for text in wanted:
        pattern = re.sub(r"[\s_]+", "-", text.strip().lower())
        if not (found := list(filter(with_wildcards(pattern).fullmatch, descriptions()))):
            raise UsageError(f"{text} is no construction: give one of {', '.join(descriptions())}")
        names += found
    return list(dict.fromkeys(names))


def constructions_in(derivation: Derivation) -> list[Occurrence]:
    """From left to right, and a phrase before those inside it."""
    found = [Occurrence(name, span.start, span.end) for span in spans(derivation) for name in _names_of(span.step)]
    return sorted(found, key=lambda one: (one.start, -one.end))


@cache
def _patterns() -> list[_Pattern]:
    patterns = []
    for row in rows(_TABLE, "patterns"):
        parts = [field.partition("@") for field in row.fields[1:]]
        categories = [parse_category(category) for category, _, _ in parts]
        patterns.append(_Pattern(row.fields[0], categories, [Rule(rule) if rule else None for _, _, rule in parts]))
    return patterns


@cache
def _patterns_for(*step: Category) -> list[_Pattern]:
    return [pattern for pattern in _patterns() if fits_step(pattern.categories, step)]


def _names_of(step: Step) -> Iterable[str]:
    patterns = _patterns_for(step.category, *[child.category for child in step.children])
    return dict.fromkeys(pattern.name for pattern in patterns if _has_rules(step, pattern))


def _has_rules(step: Step, pattern: _Pattern) -> bool:
    own, *below = pattern.rules
    if own and rule_of(step) is not own:
        return False
    return all(rule is None or rule in _rules_behind(child) for rule, child in zip(below, step.children, strict=True))


def _rules_behind(node: Derivation | None) -> Iterator[Rule | None]:
    """The rule of a phrase, and that of each smaller one from which punctuation and modifiers have made it."""
    while isinstance(node, Step):
        yield rule_of(node)
        node = _without_adjunct(node)


def _without_adjunct(step: Step) -> Derivation | None:
    for kept, other in zip(step.children, reversed(step.children), strict=True):
        is_adjunct = other is not kept and (other.category.is_modifier or is_punctuation(other.category))
        if is_adjunct and bare(kept.category) is bare(step.category):
            return kept
    return None
