"""Finds the arcs that cross, and where each displaced phrase stands."""

from __future__ import annotations

from dataclasses import dataclass

from ccgconv.dep2ccg.node import PUNCTUATION, Node


@dataclass(slots=True)
class Layout:
    """The tree as the word order has it, in which no arcs cross."""

    hosts: list[int]
    """For each position, the word whose phrase it joins, or -1 for the root."""
    spans: list[tuple[int, int]]
    """For each position, where its whole phrase starts and ends."""


def layout(nodes: list[Node]) -> Layout:
    """Raise each crossing arc, the shortest first, to the nearest head from which it crosses nothing."""
    hosts = [node.parent.position if node.parent else -1 for node in nodes]
    while True:
        phrases = _phrases(hosts)
        crossing = [
            position
            for position, host in enumerate(hosts)
            if host >= 0 and (between := _bits(min(position, host), max(position, host))) & phrases[host] != between
        ]
        if not crossing:
            return Layout(hosts, [((phrase & -phrase).bit_length() - 1, phrase.bit_length()) for phrase in phrases])
        # Punctuation that is in the way moves first, since nothing is lost by that.
        moved = min(crossing, key=lambda p: (nodes[p].role != PUNCTUATION, abs(p - hosts[p])))
        hosts[moved] = hosts[hosts[moved]]


def _phrases(hosts: list[int]) -> list[int]:
    """The positions in each word's phrase, as the bits of a number."""
    phrases = [1 << position for position in range(len(hosts))]
    waiting = [0] * (len(hosts) + 1)
    for host in hosts:
        waiting[host] += 1
    done = [position for position in range(len(hosts)) if not waiting[position]]
    for position in done:
        if (host := hosts[position]) >= 0:
            phrases[host] |= phrases[position]
            waiting[host] -= 1
            if not waiting[host]:
                done.append(host)
    return phrases


def _bits(start: int, end: int) -> int:
    return (1 << end) - (1 << start)
