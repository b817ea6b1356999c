"""`ccgconv stats`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.messages import errors_as_messages, needing_extra
from ccgconv.cli.shared.options import PATH, file_option, inputs_argument, reading_options, sections_option
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option(
    "--test",
    multiple=True,
    type=PATH,
    metavar="BANK",
    help="Also say how many words of this other bank the lexicon covers. May be repeated.  [default: none]",
)
@sections_option("--test-sections", "Take these sections of --test, or without it of the same bank.  [default: all]")
@click.option(
    "--rare-words",
    type=click.IntRange(0),
    metavar="N",
    help="Replace unseen words, and those seen N times or fewer, by their tags. Hockenmaier and Steedman use "
    "2.  [default: keep every word]",
)
@click.option("--digits", is_flag=True, help="Read every digit as X, as Hockenmaier and Steedman do.")
@click.option(
    "--plot",
    type=PATH,
    metavar="FILE",
    help="Plot how the numbers of categories and rules grow, in a .svg, .png or .pdf file.  [default: no plot]",
)
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
@file_option
@reading_options
@invoked
def stats(
    call: Invocation,
    bank: tuple[str, ...],
    test: tuple[str, ...],
    test_sections: frozenset[int] | None,
    rare_words: int | None,
    digits: bool,
    plot: str | None,
    as_json: bool,
    output: str | None,
    reading: Reading,
) -> None:
    """Count sentences, words, categories and rules.

    \b
    Examples:
      ccgconv stats bank --plot growth.svg
      ccgconv stats train --test dev --rare-words 2 --digits
    """
    import json

    from ccgconv.analysis.inventory import UnknownWords, format_statistics
    from ccgconv.corpus.document import Document
    from ccgconv.tasks.counting import statistics_of

    picture_format = Path(plot).suffix[1:].lower() if plot else ""
    if plot:
        if picture_format not in ("svg", "png", "pdf"):
            raise click.BadParameter("give a file that ends in .svg, .png or .pdf", param_hint="--plot")
        with needing_extra("plot"):
            from ccgconv.analysis.drawing.plot import plot_growth
    with call.document(output) as document:
        figures = statistics_of(call.read, bank, reading, UnknownWords(rare_words, digits), test or None, test_sections)
        document.write(json.dumps(figures.as_json(), indent=2) + "\n" if as_json else format_statistics(figures))
        if plot:
            with errors_as_messages(plot), Document(plot) as picture:
                picture.write_bytes(plot_growth(figures.growth, picture_format))
