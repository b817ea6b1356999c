"""Right node raising: conjuncts that share a phrase on their right."""

from __future__ import annotations

from ccgconv.converters.penn.constructions.coordination.sharing import Sharing, shared_indices
from ccgconv.converters.penn.constructions.extraction.gap_sites import place_object_gap
from ccgconv.converters.penn.constructions.nouns.parts import as_nominal, is_bare, is_specified, lift_determiner
from ccgconv.converters.penn.node import COMPLEMENT, FILLER, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import SENTENCES, rule
from ccgconv.converters.penn.steps.mark import roles_in
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import NOMINALS


@rule(within=SENTENCES)
def bind_shared_phrases(root: Node, work: Work) -> None:
    """A shared complement fills a gap in all that precedes it. A shared modifier needs no gap.

    (VP (VP buys (NP *RNR*-1)) and (VP sells (NP *RNR*-1)) (NP-1 tea))
    =>  (VP (VP/1:head (VP buys (NP:complement *RNR*-1)) and (VP sells (NP:complement *RNR*-1))) (NP-1:filler tea))
    """
    for index in shared_indices(work):
        sharing = Sharing(index, work)
        filler, parents = sharing.filler, sharing.parents
        if filler is None or not sharing.lift_filler():
            if all(trace.label == "VP" for trace in sharing.traces):
                sharing.remove_traces()  # "boats that carry coal and barges which do not _": an ellipsis
        elif all(_can_leave_gap(trace, filler, parents) for trace in sharing.traces):
            _share_complement(parents[filler], filler, sharing.traces)
        else:
            sharing.remove_traces()
            conjunct = parents[filler].children[parents[filler].children.index(filler) - 1]
            # A modifier of something deep in the conjuncts cannot modify them as a whole. It joins the last.
            if conjunct.label != sharing.holders[-1].label:
                sharing.lower_filler()


def _can_leave_gap(trace: Node, filler: Node, parents: dict[Node, Node]) -> bool:
    """A complement can, unless it is deep in a noun phrase and its filler can modify the coordination instead."""
    holder = above = parents[trace]
    if holder.label in NOMINALS:
        return False
    while filler.label != "NP" and above is not parents[filler]:
        if above.label in NOMINALS or above.correlate:
            return False
        above = parents[above]
    return roles_in(holder.label, holder.children)[holder.children.index(trace)] == COMPLEMENT


def _share_complement(parent: Node, filler: Node, traces: list[Node]) -> None:
    end = parent.children.index(filler)
    start = next(position for position, child in enumerate(parent.children) if child.contains(traces[0]))
    if parent.children[start] is traces[0]:
        start = 0
    sharers = [child for child in parent.children[start:end] if child.role != PUNCTUATION]
    if start > 0 and len(sharers) == 1 and sharers[0].label != parent.label:
        # (VP is (ADJP like _ or better than _) (NP tea)): the filler completes that phrase, and not the verb's.
        parent, start, end = parent.wrap(start, end + 1, sharers[0]), 0, end - start
        sharers[0].untag("PRD", "CLR")
    conjuncts = parent.group(start, end, parent.label)
    conjuncts.binds, conjuncts.role, filler.role = filler.index, HEAD, FILLER
    if parent.label == "UCP":
        parent.label = "FRAG"
    if start > 0:
        parent.group(start, start + 2, parent.label)
    for trace in traces:
        trace.role, trace.filler = COMPLEMENT, filler


@rule(within=SENTENCES)
def share_nouns(root: Node, work: Work) -> None:
    """The conjuncts become modifiers of the noun. If they are deeper than its sisters, it joins the last of them.

    (NP (NP the old (NML *RNR*-1)) and (NP new (NML *RNR*-1)) (NML-1 houses))
    =>  (NP the (NML (NML old) and (NML new)) (NML-1 houses))
    (PP (PP from (NP 2 (NML *RNR*-1))) (PP to (NP 5 (NML *RNR*-1))) (NML-1 metres))
    =>  (PP (PP from (NP 2)) (PP to (NP 5 (NML-1 metres))))
    """
    for index in shared_indices(work):
        sharing = Sharing(index, work)
        filler, holders = sharing.filler, sharing.holders
        if filler is None or filler.label not in ("NML", "NP") or filler.tags:
            continue
        if not all(holder.label in NOMINALS for holder in holders) or not sharing.lift_filler():
            continue
        sharing.remove_traces()
        parent = sharing.parents[filler]
        if parent.label in NOMINALS and all(holder in parent.children for holder in holders):
            _make_modifiers(parent, filler, holders)
        elif sharing.lower_filler():
            _make_head(filler)


def _make_modifiers(parent: Node, filler: Node, conjuncts: list[Node]) -> None:
    start, end = parent.children.index(conjuncts[0]), parent.children.index(filler)
    while parent.children[end - 1].role == PUNCTUATION:
        end -= 1
    modifier = parent.group(start, end, "NP")
    if not any(map(is_specified, conjuncts[1:])):
        lift_determiner(parent, modifier)
    for conjunct in conjuncts:
        as_nominal(conjunct)
    as_nominal(modifier)
    as_nominal(filler)


def _make_head(filler: Node) -> None:
    if is_bare(filler):
        as_nominal(filler)


@rule(within={"VP", "PP"}, having={"NP"})
def infer_shared_object(node: Node, work: Work) -> None:
    """An object after the last conjunct belongs to them all.

    (VP (VP buys) and (VP sells) (NP tea))  =>  (VP (VP buys (NP *RNR*-1)) and (VP sells (NP *RNR*-1)) (NP-1 tea))
    """
    content = node.content()
    conjuncts, shared = [child for child in content if child.label == node.label], content[-1]
    if len(conjuncts) > 1 and shared.label == "NP" and not shared.tags and content[-2] is conjuncts[-1]:
        shared.index = work.new_index()
        for conjunct in conjuncts:
            place_object_gap(conjunct, shared.index, work, is_certain=True, kind="*RNR*")
