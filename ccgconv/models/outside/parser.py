"""What is asked of another library's parser."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Protocol

from ccgconv.core.dependency_tree import DependencyTree


class OutsideParser(Protocol):
    """It gives one tree for what it is given, and raises `InputError` or `AnalysisError` if it cannot."""

    language: str
    """As UD names it."""
    labels: Collection[str]
    """Those that it can give, if they need not be UD's."""

    def parse_text(self, sentence: str) -> DependencyTree:
        """Its offsets count from the start of the sentence."""

    def parse_words(self, words: Sequence[str]) -> DependencyTree:
        """The tree has just these words."""
