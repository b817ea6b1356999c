"""A sentence that has been read: its words, with the cells through which their arguments reach them.

A rule adds a link by feeding one cell from another. The link then passes through "to", auxiliaries and conjuncts by
itself, as CCGbank's own links do.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ccgconv.core.categories.case import without_case
from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP,
    Category,
    N,
    Reach,
    bare,
    is_atom,
    is_predicate,
    spine,
)
from ccgconv.core.dependencies.cells import Cell, LongRange, Term
from ccgconv.core.dependencies.reader import Notes
from ccgconv.core.dependencies.terms import ARGUMENT, HEAD, heads
from ccgconv.core.derivation import Derivation, Leaf, leaves
from ccgconv.core.penn_tags import NOUNS
from ccgconv.core.spelling import base_forms
from ccgconv.core.tables.lookup import WordList, word_class, word_list

_AUXILIARIES = word_class("be", "have", "do", "get")
# The converters need these lists too, so they are not in links.txt.
_SHARED_LISTS = {
    **{kind: WordList("valency.txt", kind) for kind in ("copulas", "impersonal", "takes time")},
    "evaluative adjectives": WordList("valency.txt", "tough") | WordList("links.txt", "evaluative adjectives"),
    **{kind: word_class(kind) for kind in ("expletive", "ordinals", "relative pronouns")},
}


def is_listed(word: str, kind: str) -> bool:
    """Whether the word, in any of its forms, is in this section of `grammars/links.txt`."""
    listed = _SHARED_LISTS.get(kind) or word_list("links.txt", kind)
    return listed.has_any(base_forms(word.lower()), word)


class Argument(NamedTuple):
    category: Category
    slash: str
    term: Term

    @property
    def cell(self) -> Cell:
        """The heads of what fills it."""
        return self.term[HEAD]

    @property
    def form(self) -> str:
        """The feature of its clause: `to` for an infinitive, `ng` for a gerund."""
        return self.category.target.feature

    @property
    def gap(self) -> Cell:
        """What it is given for the last thing that it lacks: the subject of `S\\NP`, or the object of `S/NP`."""
        missing = self.term[ARGUMENT]
        assert missing
        return missing[HEAD]


class LinkedWord:
    """A functor, with its arguments from the innermost out."""

    __slots__ = ("arguments", "category", "leaf", "position")

    def __init__(self, position: int, leaf: Leaf, whole: Category, term: Term) -> None:
        self.position, self.leaf, self.category = position, leaf, without_case(bare(whole))
        self.arguments: list[Argument] = []
        for functor in reversed(spine(without_case(bare(leaf.category)))):
            _, result, argument = term
            assert result and argument
            self.arguments.insert(0, Argument(functor.argument, functor.slash, argument))
            term = result

    @property
    def feature(self) -> str:
        return self.category.target.feature

    def is_a(self, kind: str) -> bool:
        return is_listed(self.leaf.word, kind)

    def subject(self) -> Argument | None:
        """Of a verb or an adjective. An expletive is none."""
        if self.category.target.name != "S" or not self.feature:
            return None
        nouns = [argument for argument in self.arguments if is_atom(argument.category, "NP")]
        subject = next((noun for noun in nouns if noun.slash == BACKWARD), nouns[-1] if nouns else None)
        return subject if subject and subject.category is NP else None

    def object(self) -> Argument | None:
        """The noun phrase that it takes first, after any inverted subject."""
        subject = self.subject()
        nouns = [
            noun for noun in self.arguments if noun.category is NP and noun.slash == FORWARD and noun is not subject
        ]
        return nouns[-1] if nouns else None

    def modified(self) -> Argument | None:
        """What it modifies, once it has its complements."""
        functors = spine(self.category)
        depth = max((at for at, functor in enumerate(functors) if functor.is_modifier), default=None)
        return None if depth is None or depth >= len(self.arguments) else self.arguments[depth]

    def predicates(self) -> list[Argument]:
        """The verb phrases and adjective phrases that it takes."""
        return [argument for argument in self.arguments if is_predicate(argument.category) and argument.form]


class Network:
    def __init__(self, derivation: Derivation, notes: Notes) -> None:
        self.derivation, self.notes = derivation, notes

    @cached_property
    def leaves(self) -> list[Leaf]:
        return leaves(self.derivation)

    @cached_property
    def _entries(self) -> dict[int, tuple[int, Leaf, Category, Term]]:
        return {entry[0]: entry for entry in reversed(self.notes.words)}

    def words_in(self, cell: Cell) -> list[LinkedWord]:
        """The functors that head what is in the cell."""
        return [LinkedWord(*self._entries[position]) for position, _ in heads(cell) if position in self._entries]

    def leaves_in(self, cell: Cell) -> list[Leaf]:
        return [self.leaves[position] for position, _ in heads(cell)]

    def is_headed_by(self, argument: Argument, kind: str) -> bool:
        return any(is_listed(leaf.word, kind) for leaf in self.leaves_in(argument.cell))

    def main_verbs_in(self, cell: Cell) -> list[LinkedWord]:
        return [main for verb in self.words_in(cell) for main in self.main_verbs(verb)]

    def governors(self, word: LinkedWord, category: Category) -> Iterator[LinkedWord]:
        """The words that take this word's phrase as an argument of this category."""
        for entry in self.notes.words:
            if any(functor.argument is category for functor in spine(bare(entry[1].category))):
                governor = LinkedWord(*entry)
                filled = [argument.cell for argument in governor.arguments if argument.category is category]
                if any(position == word.position for cell in filled for position, _ in heads(cell)):
                    yield governor

    def main_verbs(self, verb: LinkedWord) -> list[LinkedWord]:
        """The verb itself, or the verbs that it is an auxiliary of."""
        is_auxiliary = verb.leaf.tag in ("MD", "TO") or verb.leaf.word.lower() in _AUXILIARIES
        predicates = verb.predicates()
        if not is_auxiliary or len(predicates) != 1 or verb.object():
            return [verb]
        later = [lower for lower in self.words_in(predicates[0].cell) if lower.position > verb.position]
        return [main for lower in later for main in self.main_verbs(lower)] or [verb]

    def nouns_in(self, cell: Cell) -> Cell:
        """The nouns that head it. Where a noun phrase is a modifier its determiner heads it, so look past that."""
        nouns: Cell = []
        for position, _ in heads(cell):
            tag = self.leaves[position].tag
            if tag in NOUNS or tag in ("PRP", "CD") or (tag == "DT" and position not in self._entries):
                nouns.append(position)
            elif (
                position in self._entries and (last := LinkedWord(*self._entries[position]).arguments[-1]).category is N
            ):
                nouns.append(last.cell)
            elif tag == "DT":
                nouns.append(position)
        return nouns


def link(gap: Cell, source: Cell, reach: Reach = Reach.BOUNDED) -> None:
    gap.append(LongRange(reach, source))


def unlink(gap: Cell) -> None:
    """Take back a long-range link that CCGbank's co-indexation has made."""
    gap[:] = [source for source in gap if not isinstance(source, LongRange)]
