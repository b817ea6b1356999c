"""The atoms of punctuation, and the case feature of nouns."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from ccgconv.core.categories.category import Atom
from ccgconv.dep2ccg.node import ADJUNCT, Node
from ccgconv.dep2ccg.scheme import Scheme

_MARKS = {
    **dict.fromkeys(".?!।॥۔؟。|", "."),
    **dict.fromkeys(",،、，", ","),
    **dict.fromkeys(";؛", ";"),
    "-LRB-": "LRB",
    "-RRB-": "RRB",
}
_UNICODE_MARKS = {"Ps": "LRB", "Pe": "RRB", "Pi": "LQU", "Pf": "RQU"}
_NOT_IN_A_FEATURE = re.compile(r"^0_|[\s0-9()\[\]/\\^<>{}|]")


def punctuation_category(word: str) -> Atom:
    """A mark that does not end, separate or enclose is a colon, as a dash is in CCGbank."""
    return Atom(_MARKS.get(word) or _MARKS.get(word[0]) or _UNICODE_MARKS.get(unicodedata.category(word[0]), ":"))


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
        markers = [child for child in node.children_of("markers") if child.role == ADJUNCT and not child.children]
        return markers[-1] if markers else None

    def _rows(self, node: Node) -> list[list[str]]:
        # A noun under its own marker, or under a conjunction, has no case of its own to show.
        if self.lexicon_type == 2 or "arguments" not in node.classes or node.parent is not node.governor:
            return []
        return [row for row in self.scheme.rows("case") if row[0] == node.atom.name]
