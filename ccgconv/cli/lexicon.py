"""`ccgconv lexicon`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import file_option, inputs_argument, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option("--rules", is_flag=True, help="List the rules with their counts, in place of the words.")
@file_option
@reading_options
@invoked
def lexicon(call: Invocation, bank: tuple[str, ...], rules: bool, output: str | None, reading: Reading) -> None:
    """List each word with its categories and their counts.

    The format is CCGbank's LEX: word, category, count, P(word|category), P(category|word).

    \b
    Example:
      ccgconv lexicon bank --sections 02-21 -o CCGbank.02-21.lexicon
    """
    from ccgconv.analysis.lexicon import lexicon_lines, rule_lines
    from ccgconv.tasks.counting import inventory_of

    with call.document(output) as document:
        document.write(
            "".join((rule_lines if rules else lexicon_lines)(inventory_of(call.read, "lexicon", bank, reading)))
        )
