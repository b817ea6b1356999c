"""`ccgconv makefile`."""

from __future__ import annotations

from importlib.resources import files
from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.running import invoked

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@invoked
def makefile(call: Invocation) -> None:
    """Print the path of corpus.mk, for building with make.

    It converts TREEBANK, applies your CORRECTIONS, runs the STAGES that you choose, and validates the BANK. The comment
    at its top lists all its variables.

    \b
    Example:
      make -f "$(ccgconv makefile)" TREEBANK=ud STAGES="rebank inflect"

    \b
    Or in your own Makefile, after the variables:
      include $(shell ccgconv makefile)
    """
    click.echo(files("ccgconv") / "corpus.mk")
