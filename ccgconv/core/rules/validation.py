"""Checks a derivation step by step."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ccgconv.core import codes
from ccgconv.core.categories.category import Category, Functor
from ccgconv.core.categories.parser import is_indexed_form, parse_indexed
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.errors import RuleError
from ccgconv.core.printing import abridged
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule, name_rule
from ccgconv.core.rules.parser_conjuncts import is_parser_conjunct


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


class Outline(NamedTuple):
    """A derivation without its words."""

    steps: list[tuple[Any, ...]]
    """Each is its category, head digit and number of children as one tuple, and then its children's categories."""
    leaves: set[tuple[Category, str, int]]
    """Each starts with a category and its indexed form."""


def rules_if_valid(outline: Outline) -> list[Rule | None] | None:
    """The same verdict as `validate` gives, in a fraction of the time, but with no account of any fault."""
    rules = list(map(_rule_if_valid, outline.steps))
    has_fault = None in rules or any(_leaf_fault(category, indexed) for category, indexed, _ in outline.leaves)
    return None if has_fault else rules


@cache
def _rule_if_valid(step: tuple[Any, ...]) -> Rule | None:
    (category, head, declared), *children = step
    if len(children) == 2 and is_parser_conjunct(category, *children):
        return None  # the full reader rewrites it
    return find_rule(category, *children) if head < declared == len(children) else None


def validate(derivation: Derivation) -> Verdict:
    """Check every step and every leaf."""
    verdict, words = _check_steps(derivation)
    if any(_leaf_fault(leaf.category, leaf.indexed) for leaf in words):
        found = [(leaf, _leaf_fault(leaf.category, leaf.indexed)) for leaf in leaves(derivation)]
        verdict.problems += [_problem(codes.BAD_LEAF, fault, leaf) for leaf, fault in found if fault]
    return verdict


def validate_steps(derivation: Derivation) -> Verdict:
    """Check that a rule licenses each step, and that each head digit names a child."""
    return _check_steps(derivation)[0]


def is_licensed(node: Derivation, found: list[Leaf]) -> bool:
    """Whether a rule licenses each step. It says no more than that, and so is twice as quick as `validate_steps`.

    The leaves are added to `found`, in their order, which saves a second walk.
    """
    while isinstance(node, Step):
        if len(node.children) == 1:
            (last,) = node.children
            if find_rule(node.category, last.category) is None:
                return False
        else:
            first, last = node.children
            if find_rule(node.category, first.category, last.category) is None:
                return False
            if isinstance(first, Leaf):
                found.append(first)
            elif not is_licensed(first, found):
                return False
        node = last
    found.append(node)
    return True


def _check_steps(derivation: Derivation) -> tuple[Verdict, list[Leaf]]:
    """Also gives the leaves, in no useful order, to save a second walk."""
    verdict, words, pending = Verdict(), [], [derivation]
    rules = verdict.rules
    for node in pending:
        if isinstance(node, Leaf):
            words.append(node)
            continue
        children = node.children
        pending += children
        try:
            if len(children) == 2:
                rules.append(name_rule(node.category, children[0].category, children[1].category))
            else:
                rules.append(name_rule(node.category, *[child.category for child in children]))
        except RuleError as error:
            verdict.problems.append(_problem(error.code, error.message, node))
        if not 0 <= node.head < len(children):
            message = f"{node.category} has the head digit {node.head}, which names no child"
            verdict.problems.append(_problem(codes.BAD_HEAD_DIGIT, message, node))
    return verdict, words


@lru_cache(maxsize=20_000)
def _leaf_fault(category: Category, indexed: str) -> str:
    """No word is marked `[conj]`, and an indexed category has the shape of the plain one."""
    if category.marks.conj:
        return f"{category} is marked [conj], which only a step can be"
    is_alike = is_indexed_form(indexed, category) or same_slashes(category, parse_indexed(indexed))
    return "" if is_alike else f"{indexed} is not {category} with indices"


def same_slashes(one: Category, other: Category) -> bool:
    """Atoms are not compared, since CCGbank itself writes N for NP in some indexed categories."""
    if isinstance(one, Functor) and isinstance(other, Functor):
        parts = ((one.result, other.result), (one.argument, other.argument))
        return one.slash == other.slash and all(same_slashes(*pair) for pair in parts)
    return not isinstance(one, Functor) and not isinstance(other, Functor)


def _problem(code: str, message: str, step: Derivation) -> Problem:
    return Problem(code, message, tuple(leaf.word for leaf in leaves(step)))
