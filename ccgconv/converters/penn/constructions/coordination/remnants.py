"""Conjuncts that lack their verb, in a tree that does not say which phrase each remnant answers to."""

from __future__ import annotations

from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.verb_phrases import lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, SUBJECTS, VERBS

_REMNANTS = frozenset({"NP", "PP", "ADJP", "ADVP", "S", "SBAR"})


@rule(within={"VP"}, having={"CC"}, followed_by={"NP", "PP"})
def bracket_flat_cluster(node: Node, work: Work) -> None:
    """Phrases after a conjunction that repeat those after the verb are a verbless conjunct.

    (VP gave (NP Kim) (NP tea) and (NP Lee) (NP coffee))
    =>  (VP (VP gave (NP=01 Kim) (NP=02 tea)) and (VP (NP=01 Lee) (NP=02 coffee)))
    """
    verb, conjunction = verb_of(node), node.child("CC")
    if verb is None or conjunction is None or conjunction not in node.after(verb):
        return
    middle = node.children.index(conjunction)
    own = [child for child in node.children[node.children.index(verb) + 1 : middle] if child.is_overt()]
    remnants = [child for child in node.after(conjunction) if child.is_overt()]
    if len(remnants) > 1 and _answer_to(remnants, own):
        _pair(remnants, own, work)
        node.group(middle + 1, node.children.index(remnants[-1]) + 1, "VP")
        node.group(0, node.children.index(own[-1]) + 1, "VP")


def _answer_to(remnants: list[Node], phrases: list[Node]) -> bool:
    """Whether they have the labels of the last of the phrases."""
    labels = [remnant.label for remnant in remnants]
    is_unpaired = not any(part.correlate or part.null for part in (*remnants, *phrases))
    return is_unpaired and _REMNANTS.issuperset(labels) and labels == [part.label for part in phrases[-len(labels) :]]


def _pair(remnants: list[Node], phrases: list[Node], work: Work) -> None:
    for remnant, phrase in zip(remnants, phrases[-len(remnants) :], strict=True):
        remnant.correlate = phrase.correlate = phrase.index or phrase.correlate or work.new_index()


@rule(within={"S"}, having={"CC", ",", ";"}, followed_by={"S"})
def find_gapped_conjuncts(node: Node, work: Work) -> None:
    """A subject and other phrases, conjoined to a clause, are remnants. After a mere comma they must match its own.

    (S (S (NP Kim) (VP had (NP tea))) , (S (NP Lee) (NP coffee)))
    =>  (S (S (NP Kim) (VP had (NP=01 tea))) , (S (NP-SBJ=0 Lee) (NP=01 coffee)))
    """
    conjuncts = [child for child in node.children if child.label == "S" and not child.tags]
    phrase = lowest_verb_phrase(conjuncts[0]) if len(conjuncts) > 1 else None
    if phrase is None:
        return
    own = [child for child in phrase.content() if child.children]
    for conjunct in conjuncts[1:]:
        subject, *remnants = conjunct.content() or [conjunct]
        if not remnants or subject.label != "NP" or conjunct.child("VP", *CLAUSES, *VERBS):
            continue
        if any(part.correlate for part in conjunct.children) or (conjunct.tagged("PRD") and not phrase.tagged("PRD")):
            continue
        is_parallel = _answer_to(remnants, [Node(part.label, []) for part in own])
        if is_parallel:
            _pair(remnants, own, work)
        if is_parallel or (node.child("CC") and work.options.may_lack(SUBJECTS)):
            subject.tag("SBJ").correlate = "0"
