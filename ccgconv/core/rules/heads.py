"""The head digit that CCGbank gives a step."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Category, Functor, is_atom
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.categories.parser import parse_indexed
from ccgconv.core.derivation import Derivation, Step
from ccgconv.core.rules.combinators import Rule, is_raised


def head_digit(rule: Rule, left: Derivation, right: Derivation) -> int:
    """The functor, unless it only modifies, determines or is raised."""
    if rule.value.startswith(">"):
        return 1 if _phrase_yields_head(left) else 0
    if rule.value.startswith("<"):
        return 0 if _phrase_yields_head(right) else 1
    if rule is Rule.COMMA_TYPE_CHANGE:
        return 1 if is_atom(left.category, ",") else 0
    return 0 if rule in (Rule.RIGHT_PUNCTUATION, Rule.COORDINATION, Rule.GAPPING) else 1


def yields_head(functor: Category) -> bool:
    """Whether the category alone shows that its argument is the head."""
    return functor.is_modifier or is_raised(functor) or _is_determiner(functor)


def _phrase_yields_head(functor: Derivation) -> bool:
    category = functor.category
    if yields_head(category):
        return True
    if not isinstance(category, Functor) or category.result is not category.argument:
        return False
    # It is a verb, or a modifier with its features filled in. Its head word tells which.
    while isinstance(functor, Step) and len(functor.children) == 2:
        functor = functor.children[functor.head]
    return isinstance(functor, Step) or parse_indexed(functor.indexed).target.marks.head is not None


@cache
def _is_determiner(category: Category) -> bool:
    indexed = coindex(category)
    return isinstance(indexed, Functor) and indexed.target.marks.head == indexed.argument.marks.head
