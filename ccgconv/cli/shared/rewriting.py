"""What the commands that rewrite a bank share: its kind of links, and their closing summary."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import click

from ccgconv.core.links import Links

if TYPE_CHECKING:
    from ccgconv.corpus.report import Report

UNDONE = "{sentences_changed} sentences changed"


def rewrite_notes(figures: str) -> Callable[[Report], list[str]]:
    def notes(report: Report) -> list[str]:
        rows = [row for row in report.tables.get("category_set", ()) if row["measure"] == "all categories"]
        sizes = ["categories at cut-off {cutoff}: {before} before, {after} after".format_map(row) for row in rows]
        return [figures.format_map(report.counts), *sizes] if report.succeeded else []

    return notes


def kept_links(bank: Sequence[str], chosen: Links | None) -> Links:
    from ccgconv.core.errors import UsageError
    from ccgconv.tasks.shared.bank_links import links_to_keep

    try:
        return links_to_keep(bank, chosen)
    except UsageError as error:
        raise click.UsageError(error.message) from None
