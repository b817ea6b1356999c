"""`ccgconv show`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from ccgconv.cli.shared.drawing import DRAWINGS, format_by_suffix, write_drawings
from ccgconv.cli.shared.options import (
    PATH,
    file_option,
    id_option,
    inputs_argument,
    links_option,
    meaning_language_option,
    reading_options,
)
from ccgconv.cli.shared.query import query_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.analysis.search import Query
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.core.derivation import Sentence


@click.command()
@inputs_argument("bank")
@id_option("Draw")
@click.option(
    "--format",
    type=click.Choice(list(DRAWINGS)),
    help="The kind of drawing. html is one page to fold, filter and review.  [default: by the suffix of -o, or"
    " else text]",
)
@click.option(
    "--width",
    type=click.IntRange(0),
    metavar="N",
    help="Draw text that is wider than N letters in parts; 0 for no limit.  [default: the window's width]",
)
@click.option(
    "--suspects",
    multiple=True,
    type=PATH,
    metavar="FILE",
    help="Make a page to review the sentences of this table from `audit`, in its order. Repeat it to add the "
    "corrections that you have so far.  [default: none]",
)
@query_options
@click.option("--phrase", is_flag=True, help="Draw only the phrase of each match, and not its whole sentence.")
@click.option("--meaning", is_flag=True, help="Put each step's lambda term under its category.")
@meaning_language_option
@file_option
@links_option("as the bank has them")
@reading_options
@invoked
def show(
    call: Invocation,
    bank: tuple[str, ...],
    picked: tuple[str, ...],
    format: str | None,
    width: int | None,
    suspects: tuple[str, ...],
    query: Query,
    phrase: bool,
    meaning: bool,
    language: str | None,
    links: Links | None,
    output: str | None,
    reading: Reading,
) -> None:
    """Draw derivations as text, HTML, SVG or LaTeX.

    The words are on top, and each step is a line with its rule. The patterns of `search` choose sentences.

    \b
    Examples:
      ccgconv show bank --id wsj_0001.2 --meaning
      ccgconv show bank --sections 00 -o section-00.html
      ccgconv show bank --construction object-relative --phrase
      ccgconv show bank --suspects suspects.tsv -o review.html
    """
    from ccgconv.cli.shared.printing import show_on_standard_error
    from ccgconv.converters.universal.languages import check_code
    from ccgconv.tasks.meaning import sentence_with_terms
    from ccgconv.tasks.shared.reading import ReadBank, UsingAttributes
    from ccgconv.tasks.show.choice import Choice
    from ccgconv.tasks.show.page import Page

    reading = replace(reading, ids=picked)
    format = format or ("html" if suspects and not output else format_by_suffix(output or ""))
    if suspects and format != "html":
        raise click.UsageError("--suspects is for the HTML page: give -o FILE.html")
    if language and not meaning:
        raise click.UsageError("--language is for --meaning")
    check_code(language)

    if phrase and suspects:
        raise click.UsageError("--suspects needs whole sentences: leave out --phrase")
    choice = Choice(query, phrase, partial(sentence_with_terms, language=language) if meaning else None)

    def read(draw: Callable[[Sentence], Any], take: Callable[[Any], object]) -> None:
        drawn = partial(choice.drawn, draw)
        function = UsingAttributes(drawn, query.asks_for_morphology) if meaning or query.asks_for_morphology else drawn
        call.read(ReadBank("show", function), bank, reading, lambda drawings: list(map(take, drawings)))

    with call.document(output) as document:
        choice.check()
        if format != "html":
            write_drawings(document, format, width, read)
            return
        page = Page(bank, suspects, links, choice)
        document.start_with(page.head)
        page.write_rest(call.read, reading, document.write, show_on_standard_error)
