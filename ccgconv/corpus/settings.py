"""The settings that commands share: what a run reads, and where it writes."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ccgconv.core import codes

if TYPE_CHECKING:
    from ccgconv.corpus.report import Report

MOST_JOBS = 256


@dataclass(frozen=True)
class Reading:
    """Which sentences to read, and how."""

    sections: Collection[int] | None = None
    """None for every section."""
    encoding: str | None = None
    """None to detect it."""
    jobs: int = 1
    """0 for one job on each core."""
    ids: Sequence[str] = ()
    """Only these sentences, if any are named; * is a wildcard."""
    is_quiet: bool = False
    """Whether to say only what went wrong."""


@dataclass(frozen=True)
class Writing:
    """Where a bank goes, and how its run is reported and judged."""

    output: str | None = None
    """A file or a folder. None and - are standard output."""
    as_json: bool = False
    strict: bool = False
    """Whether a single sentence or correction that fails makes the run fail."""
    min_coverage: float = 0

    def is_missed_by(self, report: Report) -> bool:
        unapplied = report.warnings[codes.CORRECTION_FAILED] + report.warnings[codes.CORRECTION_UNFIT]
        return report.coverage < self.min_coverage or (self.strict and report.failed + unapplied > 0)
