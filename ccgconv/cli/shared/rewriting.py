"""What the commands that rewrite a bank share: its kind of links, and their closing summary."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ccgconv.corpus.report import Report

UNDONE = "{sentences_changed} sentences changed"


def rewrite_notes(figures: str) -> Callable[[Report], list[str]]:
    def notes(report: Report) -> list[str]:
        rows = [row for row in report.tables.get("category_set", ()) if row["measure"] == "all categories"]
        sizes = ["categories at cut-off {cutoff}: {before} before, {after} after".format_map(row) for row in rows]
        return [figures.format_map(report.counts), *sizes] if report.succeeded else []

    return notes
