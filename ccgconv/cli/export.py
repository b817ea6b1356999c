"""`ccgconv export`."""

from __future__ import annotations

from typing import get_args

import click

from ccgconv.cli.shared.counting import inventory_of
from ccgconv.cli.shared.options import file_option, inputs_argument, links_option, reading_options
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading
from ccgconv.formats.export_names import ExportFormat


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
def export(bank: tuple[str, ...], format: str, links: Links, output: str | None, reading: Reading) -> None:
    """Write a bank in a format that another tool reads.

    \b
    Examples:
      ccgconv export bank --sections 02-21 --format supertags -o train.stagged
      ccgconv export bank --format conllu -o bank.conllu
      ccgconv export parsed.xml --format auto -o parsed.auto
    """
    from ccgconv.analysis.lexicon import nltk_lexicon_lines
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.tasks.export import Export
    from ccgconv.tasks.shared.reading import ReadBank

    with Invocation(output) as call:
        if format == "nltk-lexicon":
            call.write("".join(nltk_lexicon_lines(inventory_of(call, "export", bank, reading))))
        else:
            document = Export(format, links)
            call.start_with(document.head)
            call.read(
                ReadBank("export", document.text_of), bank, reading, lambda text: call.write(document.in_place(text))
            )
            call.write(document.tail)
