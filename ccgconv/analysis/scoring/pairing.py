"""Pairs the sentences of a gold bank with those of a test bank: by ID, and failing that by their words."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

_Content = TypeVar("_Content")


@dataclass(slots=True, eq=False)
class Entry(Generic[_Content]):
    """A sentence to pair. PARG names only some of its words, and the others are empty."""

    id: str
    place: str
    """Its file's path inside the bank, which tells two sentences with one ID apart."""
    words: Sequence[str]
    verbs: frozenset[int] | None
    """The positions of the inflected verbs, or None if there are no tags."""
    content: _Content
    is_open_ended: bool = False
    """Whether more words may follow the last that is named, as in C&C's dependencies."""


@dataclass(slots=True)
class Pairing(Generic[_Content]):
    pairs: dict[Entry[_Content], Entry[_Content]] = field(default_factory=dict)
    by_words: int = 0
    retokenised: dict[Entry[_Content], Entry[_Content]] = field(default_factory=dict)
    missing: list[Entry[_Content]] = field(default_factory=list)
    extra: list[Entry[_Content]] = field(default_factory=list)


def pair(gold: Sequence[Entry[_Content]], test: Sequence[Entry[_Content]]) -> Pairing[_Content]:
    found = Pairing[_Content]()
    left = dict.fromkeys(test)

    def match(
        key: Callable[[Entry[_Content]], Hashable], fits: Callable[[Entry[_Content], Entry[_Content]], bool]
    ) -> int:
        candidates = defaultdict(list)
        for entry in left:
            candidates[key(entry)].append(entry)
        before = len(found.pairs)
        for wanted in gold:
            group = candidates[key(wanted)] if wanted not in found.pairs else []
            if partner := next((entry for entry in group if fits(wanted, entry)), None):
                found.pairs[wanted] = partner
                group.remove(partner)
                del left[partner]
        return len(found.pairs) - before

    match(lambda entry: (entry.id, entry.place), same_words)
    match(lambda entry: entry.id, same_words)
    are_lengths_known = not any(entry.is_open_ended for entry in (*gold, *test))
    found.by_words = match(lambda entry: are_lengths_known and len(entry.words), same_words)
    match(lambda entry: entry.id, _same_but_for_verbs)
    found.by_words += match(lambda entry: len(entry.words), _same_but_for_tagged_verbs)
    paired = dict(found.pairs)
    match(lambda entry: entry.id, lambda *_: True)
    found.retokenised = {entry: other for entry, other in found.pairs.items() if entry not in paired}
    found.missing = [entry for entry in gold if entry not in found.pairs]
    found.pairs, found.extra = paired, list(left)
    return found


def _differences(one: Entry[_Content], other: Entry[_Content]) -> list[int]:
    return [at for at, (a, b) in enumerate(zip(one.words, other.words, strict=False)) if a != b and a and b]


def same_words(one: Entry[_Content], other: Entry[_Content]) -> bool:
    pairs = zip(one.words, other.words, strict=False)
    shorter = one if len(one.words) < len(other.words) else other
    can_be_as_long = len(one.words) == len(other.words) or shorter.is_open_ended
    return can_be_as_long and all(a == b or not (a and b) for a, b in pairs)


def _same_but_for_verbs(one: Entry[_Content], other: Entry[_Content]) -> bool:
    """Merging a parser's inflection tokens can spell a verb otherwise. With no tags, most words must agree."""
    if len(one.words) != len(other.words):
        return False
    if one.verbs is None and other.verbs is None:
        return 2 * len(_differences(one, other)) <= len(one.words)
    return {*(one.verbs or ()), *(other.verbs or ())}.issuperset(_differences(one, other))


def _same_but_for_tagged_verbs(one: Entry[_Content], other: Entry[_Content]) -> bool:
    verbs = one.verbs or ()
    pairs = enumerate(zip(one.words, other.words, strict=True))
    return 2 * len(verbs) < len(one.words) and all(a == b or at in verbs or not b for at, (a, b) in pairs)
