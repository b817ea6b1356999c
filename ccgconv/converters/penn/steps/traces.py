"""Passes each trace up the binary tree, as a gap, until it reaches the node that binds it."""

from __future__ import annotations

from ccgconv.converters.explained import explained
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, CONJUNCT, HEAD, PUNCTUATION, Node, trace
from ccgconv.converters.penn.work import Work
from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError
from ccgconv.core.penn_tags import CLAUSES, CONJUNCTIONS


def pass_traces_up(work: Work) -> None:
    """Set `gaps` on every node, from the innermost argument out."""
    if work.traces:
        _pass_up(work.root, (), work)


def _pass_up(node: Node, binders: tuple[str, ...], work: Work) -> None:
    """`binders` are the indices that are bound at or above this node, from the top down."""
    if node.binds:
        binders = (*binders, node.binds)
    has_gaps = False
    for child in node.children:
        if child.children:
            _pass_up(child, binders, work)
        elif child.null:
            if child.index not in binders:
                work.warn(codes.UNBOUND_TRACE, f"a {child.label} trace has no filler above it, and is left out")
                node.children = [sister for sister in node.children if sister is not child]
                continue
            child.gaps = (child,)
        if child.gaps:
            has_gaps = True
    if has_gaps:
        node.gaps = _joined_gaps(node, binders, work)
        bound = node.bound_gaps()
        if node.gaps[: len(bound)] != bound:
            raise _failure(codes.CROSSING_GAPS, "two extractions cross in", node)


def _joined_gaps(node: Node, binders: tuple[str, ...], work: Work) -> tuple[Node, ...]:
    if node.label == "CLUSTER":
        if any(child.passing_gaps() for child in node.children):
            raise _failure(codes.GAP_IN_ISLAND, "a phrase is extracted from the verbless conjunct", node)
        return ()
    if len(node.children) == 1:
        return node.children[0].passing_gaps()
    head, other = node.head_and_sister()
    head_gaps, other_gaps = head.passing_gaps(), other.passing_gaps()
    is_shared = [gap.index for gap in head_gaps] == [gap.index for gap in other_gaps]
    if other.role == CONJUNCT and head.role == HEAD and not _is_gapped_conjunct(other):
        if not head_gaps and other_gaps and node.label == "VP" and not any(gap.null == "*RNR*" for gap in other_gaps):
            _subordinate_first_conjunct(node, head, other)
            return other_gaps
        if not is_shared:
            raise _failure(codes.GAP_IN_ONE_CONJUNCT, "a phrase is extracted from only some conjuncts of", node)
        return head_gaps
    if other.null:
        return (other, *head_gaps)
    if other_gaps and other.role == ADJUNCT and other is node.children[1] and node.label in ("VP", "ADJP", "SQ"):
        if not is_shared or other.label in CLAUSES:
            other.role = COMPLEMENT  # "the pen she wrote with _": a modifier cannot hand a gap to its head
    if not head_gaps or not other_gaps or (is_shared and len(head_gaps) == 1):
        return head_gaps or other_gaps
    if other.role == COMPLEMENT and len(other_gaps) == 1 and not other.binds:
        return _relay(node, head, other, binders)
    raise _failure(codes.CROSSING_GAPS, "two extractions cannot be joined in", node)


@explained
def _subordinate_first_conjunct(node: Node, first: Node, later: Node) -> None:
    r"""In "went out and bought _" the first verb phrase only leads up to the second: and (VP/VP)\VP"""
    modifier = first
    while later.role == CONJUNCT:
        link, later = later.children
        is_conjunction = link.label in CONJUNCTIONS
        modifier.role, link.role = (COMPLEMENT, HEAD) if is_conjunction else (HEAD, PUNCTUATION)
        modifier = Node("CONJP" if is_conjunction else modifier.label, [modifier, link])
    node.children = [modifier.playing(ADJUNCT), later]


def _is_gapped_conjunct(node: Node) -> bool:
    while node.role == CONJUNCT:
        node = node.children[-1]
    return node.label == "CLUSTER"


def _relay(node: Node, head: Node, complement: Node, binders: tuple[str, ...]) -> tuple[Node, ...]:
    """A second extraction: the verb takes its complement with the gap in it, and has that gap as an object.

    (VP (VP play _2) (PP on _1))  =>  (VP (VP (VP play _1) _2) (PP/NP on))
    """
    (gap,) = complement.passing_gaps()
    complement.binds = gap.index
    copy = trace(gap.label, gap.index, COMPLEMENT)
    copy.gaps = (copy,)
    # The gap whose filler is further away is the outer argument, which the verb takes first.
    goes_first = binders.index(gap.index) < binders.index(head.passing_gaps()[-1].index)
    path = [node]
    while goes_first and path[-1].children:
        path.append(next(child for child in path[-1].children if child.role == HEAD))
    if not goes_first:
        inner = Node(node.label, node.children, HEAD)
        inner.gaps = head.passing_gaps()
        node.children = [inner, copy]
        return (copy, *inner.gaps)
    verb, parent = path.pop(), path[-1]
    path.append(Node(parent.label, [verb, copy], HEAD))
    parent.children[parent.children.index(verb)] = path[-1]
    for above in path[1:]:
        above.gaps = (*above.gaps, copy)
    return head.passing_gaps()


def _failure(code: str, problem: str, node: Node) -> AnalysisError:
    return AnalysisError(code, f'{problem} "{" ".join(node.words())[:200]}"')
