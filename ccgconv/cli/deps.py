"""`ccgconv deps`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@writing_options
@links_option()
@reading_options
@invoked
def deps(call: Invocation, bank: tuple[str, ...], links: Links, writing: Writing, reading: Reading) -> None:
    """Write the word-to-word dependencies of a bank, as PARG.

    Each line says which word fills an argument slot of another word's category.

    \b
    Example:
      ccgconv deps parser-output.auto -o parser-output.parg
    """
    from ccgconv.tasks.deps import Deps

    call.write_bank(Deps(links), bank, "read", reading, writing)
