"""What `correct` and `convert --corrections` share."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ccgconv.corpus.report import Report

_PREFIX = "corrections_"


def summary_of_corrections(report: Report) -> list[str]:
    if not report.counts.get("corrections"):
        return []
    outcomes = [
        f"{name.removeprefix(_PREFIX).replace('_', ' ')} {count}"
        for name, count in report.counts.items()
        if count and name.startswith(_PREFIX)
    ]
    forced = report.counts["forced_changes"]
    return ["corrections: " + ", ".join(outcomes) + (f"; other words changed with them: {forced}" if forced else "")]
