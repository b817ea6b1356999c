"""Predicate-argument dependencies of any derivation, as PARG files have them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.categories.category import Category, Reach
from ccgconv.core.dependencies.cells import Cell
from ccgconv.core.dependencies.full import add_full_links
from ccgconv.core.dependencies.reader import Notes, Reader
from ccgconv.core.dependencies.terms import heads, shorten_chain
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_DEPENDENCIES, allow_deep_trees
from ccgconv.core.links import LINK_KINDS, Links

# A named tuple's own constructor is Python code, and takes three times as long.
_new_tuple = tuple.__new__

_LONG_SENTENCE = 100


class Dependency(NamedTuple):
    """The word at `argument` fills a slot of the word at `functor`. Positions count from 0, slots from 1.

    Among full links, slot 0 has the word that the functor's whole phrase modifies.
    """

    argument: int
    functor: int
    category: Category
    slot: int
    argument_word: str
    functor_word: str
    reach: Reach = Reach.LOCAL


@dataclass(slots=True)
class SentenceDependencies:
    """An entry of a PARG file. `length` counts the sentence's tokens."""

    id: str
    length: int
    dependencies: list[Dependency]


def dependencies(sentence: Sentence, links: Links = "ccgbank") -> SentenceDependencies:
    """The sentence's dependencies, in PARG order. No dependency crosses a step that no rule licenses.

    `links` is "ccgbank" for those that CCGbank has, and "full" to add the ones that it leaves out.
    """
    if links not in LINK_KINDS:
        raise ValueError(f"links is {links!r}, and must be {' or '.join(map(repr, LINK_KINDS))}")
    allow_deep_trees()
    reader = Reader(Notes() if links == "full" else None)
    reader.term(sentence.derivation)
    if reader.notes:
        reader.slots += add_full_links(sentence.derivation, reader.notes)
    words = reader.words
    if len(words) > _LONG_SENTENCE:
        _prepare_long_sentence([cell for _, _, _, cell in reader.slots])
    found = [
        _new_tuple(Dependency, (argument, functor, category, slot, words[argument], words[functor], reach))
        for functor, category, slot, cell in reader.slots
        for argument, reach in heads(cell)
        if argument != functor
    ]
    if reader.has_gapping:  # it can give a link twice, and then the first counts
        found = list({link[:4]: link for link in reversed(found)}.values())
    found.sort()
    return SentenceDependencies(sentence.id, len(words), found)


def _prepare_long_sentence(cells: list[Cell]) -> None:
    """Keeps the time in step with the words. Raises `InputError` if the dependencies themselves are too many."""
    total = 0
    for cell in cells:
        shorten_chain(cell)
        total += len(list(heads(cell)))
        if total > MAX_DEPENDENCIES:
            raise InputError(codes.TOO_LARGE, f"the sentence has more than {MAX_DEPENDENCIES:,} dependencies")
