"""`ccgconv export`."""

from __future__ import annotations

from typing import TYPE_CHECKING, get_args

import click

from ccgconv.cli.shared.options import file_option, inputs_argument, links_option, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading
from ccgconv.formats.export_names import ExportFormat

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option(
    "--format",
    required=True,
    type=click.Choice([*get_args(ExportFormat), "nltk-lexicon"]),
    help="The format to write. supertags is word|POS|category, tagged is word|POS, text is the words alone, "
    "and gr is grammatical relations.",
)
@file_option
@links_option()
@reading_options
@invoked
def export(
    call: Invocation, bank: tuple[str, ...], format: str, links: Links, output: str | None, reading: Reading
) -> None:
    """Write a bank in a format that another tool reads.

    \b
    Examples:
      ccgconv export bank --sections 02-21 --format supertags -o train.stagged
      ccgconv export bank --format conllu -o bank.conllu
      ccgconv export parsed.xml --format auto -o parsed.auto
    """
    from ccgconv.analysis.lexicon import nltk_lexicon_lines
    from ccgconv.tasks.counting import inventory_of
    from ccgconv.tasks.export import Export
    from ccgconv.tasks.shared.reading import ReadBank

    with call.document(output) as document:
        if format == "nltk-lexicon":
            document.write("".join(nltk_lexicon_lines(inventory_of(call.read, "export", bank, reading))))
        else:
            exporter = Export(format, links)
            document.start_with(exporter.head)
            call.read(
                ReadBank("export", exporter.text_of),
                bank,
                reading,
                lambda text: document.write(exporter.in_place(text)),
            )
            document.write(exporter.tail)
