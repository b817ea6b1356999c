"""Reads dependency trees, telling SSF from CoNLL by content."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain

from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.formats import conll, ssf
from ccgconv.formats.record import Record


def is_ssf(text: str) -> bool:
    return text.lstrip().startswith("<") or "<fs " in text[:400]


def split_dependency_trees(lines: Iterable[str], stem: str) -> Iterator[Record]:
    lines, start = iter(lines), [""]
    for line in lines:
        start.append(line)
        if line.strip():
            break
    split = ssf.split_sentences if is_ssf(start[-1]) else conll.split_sentences
    return split(chain(start[1:], lines), stem)


def parse_dependency_tree(text: str, line: int = 1) -> DependencyTree:
    """One sentence in CoNLL-X, CoNLL-U or SSF. Raises `InputError`."""
    return ssf.parse_ssf(text, line) if is_ssf(text) else conll.parse_conll(text, line)
