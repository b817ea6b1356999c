"""Right node raising: conjuncts that share a phrase on their right."""

from __future__ import annotations

from ccgconv.core.penn_tags import NOMINALS
from ccgconv.translate.mark import roles_in
from ccgconv.translate.node import COMPLEMENT, FILLER, HEAD, PUNCTUATION, Node
from ccgconv.translate.work import Work


def bind_shared_phrases(work: Work) -> None:
    """A shared complement fills a gap in all that precedes it. A shared modifier or noun needs no gap.

    (VP (VP buys *RNR*-1) and (VP sells *RNR*-1) (NP-1 tea))  =>  (VP (VP/NP (VP buys _) and (VP sells _)) (NP tea))
    """
    indices = [index for index, traces in work.traces.items() if traces[0].null == "*RNR*"]
    for index in indices:
        parents = {child: parent for parent in work.root.walk() for child in parent.children}
        traces = [trace for trace in work.traces[index] if trace in parents]
        filler = next((node for node in reversed(parents) if node.index == index and not node.null), None)
        if not (filler and traces and _lift(filler, traces, parents)):
            continue
        holders = [parents[trace] for trace in traces]
        if all(holder.label in NOMINALS for holder in holders):
            _remove(index, holders, work)
            if filler.label in ("NML", "NP") and not filler.tags:
                _share_noun(parents[filler], filler, holders)
            else:
                _lower(filler, holders[-1], parents)
        elif all(_can_leave_gap(trace, filler, parents) for trace in traces):
            _share_complement(parents[filler], filler, traces)
        else:
            _remove(index, holders, work)
            _lower(filler, holders[-1], parents)


def _lift(filler: Node, traces: list[Node], parents: dict[Node, Node]) -> bool:
    """Move the filler up from the end of the last conjunct, until its parent holds all the traces."""
    while not set(traces) <= set(parents[filler].walk()):
        parent = parents[filler]
        if parent.children[-1] is not filler or len(parent.content()) < 2 or parent not in parents:
            return False
        above = parents[filler] = parents[parent]
        above.children.insert(above.children.index(parent) + 1, parent.children.pop())
    before = parents[filler].children[: parents[filler].children.index(filler)]
    return set(traces) <= {part for sister in before for part in sister.walk()} and any(part.words() for part in before)


def _can_leave_gap(trace: Node, filler: Node, parents: dict[Node, Node]) -> bool:
    """A complement can, unless it is deep in a noun phrase and its filler can modify the coordination instead."""
    holder = above = parents[trace]
    while filler.label != "NP" and above is not parents[filler]:
        if above.label in NOMINALS or above.correlate:
            return False
        above = parents[above]
    return roles_in(holder.label, holder.children)[holder.children.index(trace)] == COMPLEMENT


def _remove(index: str, holders: list[Node], work: Work) -> None:
    traces = work.traces.pop(index)
    for holder in holders:
        holder.children = [child for child in holder.children if child not in traces]


def _lower(filler: Node, holder: Node, parents: dict[Node, Node]) -> None:
    """A modifier of something deep in the conjuncts cannot modify them as a whole. It joins the last."""
    parent = parents[filler]
    before = parent.children[parent.children.index(filler) - 1]
    path = [before]
    while path[-1].children and path[-1] is not holder:
        path.append(path[-1].children[-1])
    if path[-1] is holder and holder.label != before.label:
        parent.children.remove(filler)
        holder.children.append(filler)


def _share_complement(parent: Node, filler: Node, traces: list[Node]) -> None:
    end = parent.children.index(filler)
    start = next(position for position, child in enumerate(parent.children) if traces[0] in child.walk())
    if parent.children[start] is traces[0]:
        start = 0
    conjuncts = parent.group(start, end, parent.label)
    conjuncts.binds, conjuncts.role, filler.role = filler.index, HEAD, FILLER
    if parent.label == "UCP":
        parent.label = "FRAG"
    if start > 0:
        parent.group(start, start + 2, parent.label)
    for trace in traces:
        trace.role, trace.filler = COMPLEMENT, filler


def _share_noun(parent: Node, filler: Node, holders: list[Node]) -> None:
    """(NP (NP the old _) and (NP new _) (NML houses))  =>  (NP the (NML (NML old) and (NML new)) (NML houses))"""
    conjuncts = [child for child in parent.children if child in holders]
    if len(conjuncts) != len(holders) or parent.label not in NOMINALS:
        return
    filler.label = "NML"
    for conjunct in conjuncts:
        conjunct.label = "NML"
    start, end = parent.children.index(conjuncts[0]), parent.children.index(filler)
    while parent.children[end - 1].role == PUNCTUATION:
        end -= 1
    parent.group(start, end, "NML")
    determined = [conjunct for conjunct in conjuncts if conjunct.children[0].label in ("DT", "PRP$")]
    if determined == conjuncts[:1] and len(conjuncts[0].content()) > 1:
        parent.children.insert(start, conjuncts[0].children.pop(0))
