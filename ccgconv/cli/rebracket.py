"""`ccgconv rebracket`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import PATH, inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.rewriting import companions_of
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation

_FIGURES = (
    "{brackets} brackets: {already_right} already right, {changed} changed, {flagged} left for review",
    "{sentences_changed} sentences and {dependencies_changed} dependencies changed",
    "N -> conj N: {flat_conjunctions_before} before, {flat_conjunctions_after} after",
)


@click.command()
@inputs_argument("bank")
@click.option(
    "--trees",
    required=True,
    multiple=True,
    type=PATH,
    metavar="TREES",
    help="A file or folder of the bank's trees, with NML and JJP brackets. May be repeated.",
)
@writing_options
@links_option("as the bank has them")
@reading_options
@invoked
def rebracket(
    call: Invocation,
    bank: tuple[str, ...],
    trees: tuple[str, ...],
    links: Links | None,
    writing: Writing,
    reading: Reading,
) -> None:
    """Give a bank's flat noun phrases their inner structure.

    The structure comes from the NML and JJP brackets of the trees. All else stays as it is.
    An output folder also gets review.tsv, with the brackets that are left as they were.

    \b
    Example:
      ccgconv rebracket ccgbank --trees wsj-with-nml -o rebracketed
    """
    from ccgconv.tasks.rebracket import Rebracket
    from ccgconv.tasks.shared.bank_links import links_to_keep

    task = Rebracket(companions_of(bank, trees, reading), links=links_to_keep(bank, links))
    call.write_bank(
        task,
        bank,
        "checked",
        reading,
        writing,
        notes=lambda report: [line.format_map(report.counts) for line in _FIGURES],
    )
