"""`ccgconv hat`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.rewriting import UNDONE, rewrite_notes
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation

_TYPE_CHANGES = "{replaced} type changes replaced, {kept} kept"


@click.command()
@inputs_argument("bank")
@writing_options
@click.option("--undo", is_flag=True, help="Turn the hats into type changes again.")
@links_option("as the bank has them")
@reading_options
@invoked
def hat(
    call: Invocation, bank: tuple[str, ...], undo: bool, links: Links | None, writing: Writing, reading: Reading
) -> None:
    """Replace type-changing rules by hat categories.

    A hat category, such as N^NP, is an N that says it will become an NP.

    \b
    Examples:
      ccgconv hat bank -o hats
      ccgconv hat bank | ccgconv inflect - -o hats-split.auto
    """
    from ccgconv.tasks.hat import Hat, UndoHat
    from ccgconv.tasks.shared.bank_links import links_to_keep

    links = links_to_keep(bank, links)
    if undo:
        call.write_bank(UndoHat(links=links), bank, "checked", reading, writing, notes=rewrite_notes(UNDONE))
    else:
        call.write_bank(Hat(links=links), bank, "rewritten", reading, writing, notes=rewrite_notes(_TYPE_CHANGES))
