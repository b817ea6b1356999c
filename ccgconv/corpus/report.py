"""The account of a run: what was read, what was done, and what failed."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ccgconv.core import codes
from ccgconv.core.links import Links
from ccgconv.core.printing import printable
from ccgconv.corpus.provenance import Provenance

REPORT_FORMAT = 1
_SKIPPED_FILES_NAMED = 3

# warning: the sentence was done all the same. review: it was, but for a part that a person should look at.
# empty: it has no words, or a person has dropped it.
# unanalysed: it is well formed, but the stage has no analysis for it.
# error: the input is malformed or invalid, or the program is at fault.
Severity = Literal["warning", "review", "empty", "unanalysed", "error"]
Table = list[dict[str, Any]]


class Notice(NamedTuple):
    """A failure or a warning. One about a whole file has no ID."""

    file: str
    line: int | None
    id: str
    step: str
    code: str
    message: str
    severity: Severity

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        code = f"{self.severity}: {self.code}" if self.severity in ("warning", "review") else self.code
        text = ": ".join(part for part in (place, self.id, code, self.message) if part)
        return printable(text)


@dataclass
class Report:
    command: str
    files: int = 0
    sentences: int = 0
    succeeded: int = 0
    empty: int = 0
    repeated: int = 0
    errors: int = 0
    failures: Counter[str] = field(default_factory=Counter)
    warnings: Counter[str] = field(default_factory=Counter)
    counts: dict[str, float] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    skipped: list[tuple[str, str]] = field(default_factory=list)
    has_doubts: bool = False
    """Whether the command checks its analyses, so that a count of none means something."""
    links: Links | None = None
    notices: list[Notice] | None = None
    """Every failure and warning, if the run keeps them."""
    provenance: Provenance | None = None

    def add(self, notice: Notice) -> None:
        if self.notices is not None:
            self.notices.append(notice)
        if notice.severity == "warning":
            self.warnings[notice.code] += 1
        elif notice.severity != "review":
            self.failures[notice.code] += 1
        if notice.severity == "empty":
            self.empty += 1
        elif notice.severity == "error":
            self.errors += 1

    @property
    def failed(self) -> int:
        return self.sentences - self.succeeded - self.empty - self.repeated

    @property
    def doubtful(self) -> int:
        """The sentences with a doubtful analysis, kept or dropped."""
        return self.warnings[codes.DOUBTFUL_ANALYSIS] + self.failures[codes.DOUBTFUL_ANALYSIS]

    @property
    def coverage(self) -> float:
        """The percentage of the sentences with words that succeeded."""
        attempted = self.succeeded + self.failed
        return 100 * self.succeeded / attempted if attempted else 100.0

    def as_json(self) -> dict[str, Any]:
        return {
            "format": REPORT_FORMAT,
            "command": self.command,
            **({"links": self.links} if self.links else {}),
            "files": self.files,
            "sentences": self.sentences,
            "succeeded": self.succeeded,
            "failed": self.failed,
            "empty": self.empty,
            "repeated": self.repeated,
            "coverage": round(self.coverage, 2),
            **({"doubtful": self.doubtful} if self.has_doubts else {}),
            "failures": dict(self.failures.most_common()),
            "warnings": dict(self.warnings.most_common()),
            "counts": self.counts,
            **({"tables": self.tables} if self.tables else {}),
            "skipped": [{"file": file, "reason": reason} for file, reason in self.skipped],
            **(self.provenance.as_json() if self.provenance else {}),
        }

    def summary(self, outcome: str) -> str:
        """`outcome` says what became of the sentences that succeeded, such as "converted"."""
        attempted = self.succeeded + self.failed
        share = f" ({self.coverage:.2f}%)" if attempted else ""
        done = f"{self.succeeded} of {_counted(attempted, 'sentence')} {outcome}{share}"
        if self.has_doubts and attempted:
            dropped = " and dropped" if self.failures[codes.DOUBTFUL_ANALYSIS] else ""
            done += f", {self.doubtful} doubtful{dropped} ({self.doubtful / attempted:.2%})"
        lines = [f"{self.command}: {done}, from {_counted(self.files, 'file')}"]
        for title, counts in (("failures", self.failures), ("warnings", self.warnings)):
            if counts:
                lines.append(f"  {title}: " + ", ".join(f"{code} {count}" for code, count in counts.most_common()))
        if removed := self.warnings[codes.FILES_REMOVED]:
            lines.append(f"  removed {_counted(removed, 'file')} that an earlier run wrote in this folder")
        if self.skipped:
            named = [f"{printable(file)} ({reason})" for file, reason in self.skipped[:_SKIPPED_FILES_NAMED]]
            more = ", ..." if len(self.skipped) > len(named) else ""
            lines.append(f"  skipped {_counted(len(self.skipped), 'file')}: {', '.join(named)}{more}")
        return "\n".join(lines)


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
