"""What supertaggers that have not seen a sentence think of its categories."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from math import log

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.suspects import Evidence
from ccgconv.core.categories.modifiers import is_adjunct
from ccgconv.core.categories.parser import parse_category

Choices = Sequence[Sequence[tuple[str, float]]]
"""For each word, some categories with their probabilities."""

LEAST_CHANCE = 1e-3
"""Categories that are less likely than this, beside the best, need not be among the choices."""
# Below this, a tagger's probability tells more of how rare a category is than of whether it is right.
_FLOOR = 0.02
_DOUBTED_BELOW = 0.6


def by_taggers(sentence: Outline, opinions: Sequence[Choices]) -> Iterator[Evidence]:
    """The taggers' probabilities are averaged, so a category that one of them expects is not very suspect.

    The reference's tagger knows more of the language, and the bank's own knows the genre.
    """
    for position, (word, *choices) in enumerate(zip(sentence.words, *opinions, strict=True)):
        others: defaultdict[str, float] = defaultdict(float)
        for category, chance in (choice for of_tagger in choices for choice in of_tagger):
            others[category] += chance / len(choices)
        own = others.pop(word.category, 0)
        weight = _weight(word.category, own, others)
        if own < _DOUBTED_BELOW and others:
            rival = max(others, key=others.__getitem__)
            reason = f"the tagger gives {_percent(own)} to this category and {_percent(others[rival])} to {rival}"
            yield Evidence(position, weight, reason, rival)
        else:
            yield Evidence(position, weight)


def _weight(category: str, own: float, others: dict[str, float]) -> float:
    surprise = -log(own + _FLOOR)
    weight = weights.SURPRISE * surprise + weights.RIVAL * max(others.values(), default=0)
    if _is_adjunct(category):
        weight += weights.ADJUNCT_SURPRISE * surprise
    if "PP" in category:
        return weight + weights.COMPLEMENT_SURPRISE * surprise
    return weight + weights.MISSING_COMPLEMENT * sum(chance for other, chance in others.items() if "PP" in other)


@cache
def _is_adjunct(category: str) -> bool:
    return is_adjunct(parse_category(category))


def _percent(chance: float) -> str:
    return "under 1%" if chance < 0.01 else "over 99%" if chance > 0.99 else f"{chance:.0%}"
