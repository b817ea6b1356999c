"""`ccgconv incremental`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from ccgconv.cli.shared.drawing import format_by_suffix, write_drawings
from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.rewriting import rewrite_notes
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.core.derivation import Sentence

_STACKS = "mean deepest stack: {stack_before} before, {stack_after} after"


@click.command()
@inputs_argument("bank")
@writing_options
@click.option("--undo", is_flag=True, help="Give the normal form, of this command's output or of any other bank.")
@click.option(
    "--revealing",
    is_flag=True,
    help="Let right modifiers and conjuncts attach late. AUTO cannot hold that, so the derivations are drawn: "
    "as text, or as -o FILE.svg or FILE.tex.",
)
@click.option(
    "--table",
    is_flag=True,
    help="Write a row for each word, with its operations and its depth of stack in the normal-form, the left-branching "
    "and the revealing derivation. It has tabs, or commas with -o FILE.csv.",
)
@links_option("as the bank has them")
@reading_options
@invoked
def incremental(
    call: Invocation,
    bank: tuple[str, ...],
    undo: bool,
    revealing: bool,
    table: bool,
    links: Links | None,
    writing: Writing,
    reading: Reading,
) -> None:
    """Combine each word as early as possible.

    Each sentence gets its most left-branching derivation, with the same lexical categories and the same dependencies.

    \b
    Examples:
      ccgconv incremental bank -o left-branching
      ccgconv incremental bank --table -o operations.tsv
      ccgconv incremental parsed.auto --undo -o normal-form.auto
    """
    from ccgconv.tasks.incremental import Incremental
    from ccgconv.tasks.shared.bank_links import links_to_keep

    if not (table or revealing):
        task = Incremental(undo, links=links_to_keep(bank, links))
        call.write_bank(task, bank, "rewritten", reading, writing, notes=rewrite_notes(_STACKS))
        return
    flag = "--table" if table else "--revealing"
    if undo or links or writing.as_json or writing.strict or writing.min_coverage:
        raise click.UsageError(
            f"{flag} writes no bank, so --undo, --links, --json, --strict and --min-coverage do not apply"
        )
    if (writing.output or "").lower().removesuffix(".gz").endswith((".auto", ".parg")):
        raise click.UsageError(f"{flag} writes no bank, so -o cannot name an AUTO or a PARG file")
    (_write_table if table else _draw_revealing)(call, bank, writing.output, reading)


def _write_table(call: Invocation, bank: tuple[str, ...], output: str | None, reading: Reading) -> None:
    from ccgconv.rebank.incremental.operations import word_rows
    from ccgconv.tasks.incremental import WordTable
    from ccgconv.tasks.shared.reading import ReadBank, UsingAttributes

    table = WordTable("," if (output or "").lower().removesuffix(".gz").endswith(".csv") else "\t")
    with call.document(output) as document:
        document.start_with(table.head)
        task = ReadBank("incremental", UsingAttributes(word_rows))
        call.read(task, bank, reading, lambda rows: document.write(table.text_of(rows)))


def _draw_revealing(call: Invocation, bank: tuple[str, ...], output: str | None, reading: Reading) -> None:
    from ccgconv.tasks.incremental import drawn_with_revealing
    from ccgconv.tasks.shared.reading import ReadBank

    format = format_by_suffix(output or "")
    if format == "html":
        raise click.UsageError("the HTML page cannot show revealing: the formats are text, svg (.svg) and latex (.tex)")

    def read(draw: Callable[[Sentence], Any], take: Callable[[Any], object]) -> None:
        call.read(ReadBank("incremental", partial(drawn_with_revealing, draw)), bank, reading, take)

    with call.document(output) as document:
        write_drawings(document, format, None, read)
