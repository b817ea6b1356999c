"""Reads dependency trees, telling SSF from CoNLL by content."""

from __future__ import annotations

from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.formats import conll, ssf


def is_ssf(text: str) -> bool:
    return text.lstrip().startswith("<") or "<fs " in text[:400]


def parse_dependency_tree(text: str, line: int = 1) -> DependencyTree:
    """One sentence in CoNLL-X, CoNLL-U or SSF. Raises `InputError`."""
    return ssf.parse_ssf(text, line) if is_ssf(text) else conll.parse_conll(text, line)
