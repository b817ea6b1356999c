"""A noun that several conjuncts share, which treebanks write as right node raising. It needs no gap."""

from __future__ import annotations

from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.shapes.noun_parts import as_nominal, is_bare, is_specified, lift_determiner
from ccgconv.converters.penn.sharing import Sharing, shared_indices
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import NOMINALS


def share_nouns(work: Work) -> None:
    """The conjuncts become modifiers of the noun. If they are deeper than its sisters, it joins the last of them.

    (NP (NP the old _) and (NP new _) (NML houses))  =>  (NP the (NML (NML old) and (NML new)) (NML houses))
    (PP (PP from (NP 2 _)) (PP to (NP 5 _)) (NML metres))  =>  (PP (PP from (NP 2)) (PP to (NP 5 (NML metres))))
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


def _make_head(filler: Node) -> None:
    if is_bare(filler):
        as_nominal(filler)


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
