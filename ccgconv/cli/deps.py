"""`ccgconv deps`."""

from __future__ import annotations

import click

from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing


@click.command()
@inputs_argument("bank")
@writing_options
@links_option()
@reading_options
def deps(bank: tuple[str, ...], links: Links, writing: Writing, reading: Reading) -> None:
    """Write the word-to-word dependencies of a bank, as PARG.

    Each line says which word fills an argument slot of another word's category.

    \b
    Example:
      ccgconv deps parser-output.auto -o parser-output.parg
    """
    from ccgconv.cli.shared.execute import execute_and_exit
    from ccgconv.tasks.deps import Deps

    execute_and_exit(Deps(links), bank, "read", reading, writing)
