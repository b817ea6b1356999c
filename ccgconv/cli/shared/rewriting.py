"""What the commands that rewrite a bank share: the trees beside it, and their closing summary."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from ccgconv.corpus.report import Report
    from ccgconv.corpus.settings import Reading
    from ccgconv.tasks.shared.companions import Companions

UNDONE = "{sentences_changed} sentences changed"


def companions_of(bank: Sequence[str], trees: Sequence[str], reading: Reading) -> Companions:
    from ccgconv.core.errors import InputError
    from ccgconv.tasks.shared.companions import Companions

    if "-" in bank and "-" in trees:
        raise click.UsageError("the bank and the trees cannot both come from standard input")
    try:
        return Companions(trees, reading.encoding)
    except InputError as error:
        raise click.ClickException(f"{error.code}: {error}") from None


def rewrite_notes(figures: str) -> Callable[[Report], list[str]]:
    def notes(report: Report) -> list[str]:
        rows = [row for row in report.tables.get("category_set", ()) if row["measure"] == "all categories"]
        sizes = ["categories at cut-off {cutoff}: {before} before, {after} after".format_map(row) for row in rows]
        return [figures.format_map(report.counts), *sizes] if report.succeeded else []

    return notes
