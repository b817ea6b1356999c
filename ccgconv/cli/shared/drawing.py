"""What the commands that draw derivations share."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from ccgconv.cli.shared.printing import PrintedDocument
    from ccgconv.core.derivation import Sentence

DRAWINGS = {"text": ".txt", "svg": ".svg", "latex": ".tex", "html": ".html"}

_Read = Callable[[Callable[["Sentence"], Any], Callable[[Any], object]], None]
"""Reads a bank. It draws each sentence with its first argument, and hands the drawing to its second."""


def format_by_suffix(name: str) -> str:
    """Text, unless the name promises something else."""
    import mimetypes

    if format := next((format for format, suffix in DRAWINGS.items() if name.lower().endswith(suffix)), None):
        return format
    kind = mimetypes.guess_type(name)[0] or "text/plain"
    if not kind.startswith("text/"):
        formats = ", ".join(f"{format} ({suffix})" for format, suffix in DRAWINGS.items())
        raise click.UsageError(f"cannot draw {name}: the formats are {formats}")
    return "html" if kind == "text/html" else "text"


def write_drawings(document: PrintedDocument, format: str, width: int | None, read: _Read) -> None:
    """As text, SVG or LaTeX. With no width, text has the window's."""
    from ccgconv.analysis.drawing import svg
    from ccgconv.analysis.drawing.documents import document as document_parts
    from ccgconv.cli.shared.streams import window_width
    from ccgconv.corpus.temporary_folder import Spool

    if format != "svg":
        head, draw, tail = document_parts(format, window_width() if width is None else width)
        document.start_with(head)
        read(draw, document.write)
        document.write(tail)
        return
    sheet = svg.Sheet()
    # The head has the size of the whole sheet, so the pictures wait for it.
    with closing(Spool()) as groups:
        read(svg.draw_picture, lambda one: groups.add(sheet.placed(one)))
        document.start_with(sheet.head)
        for text in groups:
            document.write(text)
    document.write(sheet.tail)
