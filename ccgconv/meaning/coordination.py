"""Which connective a conjunction stands for, and when a comma marks an appositive."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ccgconv.core.categories.category import Category, is_atom
from ccgconv.meaning.boxes import Box, Fact, fact, merged
from ccgconv.meaning.connectives import Connective, but_not, coordinated, either, neither
from ccgconv.meaning.lexicon.links import QUANTITY, related
from ccgconv.meaning.lexicon.nouns import is_named, role_of_appositive
from ccgconv.meaning.phrases import Head, Phrase, Term, closed_with_heads
from ccgconv.meaning.words import Word


class Reading(NamedTuple):
    """A phrase's term, with what a coordination that it becomes part of must know."""

    term: Term
    conjunction: Connective | None = None
    """Of a phrase marked `[conj]`, unless it has only a comma."""
    connective: Connective | None = None
    """Of a coordination. A comma before it has the same: "tea, [rice or beans]"."""
    as_list: Callable[[Connective], Term] | None = None
    """Of conjuncts with only commas between them, their term if a conjunction follows: "[tea, rice] or beans"."""
    is_set_off: bool = False
    """Whether a comma comes before the conjunction."""


def connective_of(conjunction: Sequence[Word], conjunct: Category) -> Connective | None:
    """None for a comma."""
    kinds = {kind for word in conjunction for kind in word.kinds}
    if "neither" in kinds:
        return neither
    if "nor" in kinds:  # "did not row nor sail" is negated already
        return but_not if conjunct.target.feature == "dcl" or is_atom(conjunct, "S") else either
    if kinds & {"not", "and-not", "no"}:
        return but_not
    if "or" in kinds:
        return either
    return None if all(word.upos == "PUNCT" for word in conjunction) else merged


def joined(category: Category, first: Reading, second: Reading, conjoins_appositives: bool) -> Reading:
    """`second` is marked `[conj]`. CCGbank conjoins an appositive, which a bank from dependencies never does."""

    def as_list(connective: Connective) -> Term:
        earlier = first.as_list(_between_items(connective)) if first.as_list else first.term
        return coordinated(category, connective, earlier, second.term)

    may_be_appositive = conjoins_appositives and is_atom(category, "NP")
    if second.conjunction:
        if may_be_appositive and _restates_an_amount(first, second):
            return Reading(_with_appositive(first.term, second.term))
        return Reading(as_list(second.conjunction), connective=second.conjunction)
    if later := second.connective:
        if may_be_appositive and _is_name(first.term) and not any(map(is_named, _heads(second.term))):
            return Reading(_with_appositive(first.term, second.term), connective=later)  # "Mira, [skipper and owner]"
        return Reading(as_list(either if later is either else merged), connective=later)
    if not may_be_appositive:
        return Reading(as_list(merged), as_list=as_list)
    starts_no_list = not first.as_list and _is_name(first.term) != _is_name(second.term)  # "[Mira, a pilot] and Ravi"
    return Reading(_with_appositive(first.term, second.term), as_list=None if starts_no_list else as_list)


def _between_items(last: Connective) -> Connective:
    return either if last in (either, neither) else merged


def _with_appositive(first: Phrase, second: Phrase) -> Phrase:
    def relation(head: Head, other: Head) -> Box:
        return fact(role_of_appositive(head, other), head.referent, other.referent)

    return related(first, second, relation, is_before=False)


def _restates_an_amount(first: Reading, second: Reading) -> bool:
    """There is no choice in "ten miles, or 16 kilometres"."""
    if second.conjunction is not either or not second.is_set_off or first.as_list or second.connective:
        return False
    return all(map(_is_amount, _heads(first.term) + _heads(second.term)))


def _is_amount(head: Head) -> bool:
    facts = [one for one in head.box.conditions if isinstance(one, Fact) and one.arguments[:1] == (head.referent,)]
    return any(one.name == QUANTITY or one.name[:1].isdigit() for one in facts)


def _is_name(phrase: Phrase) -> bool:
    return all(map(is_named, _heads(phrase)))


def _heads(phrase: Phrase) -> list[Head]:
    return closed_with_heads(phrase)[1]
