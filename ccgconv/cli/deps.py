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
@links_option("ccgbank, or as a bank that is renewed has them")
@reading_options
@invoked
def deps(call: Invocation, bank: tuple[str, ...], links: Links | None, writing: Writing, reading: Reading) -> None:
    """Write the word-to-word dependencies of a bank, as PARG.

    Each line says which word fills an argument slot of another word's category. With a bank's folder as both
    the input and -o, this renews its PARG after its AUTO was edited, and changes nothing else.

    \b
    Examples:
      ccgconv deps parser-output.auto -o parser-output.parg
      ccgconv deps bank -o bank
    """
    from ccgconv.tasks.deps import Deps
    from ccgconv.tasks.shared.bank_links import lies_in, recorded_links

    if links is None and writing.output and any(lies_in(name, writing.output) for name in bank):
        links = recorded_links(writing.output)
    call.write_bank(Deps(links or "ccgbank"), bank, "read", reading, writing)
