"""A bracketed tree whose traces can be followed to the words that they stand for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.tree import Tree

_TRACE = re.compile(r"(\*[A-Z]*\*?)(?:-([0-9]+))?")
_INDEX = re.compile(r"-([0-9]+)(?=$|[-=])")
NULL = "-NONE-"


@dataclass(eq=False, slots=True)
class Phrase:
    """A phrase, a word or a null element."""

    name: str
    tags: frozenset[str]
    index: str | None
    word: str | None
    parent: Phrase | None
    children: list[Phrase] = field(default_factory=list)
    is_overt: bool = False
    leaves: list[int] = field(default_factory=list)
    """The positions of its words in the derivation."""

    def descendants(self) -> Iterator[Phrase]:
        """Itself too, from the top down and from left to right."""
        stack = [self]
        while stack:
            yield (phrase := stack.pop())
            stack += reversed(phrase.children)

    def named(self, *names: str) -> list[Phrase]:
        return [child for child in self.children if child.name in names]

    @property
    def is_wh(self) -> bool:
        return self.name.startswith("WH")

    @property
    def trace(self) -> re.Match[str] | None:
        """The kind and the index of the trace that is all of the phrase."""
        words = (phrase.word for phrase in self.descendants() if phrase.word is not None)
        return None if self.is_overt else _TRACE.fullmatch(next(words, ""))


class Antecedent(NamedTuple):
    phrases: Sequence[Phrase]
    """A link to a word of any of them will do."""
    traces: frozenset[str]
    """The kinds of trace on the way."""
    is_relativised: bool = False

    @property
    def leaves(self) -> list[int]:
        return sorted(leaf for phrase in self.phrases for leaf in phrase.leaves)


class TracedTree:
    def __init__(self, tree: Tree, leaves: Sequence[int | None]) -> None:
        """`leaves` has each overt word's position in the derivation."""
        allow_deep_trees()
        self._by_index: defaultdict[str | None, list[Phrase]] = defaultdict(list)
        self.root = self._phrase(tree, None, iter(leaves))

    def _phrase(self, tree: Tree, parent: Phrase | None, leaves: Iterator[int | None]) -> Phrase:
        if tree.word is not None:
            leaf = None if tree.label == NULL else next(leaves)
            positions = [] if leaf is None else [leaf]
            return Phrase(tree.label, frozenset(), None, tree.word, parent, [], tree.label != NULL, positions)
        name, *tags = re.split("[-=]", tree.label)
        index = found[1] if (found := _INDEX.search(tree.label)) else None
        phrase = Phrase(name.partition("|")[0], frozenset(tags), index, None, parent)
        if index:
            self._by_index[index].append(phrase)
        phrase.children = [self._phrase(child, phrase, leaves) for child in tree.children]
        phrase.is_overt = any(child.is_overt for child in phrase.children)
        phrase.leaves = [leaf for child in phrase.children for leaf in child.leaves]
        return phrase

    def antecedent(self, phrase: Phrase) -> Antecedent:
        """An overt phrase is its own. A relative pronoun leads on to the noun that its clause modifies."""
        chain, traces = [phrase], set[str]()
        while not (phrase.is_overt or phrase.is_wh):
            trace = phrase.trace
            bearers = [one for one in self._by_index[trace[2] or phrase.index] if one not in chain] if trace else []
            if not (trace and bearers):
                return Antecedent((), frozenset(traces))
            # Some treebanks put the index on every link of a chain.
            chain.append(phrase := next((one for one in bearers if one.is_overt or one.is_wh), bearers[0]))
            traces.add(trace[1])
        if not (traces and phrase.is_wh):
            return Antecedent([phrase], frozenset(traces))
        modified = _modified_by(phrase.parent) if phrase.parent else []
        return Antecedent([phrase, *modified], frozenset({*traces, "*T*"}), bool(modified))


def _modified_by(clause: Phrase) -> list[Phrase]:
    """The rest of the noun phrase, if this is a relative clause."""
    host = clause.parent
    if host and (clause.name, host.name, host.children[0].name) == ("SBAR", "NP", "NP"):
        return [child for child in host.children if child is not clause]
    return []
