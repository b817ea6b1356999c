"""The formats in which sentences can be written one after another. An SVG picture must first know all its parts."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ccgconv.analysis.drawing import latex, terminal
from ccgconv.core.derivation import Sentence


class Document(NamedTuple):
    head: str
    draw: Callable[[Sentence], str]
    tail: str


def document(format: str, width: int) -> Document:
    """For `latex` or `text`. Only text has a width, of which 0 is no limit."""
    if format == "latex":
        return Document(latex.HEAD, latex.draw_latex, latex.TAIL)
    return Document("", partial(terminal.draw_text, width=width), "")
