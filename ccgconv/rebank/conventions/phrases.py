"""What the rewrites ask of a phrase."""

from __future__ import annotations

import re
from functools import cache

from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, is_atom, is_punctuation, matches
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.limits import MAX_STEPS_TO_HEAD
from ccgconv.core.tables.lookup import WordList, word_class
from ccgconv.rebank.recategorising import UnclearError

_TIMES = WordList("valency.txt", "time nouns") | word_class("months")
_YEAR = re.compile(r"(1[0-9]|20)[0-9][0-9]s?")
_SEPARATOR = re.compile(r"[-\u2013\u2014:;,.]+|-[LR][RCS]B-|[][{}]")


def first_word(node: Derivation) -> Leaf:
    while isinstance(node, Step):
        node = node.children[0]
    return node


def last_word(node: Derivation) -> Leaf:
    while isinstance(node, Step):
        node = node.children[-1]
    return node


def head_word(node: Derivation) -> Leaf:
    """By the head digits. Of a coordination, the first conjunct's. Raises `UnclearError` if it lies too deep."""
    for _ in range(MAX_STEPS_TO_HEAD):
        if isinstance(node, Leaf):
            return node
        node = node.children[-1 if node.head else 0]
    raise UnclearError


def object_of(phrase: Derivation) -> Derivation | None:
    """Of a prepositional phrase, under any modifiers."""
    while isinstance(phrase, Step) and not isinstance(phrase.children[0], Leaf):
        phrase = phrase.children[-1 if phrase.head else 0]
    return phrase.children[-1] if isinstance(phrase, Step) else None


def names_a_time(phrase: Derivation) -> bool:
    """Whether the prepositional phrase is like "in June", "in 1989" or "in the first week"."""
    noun = head_word(object_of(phrase) or phrase).word.lower()
    return noun in _TIMES or bool(_YEAR.fullmatch(noun))


def is_separator(leaf: Leaf) -> bool:
    """A comma, a dash or a bracket, even one that has a functor's category. A quotation mark sets nothing off."""
    if is_punctuation(leaf.category):
        return not is_atom(leaf.category, "LQU", "RQU")
    return bool(_SEPARATOR.fullmatch(leaf.word))


def is_set_off(step: Step) -> bool:
    """Whether punctuation stands between its two children."""
    return is_separator(last_word(step.children[0])) or is_separator(first_word(step.children[1]))


@cache
def _modifies(category: Category, slash: str) -> Category | None:
    if isinstance(category, Functor) and category.slash == slash and not category.marks.conj:
        return category.argument if matches(category.result, category.argument) else None
    return None


def postmodified(step: Step) -> Category | None:
    r"""The X, if the step joins a head and an `X\X`."""
    is_headed_by_first = len(step.children) == 2 and step.head == 0 and not step.category.marks.conj
    return _modifies(step.children[1].category, BACKWARD) if is_headed_by_first else None


def premodified(step: Step) -> Category | None:
    """The X, if the step joins an `X/X` and its head."""
    return _modifies(step.children[0].category, FORWARD) if len(step.children) == 2 and step.head == 1 else None
