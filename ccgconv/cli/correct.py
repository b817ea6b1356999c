"""`ccgconv correct`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.corrections import summary_of_corrections
from ccgconv.cli.shared.options import PATH, inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option(
    "--corrections",
    required=True,
    type=PATH,
    metavar="FILE",
    help="A table with the columns id, position, word and correction, such as audit writes.",
)
@writing_options
@links_option("as the bank has them")
@reading_options
@invoked
def correct(
    call: Invocation, bank: tuple[str, ...], corrections: str, links: Links | None, writing: Writing, reading: Reading
) -> None:
    """Give words the categories that you choose.

    Each sentence gets the valid derivation with those categories that is nearest to its old one. In place of a
    category, a correction may be "phrase" for a span such as 3-5, "ok" for a sentence that is right, or "drop".

    \b
    Examples:
      ccgconv correct bank --corrections suspects.tsv -o corrected
      ccgconv correct parsed.auto --corrections fixes.csv --strict -o fixed.auto
    """
    from ccgconv.tasks.correct.corrections import Corrections
    from ccgconv.tasks.correct.tasks import Correct
    from ccgconv.tasks.shared.bank_links import links_to_keep

    task = Correct(corrections=Corrections(corrections), links=links_to_keep(bank, links))
    call.write_bank(task, bank, "checked", reading, writing, notes=summary_of_corrections)
