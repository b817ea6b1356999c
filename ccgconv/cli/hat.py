"""`ccgconv hat`."""

from __future__ import annotations

import click

from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.rewriting import UNDONE, kept_links, rewrite_notes
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

_TYPE_CHANGES = "{replaced} type changes replaced, {kept} kept"


@click.command()
@inputs_argument("bank")
@writing_options
@click.option("--undo", is_flag=True, help="Turn the hats into type changes again.")
@links_option("as the bank has them")
@reading_options
def hat(bank: tuple[str, ...], undo: bool, links: Links | None, writing: Writing, reading: Reading) -> None:
    """Replace type-changing rules by hat categories.

    A hat category, such as N^NP, is an N that says it will become an NP.

    \b
    Examples:
      ccgconv hat bank -o hats
      ccgconv hat bank | ccgconv inflect - -o hats-split.auto
    """
    from ccgconv.cli.shared.execute import execute_and_exit
    from ccgconv.tasks.hat import Hat, UndoHat

    links = kept_links(bank, links)
    if undo:
        execute_and_exit(UndoHat(links=links), bank, "checked", reading, writing, notes=rewrite_notes(UNDONE))
    execute_and_exit(Hat(links=links), bank, "rewritten", reading, writing, notes=rewrite_notes(_TYPE_CHANGES))
