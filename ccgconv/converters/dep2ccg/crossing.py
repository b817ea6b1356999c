"""Finds the arcs that cross, and where each displaced phrase stands."""

from __future__ import annotations

from dataclasses import dataclass

from ccgconv.converters.arcs.crossing import hosts_without_crossing, phrase_bits
from ccgconv.converters.dep2ccg.node import Node


@dataclass(slots=True)
class Layout:
    """The tree as the word order has it, in which no arcs cross."""

    hosts: list[int]
    """For each position, the word whose phrase it joins, or -1 for the root."""
    spans: list[tuple[int, int]]
    """For each position, where its whole phrase starts and ends."""


def layout(nodes: list[Node]) -> Layout:
    """Raise each crossing arc, the shortest first, to the nearest head from which it crosses nothing."""
    hosts = hosts_without_crossing(nodes)
    return Layout(hosts, [((phrase & -phrase).bit_length() - 1, phrase.bit_length()) for phrase in phrase_bits(hosts)])
