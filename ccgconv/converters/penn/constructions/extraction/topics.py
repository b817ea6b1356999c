"""Phrases that are fronted: topics, predicates and quotations."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.converters.penn.constructions.extraction.gap_sites import place_object_gap
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, FILLER, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import START, rule
from ccgconv.converters.penn.valency import head_of, is_time
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSE_BODIES, CLAUSES, WH_PHRASES


@rule(within=CLAUSE_BODIES)
def bind_fronted_phrase(node: Node, work: Work) -> None:
    """A fronted object is a topic, which takes a clause with a gap. A fronted quotation or predicate is an
    argument that the verb looks for on its left.

    (S (NP-1 tea) , (NP-SBJ she) (VP likes (NP *T*-1)))
    =>  (S (S:head (NP-1:filler tea) (S/1:head , (NP-SBJ she) (VP likes (NP *T*-1)))))
    (S (S-1 prices fell) , (NP-SBJ she) (VP said (S *T*-1)))
    =>  (S (S-1:complement prices fell) , (NP-SBJ she) (VP said (S *T*)))
    """
    if not work.traces:
        return
    for position, child in enumerate(node.children):
        traces = _traces_of_fronted(child, work)
        if not traces:
            continue
        rest = node.children[position + 1 :]
        if not any(part in traces for sister in rest for part in sister.walk()):
            if "TPC" in child.tags:
                work.silence(child.index)  # its trace is inside it: "prices, she said _, fell"
        elif _is_missing_from_a_conjunct(node, traces):
            child.untag("TPC").tag("ADV").role = ADJUNCT
            work.silence(child.index)
            work.fall_back(child, "is the argument of only one conjunct, and is made a modifier")
        elif (
            any(_is_topic(node, child, gap) for gap in traces)
            and work.options.type_changing
            and node.child("VP") in rest
        ):
            _make_topic(node, position)
            return
        else:
            if _is_argument(child, traces[0]):
                child.role = COMPLEMENT
            work.silence(child.index)


def _traces_of_fronted(phrase: Node, work: Work) -> Sequence[Node]:
    if not phrase.index or phrase.null or "SBJ" in phrase.tags or phrase.label in WH_PHRASES:
        return ()
    traces = work.traces.get(phrase.index, ())
    return traces if traces and traces[0].null == "*T*" else ()


def _is_missing_from_a_conjunct(clause: Node, traces: Sequence[Node]) -> bool:
    """ "it froze , she said _ and left"."""
    phrase = clause.child("VP")
    if phrase is None or not phrase.is_coordination() or traces[0].label not in CLAUSES | {"SBAR", "FRAG"}:
        return False
    conjuncts = [child for child in phrase.children if child.label == "VP"]
    return not all(any(part in traces for part in conjunct.walk()) for conjunct in conjuncts)


def _is_topic(clause: Node, filler: Node, gap: Node) -> bool:
    is_object = filler.label == gap.label == "NP" and "SBJ" not in gap.tags and not gap.tags & adverbial_tags()
    return is_object and clause.label == "S" and clause.tagged("SBJ") is not None


def _make_topic(clause: Node, position: int) -> None:
    topic, end = clause.children[position], len(clause.children)
    while clause.children[end - 1].role == PUNCTUATION:
        end -= 1
    clause.group(position + 1, end, clause.label, HEAD).binds = topic.index
    topic.role = FILLER
    clause.group(position, position + 2, clause.label, HEAD)


def _is_argument(filler: Node, gap: Node) -> bool:
    if "PRD" in filler.tags | gap.tags:
        return True
    return not (filler.tags | gap.tags) & (adverbial_tags() | {"SBJ"}) and filler.label not in ("PP", "ADVP")


@rule(within={"S"}, having={START}, followed_by={"NP"})
def restore_topic(node: Node, work: Work) -> None:
    """A noun phrase before the subject is a topic, if a verb lacks its object.

    (S (NP the turnips) , (NP-SBJ we) (VP kept))  =>  (S (NP-1 the turnips) , (NP-SBJ we) (VP kept (NP *T*-1)))
    """
    first = node.children[0]
    if first.label != "NP" or first.tags - {"TPC"} or first.index in work.traces or first.role or node.label != "S":
        return
    subject, phrase = node.tagged("SBJ"), node.child("VP")
    if subject is None or phrase is None or subject.null or first.null or head_of(first).label in ("NNP", "PRP"):
        return
    if is_time(first):
        first.tag("TMP")
    elif place_object_gap(node, index := work.new_index(), work):
        first.index = index
