"""What a co-indexed category says of a word's arguments: which it modifies, and what fills the gaps of the others."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from ccgconv.core.categories.category import BACKWARD, Atom, Category, bare, is_atom, spine
from ccgconv.meaning.phrases import NOTHING, Head, Phrase, Term, argument_categories, blank, completed, lifted

_EXPLETIVES = ("thr", "expl")
_CLAUSAL_SUBJECTS = ("em", "qem", "bem", "for", "to", "ng")

Known = Mapping[int | None, Head]
"""The heads that are bound so far, by their index. None is the index of the word itself."""


class Slot(NamedTuple):
    at: int
    """Among the arguments, in the order in which they are taken."""
    category: Category
    """Without indices."""
    indexed: Category
    is_before: bool

    @property
    def head_index(self) -> int | None:
        return self.indexed.target.marks.head

    @property
    def feature(self) -> str:
        return self.category.target.feature

    @property
    def is_clause(self) -> bool:
        """A clause, or a predicate."""
        return self.category.target.name == "S" and not self.category.is_modifier

    @property
    def is_nominal(self) -> bool:
        """A noun, a noun phrase, a prepositional phrase, or any other atom but a clause."""
        return isinstance(self.category, Atom) and not self.is_clause

    @property
    def is_noun_phrase(self) -> bool:
        return is_atom(self.category, "NP", "N")

    @property
    def is_expletive(self) -> bool:
        return self.is_noun_phrase and self.feature in _EXPLETIVES

    @property
    def gaps(self) -> list[Category]:
        return argument_categories(self.indexed)


class Frame(NamedTuple):
    target: Atom
    complements: Sequence[Slot]
    """The word's own arguments, from left to right."""
    modified: Slot | None
    """The argument whose head it passes on."""
    passed: Sequence[Slot]
    """Those that it takes for the modified phrase, as an adverb takes the verb's subject."""
    subject: Slot | None


@cache
def frame_of(indexed: Category) -> Frame:
    functors = reversed(spine(indexed))
    slots = [Slot(at, bare(f.argument), f.argument, f.slash == BACKWARD) for at, f in enumerate(functors)]
    head = indexed.target.marks.head
    modified = next((slot for slot in slots if head is not None and slot.head_index == head), None)
    if modified and (modified.category.target.name == "PP") != (indexed.target.name == "PP"):
        modified = None  # CCGrebank's "two of the boats" has the head "boats", but means what CCGbank's does
    later = slots[modified.at + 1 :] if modified else []
    passed = later[max(len(later) - len(modified.gaps), 0) :] if modified else []
    own = [slot for slot in slots if slot is not modified and slot not in passed]
    in_order = [*(slot for slot in reversed(own) if slot.is_before), *(slot for slot in own if not slot.is_before)]
    subject = _subject(own) if indexed.target.name == "S" and not modified else None
    return Frame(indexed.target, in_order, modified, passed, subject)


def _subject(slots: Sequence[Slot]) -> Slot | None:
    """The innermost slot, but for a verb that comes first: that takes its subject first."""
    noun_phrases = [slot for slot in slots if slot.is_noun_phrase]
    if not slots:
        return None
    innermost = slots[-1]
    if innermost.is_noun_phrase and any(slot.is_before for slot in noun_phrases):
        return innermost
    if innermost.is_before and innermost.feature in _CLAUSAL_SUBJECTS and not any(s.is_before for s in noun_phrases):
        return innermost
    return next(iter(noun_phrases), None)


def filled(slot: Slot, term: Term, known: Known, subject: Phrase = NOTHING) -> Phrase:
    """The argument with each gap filled by what is co-indexed with it. A subject with no such link is `subject`."""
    gaps = slot.gaps
    has_link = any(gap.marks.head in known for gap in gaps[:-1])  # the subject of "easy to row" does not row

    def filler(at: int, gap: Category) -> Term:
        if not isinstance(gap, Atom):
            return blank(bare(gap))
        if head := known.get(gap.marks.head):
            return lifted(head._replace(case="", marker=None))
        return subject if at == len(gaps) - 1 and gap.name == "NP" and not has_link else NOTHING

    return completed(term, [filler(at, gap) for at, gap in enumerate(gaps)])
