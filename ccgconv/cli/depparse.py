"""`ccgconv depparse`."""

from __future__ import annotations

import click

from ccgconv.cli.shared.options import PATH, file_option, inputs_argument, reading_options
from ccgconv.corpus.settings import Reading


@click.command()
@click.argument("model", type=PATH)
@inputs_argument("input")
@file_option
@reading_options
def depparse(model: str, input: tuple[str, ...], output: str | None, reading: Reading) -> None:
    """Give CoNLL sentences their heads and labels. Those of the input are never read, and may be _.

    \b
    Example:
      ccgconv depparse hindi.model dev.conll > parsed.conll
    """
    from ccgconv.cli.shared.invocation import Invocation, needing_extra

    with needing_extra("models"):
        from ccgconv.models.depparsing.parser import load_dependency_parser
        from ccgconv.tasks.depparse import Depparse

    with Invocation(output, "parsed") as call:
        load_dependency_parser(model)
        call.read(Depparse(model), input, reading, call.write)
