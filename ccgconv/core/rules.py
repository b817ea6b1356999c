"""Names the rule of a step, or says why none fits."""

from __future__ import annotations

from functools import cache

from ccgconv.core.category import BACKWARD, FORWARD, Category, Functor, matches
from ccgconv.core.combinators import Rule, combine, is_raised
from ccgconv.core.errors import RuleError
from ccgconv.core.type_changes import type_change

_ABSORPTIONS = (Rule.LEFT_PUNCTUATION, Rule.RIGHT_PUNCTUATION)
_NO_UNARY_RULE = "this is neither type raising nor a listed type change"


@cache
def name_rule(parent: Category, *children: Category) -> Rule:
    """The rule that makes `parent` from `children`. Raises `RuleError` with the reason if there is none."""
    if len(children) not in (1, 2):
        raise RuleError(f"a step has one or two children, not {len(children)}")
    rule = _unary(parent, *children) if len(children) == 1 else _binary(parent, *children)
    rule = rule or type_change(parent, *children)
    if rule is None:
        step = f"{parent} -> {' '.join(child.text for child in children)}"
        raise RuleError(f"{step}: {_why_not(*children) if len(children) == 2 else _NO_UNARY_RULE}")
    return rule


def _unary(parent: Category, child: Category) -> Rule | None:
    if parent.marks.conj or child.marks.conj:
        return None
    if child.marks.hat is parent:
        return Rule.UNHAT
    if isinstance(parent, Functor) and isinstance(wanted := parent.argument, Functor):
        if is_raised(parent) and matches(wanted.argument, child):
            return Rule.FORWARD_RAISING if parent.slash == FORWARD else Rule.BACKWARD_RAISING
    return None


def _binary(parent: Category, left: Category, right: Category) -> Rule | None:
    for rule, result in combine(left, right):
        # A missing feature matches any, but S[dcl]/S[dcl] does not become the modifier S/S by absorbing a comma.
        becomes_modifier = rule in _ABSORPTIONS and parent.is_modifier and not result.is_modifier
        if result.marks.conj == parent.marks.conj and matches(result, parent) and not becomes_modifier:
            return rule
    return None


def _why_not(left: Category, right: Category) -> str:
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
