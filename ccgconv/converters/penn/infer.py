"""Works out what null elements and function tags would have said, for the trees that parsers write."""

from __future__ import annotations

from functools import cache

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.clauses.expletives import infer_expletive, infer_impersonal_subject
from ccgconv.converters.penn.constructions.clauses.quotations import infer_reported_clause
from ccgconv.converters.penn.constructions.clauses.subjects import infer_subject
from ccgconv.converters.penn.constructions.coordination.right_node_raising import infer_shared_object
from ccgconv.converters.penn.constructions.extraction.relative_clauses import infer_null_wh_word
from ccgconv.converters.penn.constructions.extraction.tough import infer_tough_gap
from ccgconv.converters.penn.constructions.extraction.wh_movement import place_wh_gap
from ccgconv.converters.penn.constructions.verbs.complements import infer_places_after_adjective, infer_tags_after_verb
from ccgconv.converters.penn.constructions.verbs.copulas import infer_predicate
from ccgconv.converters.penn.constructions.verbs.passives import infer_passive, infer_stranding_in_passive
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.valency import is_time
from ccgconv.converters.penn.verb_phrases import verb_of
from ccgconv.converters.penn.work import Options, Work
from ccgconv.core.penn_tags import ADVERBIALS, PLACES, PREDICATES, SUBJECTS


def infer(work: Work) -> None:
    options = work.options
    if not (options.infer_traces or options.infer_function_tags or options.infer_tag_kinds):
        return
    phrases, labels = work.root.phrases(), phrases_to_tag(options)
    for node in phrases:
        if node.label in labels:
            infer_function_tags(node, options)
    if options.infer_traces:
        for node in reversed(phrases):  # inner clauses claim their gaps first
            infer_null_elements(node, work)


def infer_function_tags(node: Node, options: Options) -> None:
    """Tag the children of one phrase with the kinds that the tree lacks.

    A parser that writes no traces also leaves out a subject or a predicate here and there, so those are always added.
    """
    is_careless = options.infer_traces
    if node.label in ("S", "SINV", "SQ"):
        if is_careless or options.infers(SUBJECTS):
            infer_subject(node)
    elif node.label == "VP" and (verb := verb_of(node)):
        if is_careless or options.infers(PREDICATES):
            infer_predicate(node, verb)
        infer_tags_after_verb(node, verb, options)
    elif node.label == "ADJP" and options.infers(PLACES):
        infer_places_after_adjective(node)
    elif node.label == "PP" and options.infers(SUBJECTS):
        for child in node.children:
            if child.label == "SBAR" and child.first_word() in words.FREE_RELATIVES:
                child.tag("NOM")
    elif node.label == "NP" and options.infers(ADVERBIALS):
        if len(node.children) == 2 and is_time(node.children[1]):
            node.children[1].tag("TMP")


@cache
def phrases_to_tag(options: Options) -> frozenset[str]:
    """The labels of the phrases in which `infer_function_tags` has anything to do."""
    labels = {"VP"}
    for kind, more in ((SUBJECTS, ("S", "SINV", "SQ", "PP")), (PLACES, ("ADJP",)), (ADVERBIALS, ("NP",))):
        if options.infer_traces or options.infers(kind):
            labels.update(more)
    return frozenset(labels)


def infer_null_elements(node: Node, work: Work) -> None:
    for inference in _INFERENCES.get(node.label, ()):
        inference(node, work)


_INFERENCES = {
    "SBAR": (place_wh_gap,),
    "SBARQ": (place_wh_gap,),
    "NP": (infer_null_wh_word,),
    "ADJP": (infer_tough_gap,),
    "PRN": (infer_reported_clause,),
    "S": (infer_expletive, infer_impersonal_subject),
    "VP": (infer_passive, infer_stranding_in_passive, infer_shared_object),
    "PP": (infer_shared_object,),
}
