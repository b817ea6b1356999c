"""`ccgconv rebank`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import PATH, inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.rewriting import companions_of
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.core.rewrite_names import REWRITE_NAMES, chosen_rewrites
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.corpus.report import Report


def _names(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(name.strip() for value in values for name in value.split(","))


def _summary(report: Report) -> list[str]:
    counts = report.counts
    lines = [
        f"{name}: {counts[name]}" + (f", and {kept} kept as they were" if (kept := counts.get(f"{name}_kept")) else "")
        for name in (*REWRITE_NAMES, "quotes")
        if name in counts
    ]
    return [f"{counts['sentences_changed']} sentences changed", *lines] if report.succeeded else []


@click.command(epilog=f"The rewrites are {', '.join(REWRITE_NAMES)}. NAMES has commas between them.")
@inputs_argument("bank")
@click.option(
    "--only",
    multiple=True,
    metavar="NAMES",
    callback=_names,
    help="Make only these rewrites.  [default: all but agents]",
)
@click.option("--skip", multiple=True, metavar="NAMES", callback=_names, help="Leave these out.  [default: none]")
@click.option("--also", multiple=True, metavar="NAMES", callback=_names, help="Make these as well.  [default: none]")
@click.option(
    "--trees",
    multiple=True,
    type=PATH,
    metavar="TREES",
    help="A file or folder of the bank's trees, for their function tags and quotation marks. May be repeated.  "
    "[default: none]",
)
@writing_options
@links_option("as the bank has them")
@reading_options
@invoked
def rebank(
    call: Invocation,
    bank: tuple[str, ...],
    only: tuple[str, ...],
    skip: tuple[str, ...],
    also: tuple[str, ...],
    trees: tuple[str, ...],
    links: Links | None,
    writing: Writing,
    reading: Reading,
) -> None:
    """Give a bank the analyses of CCGrebank.

    Boxer, the Parallel Meaning Bank and LangPro expect them. A restrictive modifier comes inside the determiner, nouns
    take complements and possessors, and verbs take their particles and paths.

    \b
    Examples:
      ccgconv rebank bank -o rebanked
      ccgconv rebank ccgbank --trees wsj --skip appositives -o rebanked
    """
    from ccgconv.tasks.rebank import Rebank
    from ccgconv.tasks.shared.bank_links import links_to_keep

    try:
        rewrites = chosen_rewrites(only, skip, also)
    except ValueError as error:
        raise click.UsageError(str(error)) from None
    task = Rebank(rewrites, companions_of(bank, trees, reading) if trees else None, links=links_to_keep(bank, links))
    call.write_bank(task, bank, "checked", reading, writing, notes=_summary)
