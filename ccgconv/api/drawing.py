"""`ccgconv show` as a Python function, and the picture of a sentence in a notebook."""

from __future__ import annotations

from typing import Literal, get_args

from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.tasks.meaning import sentence_with_terms

DrawingFormat = Literal["text", "svg", "latex", "html"]


def draw(
    sentence: Sentence, format: DrawingFormat = "text", width: int = 0, links: Links = "ccgbank", meaning: bool = False
) -> str:
    """The whole document that `ccgconv show` writes. Text that is wider than `width` is drawn in parts, unless 0.

    With `meaning`, each step has its lambda term, and a sentence that has no formula raises `AnalysisError`.
    """
    # Imported on use, as wcwidth's tables are large.
    from ccgconv.analysis.drawing import svg
    from ccgconv.analysis.drawing.documents import document

    if format not in get_args(DrawingFormat):
        raise ValueError(f"no format is named {format!r}; the formats are {', '.join(get_args(DrawingFormat))}")
    if width < 0:
        raise ValueError(f"width is {width}, and must be 0 or more")
    sentence = sentence_with_terms(sentence) if meaning else sentence
    if format == "svg":
        return svg.svg_document([svg.draw_picture(sentence)])
    head, draw_sentence, tail = document(format, width, links)
    return head + draw_sentence(sentence) + tail


def _as_picture(sentence: Sentence) -> str:
    return draw(sentence, "svg")


# Notebooks look for a method of this name. It is set here because `core` may not import the drawing.
Sentence._repr_svg_ = _as_picture  # type: ignore[attr-defined]
