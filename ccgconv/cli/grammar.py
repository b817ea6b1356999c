"""`ccgconv grammar`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.messages import errors_as_messages
from ccgconv.cli.shared.options import PATH
from ccgconv.cli.shared.running import invoked
from ccgconv.core.printing import printable

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@click.option("-o", "--output", type=PATH, metavar="DIR", required=True, help="The folder to write them in.")
@invoked
def grammar(call: Invocation, output: str) -> None:
    """Write the linguistic tables, for you to edit.

    Every other command uses them if it is given --grammar DIR. Your folder need hold only the lines that you add or
    take away. A table that is there already and has been changed is left as it is.

    \b
    Example:
      ccgconv grammar -o my-grammar
    """
    from ccgconv.tasks.grammar import write_tables

    with errors_as_messages(output):
        written, kept = write_tables(output)
    lines = [f"grammar: {len(written)} tables written in {output}"]
    lines += [f"  {path} has been changed, and is left as it is" for path in kept]
    for line in lines:
        click.echo(printable(line), err=True)
