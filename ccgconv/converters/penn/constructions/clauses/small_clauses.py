"""Clauses with no tense, whose governor takes their subject and their predicate."""

from __future__ import annotations

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.verbs.copulas import tag_predicate
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.verb_phrases import main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, FINITE_VERBS, VERBS

_PREDICATES = ("VP", "ADJP", "NP", "PP", "ADVP", "UCP", "SBAR", "S")


@rule(within={"VP", "PP"}, having={"S", "SINV"})
def flatten_small_clause(node: Node, work: Work) -> None:
    """The governor takes the subject of a clause with no tense as its object, and then the predicate.

    (VP made (S (NP-SBJ them) (ADJP-PRD happy)))  =>  (VP made (NP:complement them) (ADJP-PRD:complement happy))
    """
    if node.is_coordination() or not node.child("S", "SINV"):
        return
    has_governor = False
    for clause in node.children:
        has_governor = has_governor or clause.label in VERBS or clause.label == "IN"
        if clause.label in ("S", "SINV") and has_governor and not clause.role and _is_small(clause, node.label):
            flatten_into(node, clause)
            return


def _is_small(clause: Node, parent: str) -> bool:
    is_adjunct = parent == "VP" and clause.tags & adverbial_tags() and "CLR" not in clause.tags
    if is_adjunct or clause.tags & {notes.EXTRAPOSED, "TTL"} or clause.binds or clause.is_coordination() or clause.null:
        return False
    verbs = main_verbs(clause)
    if verbs:
        return verbs[0].label not in FINITE_VERBS and clause.tagged("SBJ") is not None
    return clause.tagged("PRD") is not None or not any(
        child.label in CLAUSES and not child.tags for child in clause.children
    )


def flatten_into(node: Node, clause: Node) -> None:
    """Make the clause's subject and predicate complements in `node`."""
    subject = clause.tagged("SBJ")
    others = [child for child in clause.children if child is not subject and child.role != PUNCTUATION]
    predicate = clause.child("VP") or clause.tagged("PRD")
    predicate = predicate or next((child for child in others if child.label in _PREDICATES), None)
    for child in others:
        if child.label not in VERBS:
            is_complement = child is predicate or notes.EXTRAPOSED in child.tags
            child.role = COMPLEMENT if is_complement else child.role or ADJUNCT
    if subject:
        subject.untag("SBJ").role = COMPLEMENT
        if subject.label != "NP" and not subject.null and subject is not clause.content()[-1]:
            clause.children[clause.children.index(subject)] = Node("NP", [subject.playing(HEAD)], COMPLEMENT)
    for child in clause.children:
        if child.label in VERBS and child.word and any(other.label in VERBS for other in node.children):
            child.role = ADJUNCT
    node.splice(clause)


def tag_small_clause(content: list[Node]) -> None:
    if any(child.label in CLAUSES or child.tags for child in content):
        return
    if len(content) > 1 and content[0].label == "NP":
        content[0].tag("SBJ")
        content = content[1:]
    tag_predicate(content)
