"""The child patterns of `head_rules.txt` and `complement_rules.txt`: NP, PP-CLR, *-PRD, NP-*."""

from __future__ import annotations

from collections.abc import Iterable

from ccgconv.converters.penn.labels import adverbial_tags


class Patterns:
    """A list of patterns, which a child matches if it matches any one."""

    def __init__(self, patterns: Iterable[str]) -> None:
        self._tags_by_label: dict[str, list[frozenset[str]]] = {}
        for label, *tags in (text.split("-") for text in patterns):
            self._tags_by_label.setdefault(label, []).append(frozenset(tags))

    def match(self, label: str, tags: frozenset[str]) -> bool:
        for name in (label, "*"):
            for wanted in self._tags_by_label.get(name, ()):
                if _has_tags(wanted, tags):
                    return True
        return False


def _has_tags(wanted: frozenset[str], tags: frozenset[str]) -> bool:
    if not wanted:
        return not tags & adverbial_tags()  # a plain NP is no NP-TMP
    return "*" in wanted or wanted <= tags


def applies_to(phrases: str, label: str) -> bool:
    """Whether a rule's first column, such as `S,SINV` or `*`, covers the label."""
    return phrases == "*" or label in phrases.split(",")
