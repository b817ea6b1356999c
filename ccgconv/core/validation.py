"""Checks a derivation step by step."""

from __future__ import annotations

from dataclasses import dataclass, field

from ccgconv.core.combinators import Rule
from ccgconv.core.derivation import Derivation, Step, leaves
from ccgconv.core.errors import RuleError
from ccgconv.core.rules import name_rule


@dataclass(frozen=True, slots=True)
class Problem:
    """A fault in one step. `words` are the words that the step covers."""

    code: str
    message: str
    words: tuple[str, ...]

    def __str__(self) -> str:
        words = self.words if len(self.words) <= 12 else (*self.words[:6], "...", *self.words[-5:])
        return f'{self.message}, over "{" ".join(words)}"'


@dataclass(slots=True)
class Verdict:
    """What `validate` found: the faults, and the rule of each step that has one."""

    problems: list[Problem] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)


def validate(derivation: Derivation) -> Verdict:
    """Check that a rule licenses each step, and that each head digit names a child."""
    verdict = Verdict()
    steps = [derivation] if isinstance(derivation, Step) else []
    for step in steps:
        children = step.children
        categories = [step.category]
        for child in children:
            categories.append(child.category)
            if isinstance(child, Step):
                steps.append(child)
        try:
            verdict.rules.append(name_rule(*categories))
        except RuleError as error:
            verdict.problems.append(_problem(error.code, error.message, step))
        if not 0 <= step.head < len(children):
            message = f"{step.category} has the head digit {step.head}, which names no child"
            verdict.problems.append(_problem("bad-head-digit", message, step))
    return verdict


def _problem(code: str, message: str, step: Step) -> Problem:
    return Problem(code, message, tuple(leaf.word for leaf in leaves(step)))
