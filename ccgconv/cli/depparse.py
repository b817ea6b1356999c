"""`ccgconv depparse`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.messages import needing_extra
from ccgconv.cli.shared.options import PATH, file_option, inputs_argument, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@click.argument("model", type=PATH)
@inputs_argument("input")
@click.option(
    "--supertagger",
    type=PATH,
    metavar="MODEL",
    help="Take the predicted categories from this tagger.  [default: the one in the parser's model]",
)
@file_option
@reading_options
@invoked
def depparse(
    call: Invocation, model: str, input: tuple[str, ...], supertagger: str | None, output: str | None, reading: Reading
) -> None:
    """Parse tagged CoNLL sentences into dependency trees.

    The heads and labels of the input are never read, and may be _.

    \b
    Example:
      ccgconv depparse hindi.model dev.conll > parsed.conll
    """

    with needing_extra("models"):
        from ccgconv.models.depparsing.parser import load_dependency_parser
        from ccgconv.models.depparsing.stage import check_supertagger
        from ccgconv.models.loading import load_tagger
        from ccgconv.tasks.depparse import Depparse

    with call.document(output, "parsed") as document:
        parser = load_dependency_parser(model)
        if supertagger:
            check_supertagger(parser, load_tagger(supertagger, "category"), supertagger)
        call.read(Depparse(model, supertagger), input, reading, document.write)
