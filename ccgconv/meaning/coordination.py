"""Which connective a conjunction stands for, and when a comma marks an appositive."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.categories.category import Category, is_atom
from ccgconv.meaning.boxes import Box, fact, merged
from ccgconv.meaning.connectives import Connective, but_not, coordinated, either, neither
from ccgconv.meaning.lexicon.links import related
from ccgconv.meaning.lexicon.nouns import is_named, role_of_appositive
from ccgconv.meaning.phrases import Head, Phrase, Term, closed_with_heads
from ccgconv.meaning.words import Word


def connective_of(conjunction: Sequence[Word], conjunct: Category) -> Connective | None:
    """None for a comma."""
    kinds = {kind for word in conjunction for kind in word.kinds}
    if "neither" in kinds:
        return neither
    if "nor" in kinds:  # "did not row nor sail" is negated already
        return but_not if conjunct.target.feature == "dcl" or is_atom(conjunct, "S") else either
    if kinds & {"not", "and-not"}:
        return but_not
    if "or" in kinds:
        return either
    return None if all(word.upos == "PUNCT" for word in conjunction) else merged


def joined(category: Category, first: Term, second: Term, own: Connective | None, later: Connective | None) -> Term:
    """`own` is the connective before the second conjunct, and `later` that inside it, if it is the rest of a list."""
    if own is None and is_atom(category, "NP") and (later is None or _describes_name(first, second)):
        return related(first, second, _in_apposition, is_before=False)
    return coordinated(category, own or (either if later is either else merged), first, second)


def _in_apposition(head: Head, other: Head) -> Box:
    return fact(role_of_appositive(head, other), head.referent, other.referent)


def _describes_name(first: Phrase, second: Phrase) -> bool:
    """ "Mira Holm, skipper and owner," is one person, and no list of three."""
    return all(map(is_named, _heads(first))) and not any(map(is_named, _heads(second)))


def _heads(phrase: Phrase) -> list[Head]:
    return closed_with_heads(phrase)[1]
