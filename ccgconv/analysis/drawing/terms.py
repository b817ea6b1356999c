"""A derivation whose nodes have lambda terms, which every format draws under their categories."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ccgconv.core.derivation import Derivation, Leaf, Step

# A line ends after a space, a comma, or the dot of a quantifier.
_PIECE = re.compile(r"[^ ,.]*[ ,.]+|[^ ,.]+")


@dataclass(slots=True)
class LeafWithTerm(Leaf):
    term: str = ""


@dataclass(slots=True)
class StepWithTerm(Step):
    term: str = ""


def with_terms(node: Derivation, terms: Mapping[int, str]) -> Derivation:
    """`terms` goes by the identity of each node."""
    term = terms.get(id(node), "")
    if isinstance(node, Leaf):
        return LeafWithTerm(node.category, node.word, node.tag, node.original_tag, node.indexed, node.attributes, term)
    return StepWithTerm(node.category, tuple([with_terms(child, terms) for child in node.children]), node.head, term)


def term_of(node: Derivation) -> str:
    return node.term if isinstance(node, LeafWithTerm | StepWithTerm) else ""


def pieces_of(term: str) -> list[str]:
    return _PIECE.findall(term)
