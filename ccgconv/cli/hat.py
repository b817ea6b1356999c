"""`ccgconv hat`."""

from __future__ import annotations

from typing import Any

import click

from ccgconv.cli.shared.options import inputs_argument, reading_options, writing_options
from ccgconv.cli.shared.rewriting import UNDONE, rewrite_notes

_TYPE_CHANGES = "{replaced} type changes replaced, {kept} kept"


@click.command()
@inputs_argument("bank")
@writing_options
@click.option("--undo", is_flag=True, help="Turn the hats into type changes again.")
@reading_options
def hat(bank: tuple[str, ...], undo: bool, **settings: Any) -> None:
    """Replace type-changing rules by hat categories, such as N^NP.

    \b
    Examples:
      ccgconv hat bank -o hats
      ccgconv hat bank | ccgconv inflect - -o hats-split.auto
    """
    from ccgconv.cli.shared.execute import execute_and_exit
    from ccgconv.tasks.hat import Hat, UndoHat

    if undo:
        execute_and_exit(UndoHat(), bank, "checked", notes=rewrite_notes(UNDONE), **settings)
    execute_and_exit(Hat(), bank, "rewritten", notes=rewrite_notes(_TYPE_CHANGES), **settings)
