"""Finds where each phrase of a dependency tree stands when arcs cross."""

from __future__ import annotations

from collections.abc import Sequence
from heapq import heappop, heappush

from ccgconv.converters.arcs.working_tree import PUNCTUATION, WorkingWord
from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_RAISES

NO_HEAD = -1


def hosts_without_crossing(words: Sequence[WorkingWord]) -> list[int]:
    """The position of each word's head, after each crossing arc is raised to the nearest from which it crosses nothing.

    Punctuation moves first, since nothing is lost by that. Then short arcs go before long ones.
    """
    hosts = [word.head.position if word.head else NO_HEAD for word in words]
    phrases = phrase_bits(hosts)
    if all(map(_is_unbroken, phrases)):
        return hosts
    uncrossed: list[list[int]] = [[] for _ in hosts]
    crossing: list[tuple[bool, int, int]] = []

    def sort_out(word: int) -> None:
        host = hosts[word]
        between = (1 << max(word, host)) - (1 << min(word, host))
        if between & phrases[host] == between:
            uncrossed[host].append(word)
        else:
            heappush(crossing, (words[word].role != PUNCTUATION, abs(word - host), word))

    for word, host in enumerate(hosts):
        if host != NO_HEAD:
            sort_out(word)
    raises = 0
    while crossing:
        if (raises := raises + 1) > MAX_RAISES:
            raise InputError(codes.TOO_LARGE, f"the arcs cross so much that over {MAX_RAISES:,} raises do not undo it")
        *_, word = heappop(crossing)
        host = hosts[word]
        hosts[word] = hosts[host]
        # Only the old host's phrase changes, so only its other arcs can start to cross.
        phrases[host] &= ~phrases[word]
        others, uncrossed[host] = uncrossed[host], []
        for other in (word, *others):
            sort_out(other)
    return hosts


def phrase_bits(heads: Sequence[int]) -> list[int]:
    """The positions in each word's phrase, as the bits of a number."""
    phrases = [1 << position for position in range(len(heads))]
    waiting = [0] * (len(heads) + 1)
    for head in heads:
        waiting[head] += 1
    done = [position for position in range(len(heads)) if not waiting[position]]
    for position in done:
        if (head := heads[position]) != NO_HEAD:
            phrases[head] |= phrases[position]
            waiting[head] -= 1
            if not waiting[head]:
                done.append(head)
    return phrases


def _is_unbroken(bits: int) -> bool:
    """Adding the lowest bit carries through a run of ones, and clears them all if there is only one run."""
    return not (bits + (bits & -bits)) & bits
