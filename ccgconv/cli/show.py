"""`ccgconv show`."""

from __future__ import annotations

from dataclasses import replace

import click

from ccgconv.cli.shared.options import file_option, inputs_argument, links_option, reading_options
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading

_DRAWINGS = {"text": ".txt", "svg": ".svg", "latex": ".tex", "html": ".html"}


@click.command()
@inputs_argument("bank")
@click.option("--id", "ids", multiple=True, metavar="ID", help="Only this sentence; * is a wildcard. May be repeated.")
@click.option("--format", type=click.Choice(list(_DRAWINGS)), help="[default: by the suffix of -o, or else text]")
@click.option("--width", type=click.IntRange(0), metavar="N", help="For text; 0 for no limit.  [default: the window's]")
@file_option
@links_option()
@reading_options
def show(
    bank: tuple[str, ...],
    ids: tuple[str, ...],
    format: str | None,
    width: int | None,
    links: Links,
    output: str | None,
    reading: Reading,
) -> None:
    """Draw derivations: words on top, and a line under each step with its rule.

    \b
    Examples:
      ccgconv show bank --id wsj_0001.2
      ccgconv show bank --sections 00 -o section-00.html
    """
    from ccgconv.analysis.drawing import svg
    from ccgconv.analysis.drawing.documents import document
    from ccgconv.cli.shared.invocation import Invocation, window_width
    from ccgconv.tasks.shared.reading import ReadBank

    reading = replace(reading, ids=ids)
    format = format or next((name for name, end in _DRAWINGS.items() if str(output).lower().endswith(end)), "text")
    with Invocation(output) as call:
        if format == "svg":
            pictures: list[svg.Picture] = []
            call.read(ReadBank("show", svg.draw_picture), bank, reading, pictures.append)
            call.write(svg.svg_document(pictures))
            return
        head, draw, tail = document(format, window_width() if width is None else width, links)
        call.start_with(head)
        call.read(ReadBank("show", draw), bank, reading, call.write)
        call.write(tail)
