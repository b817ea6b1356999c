"""Formulas, whose sign is their verb."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, VERBS


@rule(within={"S", "VP", "SBAR"}, having={"SYM"})
def read_formula(node: Node, work: Work) -> None:
    """The sign of a relation is the verb of its formula.

    (S n > 2)  =>  (S (NP-SBJ n) (VP (VBZ >) (NP 2)))
    """
    sign = next((child for child in node.children if child.word in words.RELATION_SIGNS), None)
    if sign is None or node.label != "S" or node.child("VP", *VERBS, *CLAUSES):
        return
    position, content = node.children.index(sign), node.content()
    if sign in (content[0], content[-1]):
        return
    end = len(node.children) - 1 if node.children[-1].label == "." else len(node.children)
    sign.label = "VBZ"
    phrase = node.group(position, end, "VP")
    phrase.group(1, len(phrase.children), "NP")
    node.group(0, position, "NP").tag("SBJ")


@rule(within={"S"}, having={"NP"}, followed_by={"NP", "ADJP"}, only_if=lambda labels: len(labels) == 2)
def lift_relation_sign(node: Node, work: Work) -> None:
    """The sign of a relation is no part of the value after it.

    (S (NP n) (NP-PRD > 2))  =>  (S (NP-SBJ n) (VP (VBZ >) (NP 2)))
    """
    subject, value = node.children
    if value.children and value.children[0].label == "QP":
        if value.children[0].children[0].word in words.RELATION_SIGNS:
            value.splice(value.children[0])
    if len(value.children) > 1 and value.children[0].word in words.RELATION_SIGNS:
        subject.tag("SBJ")
        value.children[0].label = "VBZ"
        value.group(1, len(value.children), "NP")
        value.label = "VP"
        value.untag("PRD")
