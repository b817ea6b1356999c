r"""Gives a node of a derivation a new category, and carries the change down to its words.

The brackets stay. A functor takes the new category as its result, a head takes it whole, an adjunct modifies it, each
conjunct gets it, and arguments stay as they are. From `NP\NP` to `PP`:

    [only (NP\NP)/(NP\NP)  [of (NP\NP)/NP  boats NP]]    =>    [only PP/PP  [of PP/NP  boats NP]]
"""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    Category,
    Functor,
    is_atom,
    is_punctuation,
    matches,
    spine,
    with_conj,
)
from ccgconv.core.categories.modifiers import featureless, modifier
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.rules.combinators import Rule, is_raised
from ccgconv.core.rules.naming import find_rule
from ccgconv.rebank.indices import with_category

# For each child of a step, its new category.
_Pair = tuple[Category, Category]


class UnclearError(Exception):
    """A change has no clear answer. The argument, if there is one, names the cause."""


def recategorised(node: Derivation, category: Category) -> Derivation:
    """The same brackets under the category. Raises `UnclearError` if that would leave a step without its rule."""
    if node.category is category:
        return node
    if isinstance(node, Leaf):
        return with_category(node, category)
    if len(node.children) == 1:
        return _recategorised_unary(node, category)
    left, right = node.children
    new = _new_children(node.category, left.category, right.category, node.head, category)
    if new is None:
        raise UnclearError
    return Step(category, (recategorised(left, new[0]), recategorised(right, new[1])), node.head)


def _recategorised_unary(step: Step, category: Category) -> Derivation:
    (child,) = step.children
    rule = find_rule(step.category, child.category)
    if rule in (Rule.FORWARD_RAISING, Rule.BACKWARD_RAISING, Rule.TOPICALISATION):
        if not (isinstance(category, Functor) and isinstance(category.argument, Functor)):
            raise UnclearError
        if not matches(raised := category.argument.argument, child.category):
            child = recategorised(child, raised)
    elif category.marks.conj:
        child = recategorised(child, with_conj(category, False))
    elif is_atom(child.category, "N") and not is_atom(category, "NP"):
        return recategorised(child, category)  # the step only made a noun phrase of the noun
    if rule and not find_rule(category, child.category):
        raise UnclearError
    return Step(category, (child,))


@cache
def _new_children(old: Category, left: Category, right: Category, head: int, new: Category) -> _Pair | None:
    rule = find_rule(old, left, right)
    pair = _carried(rule, old, left, right, head, new)
    return pair if pair and (rule is None or find_rule(new, *pair)) else None


def _carried(
    rule: Rule | None, old: Category, left: Category, right: Category, head: int, new: Category
) -> _Pair | None:
    if rule in (Rule.COMMA_TYPE_CHANGE, Rule.UNLIKE_COORDINATION):
        return left, right
    if rule is Rule.GAPPING:
        return new, right
    if rule is Rule.FLAT_CONJUNCTION:
        return (left if find_rule(new, left, new) else modifier(new, FORWARD)), new
    if rule is Rule.RIGHT_PUNCTUATION or (rule is None and is_punctuation(right)):
        return new, right
    if rule is Rule.LEFT_PUNCTUATION or old.marks.conj or (rule is None and is_punctuation(left)):
        return left, with_conj(new, right.marks.conj)
    if right.marks.conj:
        return new, with_conj(new)
    if _has_functor_first(rule, left):
        return _functor_and_other(old, left, right, head == 1, new)
    if isinstance(right, Functor) and right.slash == BACKWARD:
        pair = _functor_and_other(old, right, left, head == 0, new)
        return pair and (pair[1], pair[0])
    return None


def _has_functor_first(rule: Rule | None, left: Category) -> bool:
    return rule.value.startswith(">") if rule else isinstance(left, Functor) and left.slash == FORWARD


def _functor_and_other(
    old: Category, functor: Category, other: Category, is_other_head: bool, new: Category
) -> _Pair | None:
    """For application and composition. `passed` are the arguments of `other` that the step hands up."""
    assert isinstance(functor, Functor)
    degree = max(len(spine(other)) - len(spine(functor.argument)), 0)
    if is_other_head and functor.result is functor.argument:
        return _adjunct_of(new, old, functor, degree), new
    has_new_result = _without_arguments(new, len(spine(new)) - len(spine(old)) + degree) is not (
        _without_arguments(old, degree)
    )
    if (degree or is_raised(functor)) and not has_new_result:
        degree += len(spine(new)) - len(spine(old))  # a new argument belongs to the word that has the others
    if not 0 <= degree <= len(spine(new)):
        return None
    result, passed = _without_arguments(new, degree), spine(new)[len(spine(new)) - degree :]
    wanted = _without_arguments(other, len(spine(other)) - len(spine(functor.argument)))
    if matches(result, functor.result) and (is_raised(functor) or not has_new_result):
        new_functor = functor
    elif is_raised(functor) and isinstance(wanted, Functor) and isinstance(functor.argument, Functor):
        over = featureless(result)
        new_functor = Functor(over, functor.slash, Functor(over, wanted.slash, functor.argument.argument))
    else:
        new_functor = Functor(result, functor.slash, functor.argument)
    if is_raised(functor) and isinstance(wanted, Functor) and has_new_result:
        wanted = Functor(result, wanted.slash, wanted.argument)
    for part in passed:
        wanted = Functor(wanted, part.slash, part.argument)
    return new_functor, wanted


def _adjunct_of(new: Category, old: Category, adjunct: Functor, degree: int) -> Category:
    """The adjunct's category once its head has changed from `old` to `new`."""
    if matches(old, new) or (not new.is_modifier and any(part.result is old for part in spine(new))):
        return adjunct  # the head only has more arguments, which composition hands up
    if matches(modifier(old, adjunct.slash), adjunct):
        return modifier(new, adjunct.slash)
    modified = featureless(_without_arguments(new, degree))
    return Functor(modified, adjunct.slash, modified)


def _without_arguments(category: Category, count: int) -> Category:
    """The category less its outermost arguments."""
    while count > 0 and isinstance(category, Functor):
        category, count = category.result, count - 1
    return category
