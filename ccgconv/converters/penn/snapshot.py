"""Shows the working tree as it stands between two steps."""

from __future__ import annotations

from ccgconv.converters.penn.constructions.coordination.conjuncts import phrase_label_of
from ccgconv.converters.penn.node import CONJUNCT, Node
from ccgconv.converters.penn.own_category import with_gaps
from ccgconv.core.categories.category import with_conj
from ccgconv.core.tree import Tree

_TREEBANK_TAGS = {"LRB": "-LRB-", "RRB": "-RRB-", ";": ":"}
_ROLE_LETTERS = {
    "head": "h",
    "complement": "c",
    "adjunct": "a",
    "determiner": "det",
    "punctuation": "p",
    "conjunction": "conj",
    "conjunct": "conjunct",
    "filler": "filler",
    "cluster": "cluster",
}
_NO_ROUND_BRACKETS = str.maketrans("()", "{}")


def snapshot(node: Node, with_roles: bool) -> Tree:
    """A label is followed by `:role`, then by `/gaps` or, once there is one, by `:category`."""
    label = _TREEBANK_TAGS.get(node.label, node.label)
    if not node.word:
        label = "-".join(
            [phrase_label_of(label), *sorted(node.tags), *([node.index] if node.index and not node.null else [])]
        )
        label += f"={node.correlate}" if node.correlate else ""
    if with_roles:
        label += f":{_ROLE_LETTERS[node.role]}{_category_or_gaps(node)}"
    if node.null:
        return Tree(label, [Tree("-NONE-", word=f"{node.null}-{node.index}" if node.index else node.null)])
    if node.word:
        return Tree(label, word=node.word)
    return Tree(label, [snapshot(child, with_roles) for child in node.children])


def _category_or_gaps(node: Node) -> str:
    gaps = () if node.null else node.gaps
    if not hasattr(node, "category"):
        return "".join(f"/{gap.label}" for gap in gaps)
    category = with_conj(with_gaps(node.category, gaps), node.role == CONJUNCT)
    return (f":{category}" + (f"=>{node.changed_to}" if node.changed_to else "")).translate(_NO_ROUND_BRACKETS)
