"""Reported speech that stands before its verb of saying, or around it."""

from __future__ import annotations

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import COMPLEMENT, Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import verb_is
from ccgconv.converters.penn.verb_phrases import lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES


@rule(within={"S", "SINV"}, having={"CC", ";"}, followed_by=CLAUSES | {"VP", "ADVP"})
def lower_quotation(node: Node, work: Work) -> None:
    """A fronted quotation belongs to the conjunct that has its trace.

    (S (S-TPC-1 it died) , (S (NP-SBJ Tova) (VP said (S *T*-1))) and (S (NP-SBJ Bo) (VP left)))
    =>  (S (S (S-TPC-1 it died) , (NP-SBJ Tova) (VP said (S *T*-1))) and (S (NP-SBJ Bo) (VP left)))
    """
    topic = node.tagged("TPC")
    traces = work.traces.get(topic.index, []) if topic else []
    if topic is None or node.child("VP"):
        return
    conjuncts = [child for child in node.after(topic) if child.label in CLAUSES and not child.null]
    has_trace = [any(part in traces for part in conjunct.walk()) for conjunct in conjuncts]
    if len(conjuncts) > 1 and has_trace[0] and not any(has_trace[1:]):
        start, end = node.children.index(topic), node.children.index(conjuncts[0])
        conjuncts[0].children[:0] = node.children[start:end]
        del node.children[start:end]


@rule(within={"SINV"}, having=CLAUSES)
def mark_inverted_quotation(node: Node, work: Work) -> None:
    """The verb takes its subject and then the clause.

    (SINV (VP Says) (NP-SBJ Kim) : (S-ICH prices fell))  =>  (SINV (VP Says) (NP-SBJ Kim) : (S:complement prices fell))
    """
    if node.label == "SINV" and node.children[0].label == "VP" and len(node.children[0].children) == 1:
        for child in node.children[2:]:
            if child.label in CLAUSES and not child.tags - {notes.DISPLACED}:
                child.untag(notes.DISPLACED).role = COMPLEMENT


@rule(within={"PRN"}, having={"S", "SINV"})
def infer_reported_clause(node: Node, work: Work) -> None:
    """A verb of saying in a parenthetical lacks the clause around it.

    (PRN , (S (NP-SBJ she) (VP said)) ,)  =>  (PRN , (S (NP-SBJ she) (VP said (S *T*-1))) ,)
    """
    clause = node.child("S", "SINV")
    phrase = lowest_verb_phrase(clause) if clause else None
    if clause and phrase and clause.tagged("SBJ") and not phrase.child("S", "SBAR"):
        verb = verb_of(phrase)
        is_bare = len(phrase.children) == 1 and not verb_is(verb, "copulas") and not verb_is(verb, "intransitive")
        if is_bare or verb_is(verb, "saying"):
            phrase.children.append(work.add_trace(trace("S", work.new_index())))
