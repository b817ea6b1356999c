"""Takes a noun phrase out of a phrase, and derives what is left as a phrase with a gap."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from ccgconv.core.categories.category import NP, PP, VERB_PHRASE, Category, S, forward, is_atom, is_predicate
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.rules.combinators import Rule, raise_backward, raise_forward
from ccgconv.core.spans import rule_of


class Gap(Enum):
    OBJECT = auto()
    """built _"""
    AFTER_PREPOSITION = auto()
    """relied on _"""
    FIRST_OBJECT = auto()
    """put _ on the table; found _ dull"""
    EMBEDDED_SUBJECT = auto()
    """said _ had sunk"""


class Gapped(NamedTuple):
    phrase: Derivation
    gap: Gap
    taker: str
    """The word that lacks the noun phrase."""
    is_at_end: bool = True
    """Whether the gap is the last thing in the phrase, as it must be for right node raising."""


def gapped_forms(node: Derivation) -> Iterator[Gapped]:
    """Each has the category X/NP, where the node has X. No gap is in a subject, an adjunct or a noun phrase."""
    if isinstance(node, Leaf) or node.category.target.name not in ("S", "PP"):
        return
    rule = rule_of(node)
    if rule is Rule.FORWARD_APPLICATION:
        yield from _in_functor_and_argument(node, *node.children)
    elif rule is Rule.BACKWARD_APPLICATION:
        yield from _in_argument_and_functor(node, *node.children)


def _in_functor_and_argument(node: Step, functor: Derivation, argument: Derivation) -> Iterator[Gapped]:
    if argument.category is NP and isinstance(functor, Leaf):
        yield Gapped(functor, Gap.AFTER_PREPOSITION if node.category is PP else Gap.OBJECT, functor.word)
    for form in gapped_forms(argument):  # wants to build _
        yield form._replace(phrase=_lacking(node, functor, form.phrase))
    if not is_predicate(node.category):
        return
    for form in gapped_forms(functor):
        phrase = _lacking(node, form.phrase, raised_over(VERB_PHRASE, argument))
        yield Gapped(phrase, Gap.FIRST_OBJECT, form.taker, is_at_end=False)
    if isinstance(functor, Leaf) and (predicate := _without_subject(argument)):
        category = forward(forward(node.category, NP), predicate.category)
        verb = replace(functor, category=category, indexed=coindex(category).text)
        yield Gapped(_lacking(node, verb, predicate), Gap.EMBEDDED_SUBJECT, verb.word, is_at_end=False)


def _in_argument_and_functor(node: Step, argument: Derivation, functor: Derivation) -> Iterator[Gapped]:
    if argument.category is NP:  # she built _
        subject = Step(raise_forward(NP, S), (argument,))
        for form in gapped_forms(functor):
            yield form._replace(phrase=_lacking(node, subject, form.phrase))
    elif functor.category.is_modifier:  # built _ last year
        for form in gapped_forms(argument):
            yield form._replace(phrase=_lacking(node, form.phrase, functor), is_at_end=False)


def _without_subject(clause: Derivation) -> Derivation | None:
    if isinstance(clause, Leaf) or not is_atom(clause.category, "S") or len(clause.children) == 1:
        return None
    subject, predicate = clause.children
    # What is said of "I" or "you" is seldom said of a noun.
    is_about_a_noun = subject.category is NP and leaves(subject)[-1].tag != "PRP"
    return predicate if is_about_a_noun and is_predicate(predicate.category) else None


def raised_over(result: Category, argument: Derivation) -> Step:
    return Step(raise_backward(argument.category, result), (argument,))


def _lacking(node: Step, left: Derivation, right: Derivation) -> Step:
    return Step(forward(node.category, NP), (left, right), node.head)
