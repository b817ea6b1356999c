"""The case feature of nouns."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.dep2ccg.node import Node
from ccgconv.converters.dep2ccg.scheme import Scheme
from ccgconv.core.categories.category import Atom

_NOT_IN_A_FEATURE = re.compile(r"^0_|[\s0-9()\[\]/\\^<>{}|]")


@dataclass(frozen=True, slots=True)
class CaseMarking:
    """A lexicon of type 1 keeps the case of a nominal argument as a feature: NP[ne]. One of type 2 does not."""

    scheme: Scheme
    lexicon_type: int

    def atom(self, node: Node) -> Atom:
        """The category of the word's phrase as an argument."""
        for name, *features in self._rows(node):
            marker = self.marker_of(node)
            values = ["_".join(token.word for token in marker.tokens)] if marker else []
            values += [node.token.features.get(feature, "") for feature in features]
            case = _NOT_IN_A_FEATURE.sub("", next(filter(None, values), "")).lower()
            return Atom(name, case if case != "conj" else "")
        return node.atom

    def marker_of(self, node: Node) -> Node | None:
        """The word that gives the phrase its case feature."""
        if not self._rows(node):
            return None
        markers = [child for child in node.dependants_of("markers") if child.role == ADJUNCT and not child.dependants]
        return markers[-1] if markers else None

    def _rows(self, node: Node) -> list[list[str]]:
        # A noun under its own marker, or under a conjunction, has no case of its own to show.
        if self.lexicon_type == 2 or "arguments" not in node.classes or node.head is not node.governor:
            return []
        return [row for row in self.scheme.rows("case") if row[0] == node.atom.name]
