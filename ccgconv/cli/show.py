"""`ccgconv show`."""

from __future__ import annotations

from contextlib import closing
from dataclasses import replace
from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import file_option, id_option, inputs_argument, links_option, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation

_DRAWINGS = {"text": ".txt", "svg": ".svg", "latex": ".tex", "html": ".html"}


def _format_by_suffix(name: str) -> str:
    """Text, unless the name promises something else."""
    import mimetypes

    if format := next((format for format, suffix in _DRAWINGS.items() if name.lower().endswith(suffix)), None):
        return format
    kind = mimetypes.guess_type(name)[0] or "text/plain"
    if not kind.startswith("text/"):
        formats = ", ".join(f"{format} ({suffix})" for format, suffix in _DRAWINGS.items())
        raise click.UsageError(f"cannot draw {name}: the formats are {formats}")
    return "html" if kind == "text/html" else "text"


@click.command()
@inputs_argument("bank")
@id_option("Draw")
@click.option(
    "--format",
    type=click.Choice(list(_DRAWINGS)),
    help="The kind of drawing. html is one page to fold, filter and review.  [default: by the suffix of -o, or"
    " else text]",
)
@click.option(
    "--width",
    type=click.IntRange(0),
    metavar="N",
    help="Draw text that is wider than N letters in parts; 0 for no limit.  [default: the window's width]",
)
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
    links: Links | None,
    output: str | None,
    reading: Reading,
) -> None:
    """Draw derivations as text, HTML, SVG or LaTeX.

    The words are on top, and each step is a line with its rule.

    \b
    Examples:
      ccgconv show bank --id wsj_0001.2
      ccgconv show bank --sections 00 -o section-00.html
    """
    from ccgconv.analysis.drawing import svg
    from ccgconv.analysis.drawing.documents import document as document_parts
    from ccgconv.cli.shared.printing import show_on_standard_error
    from ccgconv.cli.shared.streams import window_width
    from ccgconv.corpus.temporary_folder import Spool
    from ccgconv.tasks.shared.bank_links import recorded_links
    from ccgconv.tasks.shared.bank_warnings import BankWarnings
    from ccgconv.tasks.shared.reading import ReadBank
    from ccgconv.tasks.show import DrawSections

    reading = replace(reading, ids=picked)
    format = format or _format_by_suffix(output or "")
    with call.document(output) as document:
        if format == "svg":
            sheet = svg.Sheet()
            # The head has the size of the whole sheet, so the pictures wait for it.
            with closing(Spool()) as groups:
                call.read(ReadBank("show", svg.draw_picture), bank, reading, lambda one: groups.add(sheet.placed(one)))
                document.start_with(sheet.head)
                for text in groups:
                    document.write(text)
            document.write(sheet.tail)
            return
        head, draw, tail = document_parts(format, window_width() if width is None else width)
        document.start_with(head)
        if format == "html":
            links = links or ("full" if all(recorded_links(name) == "full" for name in bank) else "ccgbank")
            warnings = BankWarnings(bank, show_on_standard_error)
            call.read(DrawSections(links, warnings.in_file), bank, reading, document.write)
        else:
            call.read(ReadBank("show", draw), bank, reading, document.write)
        document.write(tail)
