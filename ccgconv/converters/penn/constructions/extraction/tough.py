"""Tough movement: "easy to read"."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.extraction.gap_sites import place_object_gap
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import head_word
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is


@rule(within={"ADJP"}, having={"S", "SBAR"})
def infer_tough_gap(node: Node, work: Work) -> None:
    """The infinitive after "easy" or "hard" lacks its object.

    (ADJP easy (S (VP to (VP read))))  =>  (ADJP easy (SBAR (WHNP-1 0) (S (VP to (VP read (NP *T*-1))))))
    """
    complement = node.child("SBAR", "S")
    if complement is None or complement.first_word() not in words.INFINITIVE_MARKER:
        return
    if complement.label == "S":
        if not word_is(head_word(node), "tough"):
            return
        complement.label, complement.children = "SBAR", [Node("S", complement.children)]
    index, clause = work.new_index(), complement.child("S")
    if clause and place_object_gap(clause, index, work):
        complement.children.insert(0, trace("WHNP", index, kind="0"))
