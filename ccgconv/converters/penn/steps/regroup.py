"""Regroups coordinations with verbless conjuncts: as argument clusters where it can, and else as gapping."""

from __future__ import annotations

from ccgconv.converters.explained import explained
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import ADJUNCT, CLUSTER, COMPLEMENT, CONJUNCT, CONJUNCTION, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.steps.mark import roles_in
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, VERBS


def is_verbless(node: Node) -> bool:
    """A verb phrase or a clause whose verb is left out."""
    if node.label not in ("VP", "S", "SINV", "SQ") or node.null:
        return False
    for child in node.children:
        if child.label in VERBS:
            return False
        is_part = child.label == "VP" or (child.role == HEAD and child.label in CLAUSES)
        if is_part and not child.correlate and not is_verbless(child):
            return False
    return node.label == "VP" or any(part.correlate for part in _remnants(node)) or bool(node.child("VP"))


def regroup_clusters(work: Work) -> None:
    for node in work.verbless_coordinations:
        conjuncts = [child for child in node.children if child.role != CONJUNCTION]
        verbless = [conjunct for conjunct in conjuncts[1:] if is_verbless(conjunct)]
        if not verbless or is_verbless(conjuncts[0]) or conjuncts[0].null:
            continue
        correlates = {part.index or part.correlate: (parent, part) for parent, part in _parts(conjuncts[0])}
        for conjunct in verbless:
            _make_cluster(conjunct, correlates)
        work.clusters += verbless
        if len(verbless) < len(conjuncts) - 1 or not _as_argument_clusters(node, verbless, work):
            _as_gapping(node)


def _parts(clause: Node) -> list[tuple[Node, Node]]:
    return [(parent, child) for parent in clause.walk() for child in parent.children if child.index or child.correlate]


def _remnants(node: Node) -> list[Node]:
    remnants = []
    for child in node.children:
        is_shell = child.label == "VP" and not child.correlate and not child.is_coordination() and is_verbless(child)
        remnants += _remnants(child) if is_shell or (child.role == HEAD and child.label == "S") else [child]
    return remnants


def _make_cluster(conjunct: Node, correlates: dict[str, tuple[Node, Node]]) -> None:
    """Flatten the conjunct, and give each remnant the role that its correlate has."""
    members: list[Node] = []
    punctuation: list[Node] = []
    for remnant in _remnants(conjunct):
        if remnant.role == PUNCTUATION:
            punctuation.append(remnant)
        elif not remnant.null:
            member = _member(remnant, correlates, has_subject=any("SBJ" in other.tags for other in members))
            members.append(_with_punctuation(member, punctuation, []))
            punctuation = []
    members[-1] = _with_punctuation(members[-1], [], punctuation)
    conjunct.label, conjunct.children = "CLUSTER", members


def _member(remnant: Node, correlates: dict[str, tuple[Node, Node]], has_subject: bool) -> Node:
    parent, correlate = correlates.get(remnant.correlate or "none", (None, remnant))
    remnant.tags |= correlate.tags
    if has_subject:
        remnant.untag("SBJ")
    if parent and parent.label == "VP" and correlate.label == remnant.label:
        role = roles_in("VP", parent.children)[parent.children.index(correlate)]
    else:
        role = roles_in("VP", [Node("VB", []), remnant.playing("")])[1]
    return remnant.playing(COMPLEMENT if role == COMPLEMENT or "SBJ" in remnant.tags else ADJUNCT)


def _with_punctuation(member: Node, before: list[Node], after: list[Node]) -> Node:
    if not before and not after:
        return member
    outer = Node(member.label if member.children else "X", [*before, member, *after], member.role, member.tags)
    member.role = HEAD
    return outer


@explained
def _as_argument_clusters(node: Node, clusters: list[Node], work: Work) -> bool:
    """Move the verb out of the first conjunct, if what follows it matches the clusters.

    (VP (VP gave Kim tea) and (VP Lee coffee))  =>  (VP gave (CLUSTER (CLUSTER Kim tea) and (CLUSTER Lee coffee)))
    """
    first = lowest = node.children[0]
    while lowest.label == "VP" and (last := lowest.children[-1]).label == "VP" and not (last.correlate or last.null):
        lowest = last
    if first.label != "VP" or lowest.is_coordination() or first.is_coordination():
        return False
    roles = roles_in("VP", lowest.children)
    parts = [(part, role) for part, role in zip(lowest.children, roles, strict=True) if not part.null]
    size = len(clusters[0].children)
    kept, moved = parts[:-size], parts[-size:]
    if HEAD not in [role for _, role in kept] or any(role not in (COMPLEMENT, ADJUNCT) for _, role in moved):
        return False
    wanted = [part.label for part, role in moved if role == COMPLEMENT]
    for cluster in clusters:
        if cluster.tagged("SBJ") or [part.label for part in cluster.children if part.role == COMPLEMENT] != wanted:
            return False
    if any(below.null for part, _ in moved for below in part.walk()):
        return False
    own = Node("CLUSTER", [part.playing(role) for part, role in moved], HEAD)
    work.clusters.append(own)
    rest = [part for part in lowest.children if part not in own.children]
    lowest.children = [*rest, Node("CLUSTERS", [own, *node.children[1:]], CLUSTER)]
    node.children = first.children
    return True


@explained
def _as_gapping(node: Node) -> None:
    """Join each verbless conjunct to the conjunct before it.

    (S (S Kim ordered tea) and (S Lee coffee))  =>  (S (S Kim ordered tea) and (CLUSTER-GAPPED Lee coffee))
    """
    children: list[Node] = []
    for child in node.children:
        children.append(child)
        if child.label == "CLUSTER":
            child.tag(notes.GAPPED)
            start = max(position for position, other in enumerate(children[:-1]) if other.role != CONJUNCTION)
            full = children[start]
            children[start:] = [Node(full.label, children[start:], full.role)]
            full.role, child.role = HEAD, CONJUNCT
    node.children = children
