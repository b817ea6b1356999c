"""`ccgconv export`."""

from __future__ import annotations

from functools import partial

import click

from ccgconv.cli.shared.counting import inventory_of
from ccgconv.cli.shared.options import file_option, inputs_argument, links_option, reading_options
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading


@click.command()
@inputs_argument("bank")
@click.option(
    "--format",
    required=True,
    type=click.Choice(["supertags", "tagged", "text", "jsonl", "trees", "conllu", "nltk-lexicon", "gr"]),
    help="supertags is word|POS|category, tagged is word|POS, and gr is grammatical relations.",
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
    """
    from ccgconv.analysis.export import EXPORTERS, json_line
    from ccgconv.analysis.lexicon import nltk_lexicon_lines
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.tasks.export import relations_text
    from ccgconv.tasks.shared.reading import ReadBank

    with Invocation(output) as call:
        if format == "nltk-lexicon":
            call.write("".join(nltk_lexicon_lines(inventory_of(call, "export", bank, reading))))
        else:
            exporter = partial(json_line, kind=links) if format == "jsonl" else EXPORTERS.get(format, relations_text)
            call.read(ReadBank("export", exporter), bank, reading, call.write)
