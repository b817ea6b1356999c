"""Unary projections, and brackets around one word that its phrase does not need."""

from __future__ import annotations

from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, NOUNS, VERBS

_REPEATABLE = CLAUSES | {"NP", "NML", "VP", "ADJP", "ADVP", "PP", "SBAR", "WHNP"}


@rule(within=_REPEATABLE, having=_REPEATABLE, only_if=lambda labels: len(labels) == 1)
def drop_repeated_layer(node: Node, work: Work) -> None:
    """A phrase with one child of its own label needs only one bracket.

    (NP-SBJ (NP the boat))  =>  (NP-SBJ the boat)
    """
    inner = node.children[0]
    if inner.label != node.label or inner.null:
        return
    if (inner.index and node.index) or (inner.correlate and node.correlate):
        return
    node.children = inner.children
    node.index, node.correlate = node.index or inner.index, node.correlate or inner.correlate
    node.tags |= inner.tags - adverbial_tags() - {"SBJ", "TPC"}


@rule(within=CLAUSES | {"VP", "NP"}, having={"X"})
def dissolve_unknown_word(node: Node, work: Work) -> None:
    """A verb or a noun needs no X around it.

    (VP (X is) (ADJP odd))  =>  (VP is (ADJP odd))
    """
    for child in node.children[:]:
        if child.label == "X" and len(child.children) == 1 and child.children[0].label in VERBS | NOUNS:
            node.splice(child)
