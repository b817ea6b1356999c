"""Why a sentence got its analysis: each rule that decided something, and the table lines that it went by."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ccgconv.converters.explained import quoted
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import AnalysisError


class Place(NamedTuple):
    """A line of ccgconv's code, of one of its tables, or of a user's table."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Evidence(NamedTuple):
    """What a line said when a rule asked. If a table had no answer, the line is the heading where one would stand."""

    place: Place
    text: str


@dataclass(frozen=True)
class Decision:
    step: str
    rule: str
    place: Place
    """Where the rule is."""
    words: tuple[str, ...]
    """Those that it touched."""
    outcome: str
    evidence: tuple[Evidence, ...] = ()

    def lines(self) -> Iterator[str]:
        yield f"  {self.rule}, {self.place}, on {quoted(self.words)}"
        yield from (f"      {line}" for line in self.outcome.splitlines())
        yield from (f"      {place}: {text}" for place, text in self.evidence)


@dataclass(frozen=True)
class Explanation:
    """`str` gives what `convert --explain` prints."""

    id: str
    words: tuple[str, ...]
    decisions: tuple[Decision, ...]
    """In the order in which they were made."""
    sentence: Sentence | None
    warnings: tuple[tuple[str, str], ...] = ()
    failure: AnalysisError | None = None
    """Why there is no sentence, if there is none."""

    def __str__(self) -> str:
        lines, step = [f"{self.id}: {' '.join(self.words)}"], ""
        for decision in self.decisions:
            lines += [decision.step] if decision.step != step else []
            lines += decision.lines()
            step = decision.step
        lines.append("result")
        if self.sentence:
            words = leaves(self.sentence.derivation)
            width = max(len(leaf.word) for leaf in words)
            lines += [f"  {leaf.word:{width}}  {leaf.category}" for leaf in words]
        lines += [f"  warning: {code}: {message}" for code, message in self.warnings]
        if self.failure:
            lines.append(f"  failed at the step {self.failure.step}: {self.failure.code}: {self.failure.message}")
        return "\n".join(lines) + "\n"
