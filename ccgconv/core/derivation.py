"""CCG derivations."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeVar

from ccgconv.core.attributes import NO_SENTENCE_ATTRIBUTES, NO_WORD_ATTRIBUTES, SentenceAttributes, WordAttributes
from ccgconv.core.auto_header import format_notes, read_notes
from ccgconv.core.categories.category import Category
from ccgconv.core.notes import MadeBy, Note

_UNWRITABLE = re.compile(r"[\s()]")
_BRACKET_NAMES = {"(": "-LRB-", ")": "-RRB-"}
_GOLD = (MadeBy("GOLD"),)

_Note = TypeVar("_Note", bound=Note)


@dataclass(slots=True)
class Leaf:
    """A word with its lexical category."""

    category: Category
    word: str
    tag: str
    original_tag: str
    """The treebank's part-of-speech tag, where `tag` is the corrected one."""
    indexed: str
    """The category with its co-indexation, as the last field of an AUTO leaf spells it."""
    attributes: WordAttributes = field(default=NO_WORD_ATTRIBUTES, compare=False, repr=False)
    """What the word came with. AUTO does not hold it, so it does not count when leaves are compared."""


@dataclass(slots=True)
class Step:
    """A category made from one or two children. `head` is the position of the head child."""

    category: Category
    children: tuple[Derivation, ...]
    head: int = 0


class RevealingStep(Step):
    """The right child modifies, or is a conjunct of, a phrase at the end of the left one. No bank holds such a step."""

    __slots__ = ()


Derivation = Leaf | Step


class _Header:
    """A field that reads and sets a sentence's notes as text."""

    def __get__(self, sentence: Sentence | None, owner: type | None = None) -> str:
        return format_notes(sentence.notes if sentence else _GOLD)  # the class gives the field's default

    def __set__(self, sentence: Sentence, header: str) -> None:
        sentence.notes = read_notes(header)


@dataclass
class Sentence:
    """An entry of a bank: a derivation with its ID."""

    id: str
    derivation: Derivation
    header: _Header = _Header()
    """The notes as text: what follows the ID on the AUTO header line."""
    attributes: SentenceAttributes = field(default=NO_SENTENCE_ATTRIBUTES, compare=False, repr=False)
    notes: tuple[Note, ...] = field(init=False, compare=False, repr=False)

    def note(self, kind: type[_Note]) -> _Note | None:
        """The first note of this kind."""
        return next((note for note in self.notes if isinstance(note, kind)), None)

    def rewritten(self, derivation: Derivation, notes: tuple[Note, ...] | None = None) -> Sentence:
        """The same sentence with another derivation, and perhaps with other notes."""
        sentence = noted_sentence(self.id, derivation, self.notes if notes is None else notes)
        sentence.attributes = self.attributes
        return sentence


def noted_sentence(id: str, derivation: Derivation, notes: tuple[Note, ...]) -> Sentence:
    sentence = Sentence(id, derivation)
    sentence.notes = notes
    return sentence


def nodes(derivation: Derivation) -> Iterator[Derivation]:
    """Every node, parents before their children and from left to right."""
    stack = [derivation]
    while stack:
        node = stack.pop()
        yield node
        if isinstance(node, Step):
            stack += node.children[::-1]


def leaves(derivation: Derivation) -> list[Leaf]:
    found, stack = [], [derivation]
    while stack:
        node = stack.pop()
        if isinstance(node, Leaf):
            found.append(node)
        else:
            stack += node.children
    found.reverse()  # once, which is quicker than for each step
    return found


def with_leaves(node: Derivation, change: Callable[[Leaf], Derivation]) -> Derivation:
    """The derivation with each leaf changed, from left to right. Steps over no change are shared."""
    if isinstance(node, Leaf):
        return change(node)
    old = node.children
    first = with_leaves(old[0], change)
    if len(old) == 1:
        return node if first is old[0] else Step(node.category, (first,), node.head)
    second = with_leaves(old[1], change)
    return node if first is old[0] and second is old[1] else Step(node.category, (first, second), node.head)


@lru_cache(maxsize=10_000)
def as_token(text: str) -> str:
    """The text as one field of a bank: `_` for each space, and names for round brackets."""
    return _UNWRITABLE.sub(lambda found: _BRACKET_NAMES.get(found[0], "_"), text)
