"""Finds the derivation of each sentence of a treebank, and the leaf of each of its words."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.analysis.audit.outline import Outline
from ccgconv.core.escapes import letters, spelling


class SourceWords(NamedTuple):
    ids: tuple[str, str]
    """By position, and the `sent_id`."""
    words: Sequence[str]


class Partner(NamedTuple):
    number: int
    """The derivation's place in the bank."""
    leaves: Sequence[int | None]
    """For each word of the source. A dropped word has none, and joined words have the same."""


def partners(source: Sequence[SourceWords], bank: Sequence[Outline]) -> dict[int, Partner]:
    """By place in the source. Sentences are paired by their letters, since IDs shift when a treebank is edited.

    The ID decides between equal sentences, and finds a sentence from which the converter dropped markup.
    """
    by_letters, by_id = defaultdict(list), defaultdict(list)
    for number, derived in enumerate(bank):
        by_letters[letters(word.text for word in derived.words)].append(number)
        for id in {derived.id, derived.source_id} - {""}:
            by_id[id].append(number)
    alike = [by_letters[letters(sentence.words)] for sentence in source]
    named = [[number for id in reversed(sentence.ids) for number in by_id[id]] for sentence in source]
    both = [[number for number in one if number in others] for one, others in zip(named, alike, strict=True)]
    found: dict[int, Partner] = {}
    taken: set[int] = set()
    for candidates in (both, alike, named):
        for place, sentence in enumerate(source):
            for number in () if place in found else candidates[place]:
                if number not in taken and (leaves := _leaves_of(sentence.words, bank[number])):
                    found[place] = Partner(number, leaves)
                    taken.add(number)
                    break
    return found


def _leaves_of(words: Sequence[str], sentence: Outline) -> list[int | None] | None:
    """None unless the words, less some, spell the leaves."""
    spellings, leaves = [spelling(word) for word in words], list[int | None]()
    for position, word in enumerate(sentence.words):
        while not (length := _words_that_spell(spelling(word.text), spellings, len(leaves))):
            if len(leaves) >= len(words):
                return None
            leaves.append(None)
        leaves += [position] * length
    return leaves + [None] * (len(words) - len(leaves))


def _words_that_spell(leaf: str, spellings: Sequence[str], start: int) -> int:
    spelt = ""
    for end in range(start, len(spellings)):
        spelt += spellings[end]
        if spelt == leaf:
            return end + 1 - start
        if not leaf.startswith(spelt):
            break
    return 0
