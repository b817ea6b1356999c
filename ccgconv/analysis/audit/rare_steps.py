"""Finds the steps that no rule licenses, or that are rare."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.lexicons import RARE_UP_TO, WORDS_FOR_RARITY
from ccgconv.analysis.audit.outline import Outline, RuleInstance
from ccgconv.analysis.audit.suspects import Evidence, times
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule

# These are rare only if their categories are.
_PLAIN_RULES = (
    *(Rule.FORWARD_APPLICATION, Rule.BACKWARD_APPLICATION),
    *(Rule.LEFT_PUNCTUATION, Rule.RIGHT_PUNCTUATION, Rule.CONJUNCTION),
)


class RareSteps:
    def __init__(self) -> None:
        self._words = 0
        self._counts = Counter[RuleInstance]()

    def add(self, sentence: Outline) -> None:
        self._words += len(sentence.words)
        self._counts.update(step for step, _ in sentence.steps)

    def evidence(self, sentence: Outline) -> Iterator[Evidence]:
        for step, position in sentence.steps:
            rule, count = find_rule(*step), self._counts[step]
            if rule is None:
                yield Evidence(position, weights.UNLICENSED_STEP, f"no rule licenses {_spelt(step)}")
            elif count <= RARE_UP_TO and rule not in _PLAIN_RULES and self._words >= WORDS_FOR_RARITY:
                yield Evidence(position, weights.RARE_STEP, f"the step {_spelt(step)} occurs only {times(count)}")


def _spelt(step: RuleInstance) -> str:
    return f"{step[0]} -> {' '.join(child.text for child in step[1:])}"
