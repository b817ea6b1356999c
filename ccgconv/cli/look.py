"""`ccgconv show`, `ccgconv search` and `ccgconv export`."""

from __future__ import annotations

from functools import partial
from typing import Any

import click

from ccgconv.cli.shared.options import file_option, inputs_argument, reading_options

_DRAWINGS = {"text": ".txt", "svg": ".svg", "latex": ".tex", "html": ".html"}


@click.command()
@inputs_argument("bank")
@click.option("--id", "ids", multiple=True, metavar="ID", help="Only this sentence; * is a wildcard. May be repeated.")
@click.option("--format", type=click.Choice(list(_DRAWINGS)), help="[default: by the suffix of -o, or else text]")
@click.option("--width", type=click.IntRange(0), metavar="N", help="For text; 0 for no limit.  [default: the window's]")
@file_option
@reading_options
def show(bank: tuple[str, ...], format: str | None, width: int | None, output: str | None, **settings: Any) -> None:
    """Draw derivations: words on top, and a line under each step with its rule.

    \b
    Examples:
      ccgconv show bank --id wsj_0001.2
      ccgconv show bank --sections 00 -o section-00.html
    """
    from ccgconv.analysis.drawing import latex, page, svg, terminal
    from ccgconv.cli.shared.invocation import Invocation, window_width
    from ccgconv.tasks.shared.reading import ReadBank

    format = format or next((name for name, end in _DRAWINGS.items() if str(output).lower().endswith(end)), "text")
    with Invocation(output) as call:
        if format == "svg":
            pictures: list[svg.Picture] = []
            call.read(ReadBank("show", svg.draw_picture), bank, pictures.append, **settings)
            call.write(svg.svg_document(pictures))
            return
        draw_text = partial(terminal.draw_text, width=window_width() if width is None else width)
        draw = {"html": page.draw_section, "latex": latex.draw_latex}.get(format, draw_text)
        head, tail = (
            page.page_frame() if format == "html" else (latex.HEAD, latex.TAIL) if format == "latex" else ("", "")
        )
        call.start_with(head)
        call.read(ReadBank("show", draw), bank, call.write, **settings)
        call.write(tail)


@click.command()
@inputs_argument("bank")
@click.option("--word", metavar="PATTERN", help="A word. In any pattern, * stands for any text.")
@click.option("--tag", metavar="PATTERN", help="That word's part-of-speech tag.")
@click.option("--category", metavar="PATTERN", help="That word's category.")
@click.option("--rule", metavar="PATTERN", help="A rule's name, such as '>T' or gapping, or 'PARENT -> CHILD CHILD'.")
@click.option("--tgrep", metavar="PATTERN", help="A TGrep pattern over categories, tags and words.")
@click.option("-i", "--ignore-case", is_flag=True, help="For --word.")
@click.option("--regex", is_flag=True, help="--word, --tag and --category are regular expressions for the whole text.")
@click.option("--count", "prints", flag_value="count", help="Print only the number of sentences.")
@click.option("--json", "prints", flag_value="json", help="Print the numbers of sentences and of matches, as JSON.")
@click.option("--auto", "prints", flag_value="auto", help="Print the sentences as AUTO.")
@file_option
@reading_options
def search(bank: tuple[str, ...], prints: str | None, output: str | None, **options: Any) -> None:
    """Find sentences by word, tag, category, rule or tree pattern. Prints each match after its ID.

    \b
    Examples:
      ccgconv search bank --word that --category '*/(S[dcl]/NP)'
      ccgconv search bank --rule gapping --auto | ccgconv show -
      ccgconv search bank --tgrep '"S[wq]" << what' --count
    """
    import json
    from collections import Counter
    from dataclasses import fields

    from ccgconv.analysis.search import Query, finders, search_sentence
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.core.printing import printable
    from ccgconv.formats.record import Record
    from ccgconv.tasks.shared.reading import ReadBank

    query = Query(**{field.name: options.pop(field.name) for field in fields(Query)})
    found = Counter(sentences=0, matches=0)

    def take(item: tuple[Record, list[str]]) -> None:
        record, matches = item
        found.update(sentences=1, matches=len(matches))
        if prints == "auto":
            call.write(record.text + "\n")
        elif not prints:
            call.write("".join(f"{printable(record.id)}\t{printable(match)}\n" for match in matches))

    with Invocation(output) as call:
        finders(query)
        call.read(ReadBank("search", partial(search_sentence, query), with_text=True), bank, take, **options)
        call.write({"count": f"{found['sentences']}\n", "json": json.dumps(found) + "\n"}.get(prints or "", ""))


@click.command()
@inputs_argument("bank")
@click.option(
    "--format",
    required=True,
    type=click.Choice(["supertags", "tagged", "text", "jsonl", "trees", "conllu", "nltk-lexicon", "gr"]),
    help="supertags is word|POS|category, tagged is word|POS, and gr is grammatical relations.",
)
@file_option
@reading_options
def export(bank: tuple[str, ...], format: str, output: str | None, **settings: Any) -> None:
    """Write a bank in a format that another tool reads.

    \b
    Examples:
      ccgconv export bank --sections 02-21 --format supertags -o train.stagged
      ccgconv export bank --format conllu -o bank.conllu
    """
    from ccgconv.analysis.export import EXPORTERS
    from ccgconv.analysis.lexicon import nltk_lexicon_lines
    from ccgconv.cli.count import inventory_of
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.tasks.shared.reading import ReadBank, relations_text

    with Invocation(output) as call:
        if format == "nltk-lexicon":
            call.write("".join(nltk_lexicon_lines(inventory_of(call, "export", bank, **settings))))
        else:
            call.read(ReadBank("export", EXPORTERS.get(format, relations_text)), bank, call.write, **settings)
