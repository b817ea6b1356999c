"""Determiners and possessives."""

from __future__ import annotations

from functools import cache
from typing import TypeVar

from ccgconv.core.categories.category import NP, PP, Atom, Category, Functor, N, forward, is_atom
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.penn_tags import NO_TAGS
from ccgconv.core.tables.lookup import WordList, word_class
from ccgconv.rebank.conventions.phrases import head_word
from ccgconv.rebank.recategorising import recategorised

_POSSESSIVES = word_class("possessive pronouns") | WordList("rebank.txt", "possessive endings")
_TAGS_OF_LISTED_POSSESSIVES = NO_TAGS | {"POS", "PRP", "VBZ"}
_POSSESSED = forward(N, PP)

_Node = TypeVar("_Node", Leaf, Step)


def without_determiner_feature(node: _Node) -> _Node:
    """A determiner gives a plain noun phrase, of which the noun is still the head.

    [the|NP[nb]/N boat]    =>    [the|NP/N boat]
    """
    category = _without_feature(node.category)
    if isinstance(node, Step):
        return Step(category, node.children, node.head)
    return Leaf(category, node.word, node.tag, node.original_tag, node.indexed.replace("[nb]", ""), node.attributes)


@cache
def _without_feature(category: Category) -> Category:
    if isinstance(category, Functor):
        result, argument = _without_feature(category.result), _without_feature(category.argument)
        return Functor(result, category.slash, argument, category.marks)
    return Atom(category.target.name, "", category.marks) if category.target.feature == "nb" else category


def take_possessor(step: Step, tags: frozenset[str]) -> Derivation | None:
    """A possessor is an argument of its noun, and the noun's modifiers compose.

    [her|NP/N [old boat|N]]    =>    [her|NP/(N/PP) [old boat|N/PP]]
    """
    determiner, noun = step.children
    category = determiner.category
    if not (isinstance(category, Functor) and category.argument is N and is_atom(category.result, "NP")):
        return None
    word = head_word(determiner)
    is_possessive = word.tag == "PRP$" or (
        word.tag in _TAGS_OF_LISTED_POSSESSIVES and word.word.lower() in _POSSESSIVES
    )
    if not is_possessive or not is_atom(step.category, "NP") or not is_atom(noun.category, "N"):
        return None
    children = recategorised(determiner, forward(NP, _POSSESSED)), recategorised(noun, _POSSESSED)
    return Step(step.category, children, step.head)
