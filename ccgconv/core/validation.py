"""Checks a derivation step by step."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

from ccgconv.core.category import Category, Functor
from ccgconv.core.category_parser import parse_indexed
from ccgconv.core.combinators import Rule
from ccgconv.core.derivation import Derivation, Step, leaves
from ccgconv.core.errors import RuleError
from ccgconv.core.printing import abridged
from ccgconv.core.rules import name_rule


@dataclass(frozen=True, slots=True)
class Problem:
    """A fault in one step. `words` are the words that the step covers."""

    code: str
    message: str
    words: tuple[str, ...]

    def __str__(self) -> str:
        return f'{self.message}, over "{abridged(self.words)}"'


@dataclass(slots=True)
class Verdict:
    """What `validate` found: the faults, and the rule of each step that has one."""

    problems: list[Problem] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)


def validate(derivation: Derivation) -> Verdict:
    """Check every step and every leaf."""
    verdict = validate_steps(derivation)
    verdict.problems += _leaf_problems(derivation)
    return verdict


def validate_steps(derivation: Derivation) -> Verdict:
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


def _leaf_problems(derivation: Derivation) -> list[Problem]:
    """Check that no word is marked `[conj]`, and that each indexed category has the shape of the plain one."""
    found = [(leaf, _leaf_fault(leaf.category, leaf.indexed)) for leaf in leaves(derivation)]
    return [_problem("bad-leaf", fault, leaf) for leaf, fault in found if fault]


@lru_cache(maxsize=20_000)
def _leaf_fault(category: Category, indexed: str) -> str:
    if category.marks.conj:
        return f"{category} is marked [conj], which only a step can be"
    return "" if _same_slashes(category, parse_indexed(indexed)) else f"{indexed} is not {category} with indices"


def _same_slashes(one: Category, other: Category) -> bool:
    """Atoms are not compared, since CCGbank itself writes N for NP in some indexed categories."""
    if isinstance(one, Functor) and isinstance(other, Functor):
        parts = ((one.result, other.result), (one.argument, other.argument))
        return one.slash == other.slash and all(_same_slashes(*pair) for pair in parts)
    return not isinstance(one, Functor) and not isinstance(other, Functor)


def _problem(code: str, message: str, step: Derivation) -> Problem:
    return Problem(code, message, tuple(leaf.word for leaf in leaves(step)))
