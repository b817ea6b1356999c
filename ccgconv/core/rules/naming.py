"""Names the rule of a step, or says why none fits."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, matches
from ccgconv.core.categories.hats import hats, without_hats
from ccgconv.core.errors import RuleError
from ccgconv.core.rules.combinators import Rule, combine, is_raised
from ccgconv.core.rules.type_changes import type_change

UNLICENSED = "unlicensed"
"""Stands for the rule's name where no rule fits."""
_ABSORPTIONS = (Rule.LEFT_PUNCTUATION, Rule.RIGHT_PUNCTUATION)


@cache
def name_rule(parent: Category, *children: Category) -> Rule:
    """The rule that makes `parent` from `children`. Raises `RuleError` with the reason if there is none."""
    if len(children) not in (1, 2):
        raise RuleError(f"a step has one or two children, not {len(children)}")
    rule = find_rule(parent, *children)
    if rule is None:
        step = f"{parent} -> {' '.join(child.text for child in children)}"
        raise RuleError(f"{step}: {_why_not(parent, *children)}")
    return rule


@cache
def find_rule(parent: Category, *children: Category) -> Rule | None:
    """As `name_rule`, but None where no rule fits."""
    if len(children) not in (1, 2):
        return None
    rule = _unary(parent, *children) if len(children) == 1 else _binary(parent, *children)
    return rule or _hatless_change(parent, *children)


def _hatless_change(*step: Category) -> Rule | None:
    """A type change neither makes a hat nor uses one up."""
    rule = type_change(*step)
    keeps_hats = rule is Rule.FLAT_CONJUNCTION and hats(step[0]) == hats(step[-1])
    return rule if keeps_hats or not any(map(hats, step)) else None


def _unary(parent: Category, child: Category) -> Rule | None:
    if parent.marks.conj or child.marks.conj:
        return None
    if child.marks.hat is parent:
        return Rule.UNHAT
    if isinstance(parent, Functor) and isinstance(wanted := parent.argument, Functor):
        if is_raised(parent) and matches(wanted.argument, child) and not (hats(parent) or hats(child)):
            return Rule.FORWARD_RAISING if parent.slash == FORWARD else Rule.BACKWARD_RAISING
    return None


def _binary(parent: Category, left: Category, right: Category) -> Rule | None:
    for rule, result in combine(left, right):
        # A missing feature matches any, but S[dcl]/S[dcl] does not become the modifier S/S by absorbing a comma.
        becomes_modifier = rule in _ABSORPTIONS and parent.is_modifier and not result.is_modifier
        has_same_marks = result.marks.conj == parent.marks.conj and hats(result) == hats(parent)
        if has_same_marks and matches(result, parent) and not becomes_modifier:
            return rule
    return None


def _why_not(parent: Category, *children: Category) -> str:
    if any(map(hats, (parent, *children))) and find_rule(*map(without_hats, (parent, *children))):
        return "a hat must pass from child to parent until a unary step unpacks it"
    if len(children) == 1:
        return "this is neither type raising nor a listed type change"
    left, right = children
    if results := combine(left, right):
        rule, result = results[0]
        return f"the children give {result} by the rule {rule.value}"
    if right.marks.conj:
        return "the conjuncts have different categories"
    if left.marks.conj:
        return "a conjunct marked [conj] must follow its partner"
    if isinstance(left, Functor) and left.slash == FORWARD:
        return f"the left child wants {left.argument}"
    if isinstance(right, Functor) and right.slash == BACKWARD:
        return f"the right child wants {right.argument}"
    return "neither child looks for an argument on the other's side"
