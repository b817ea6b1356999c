"""`ccgconv show` as Python functions, and the picture of a sentence in a notebook."""

from __future__ import annotations

from collections.abc import Collection
from typing import Literal, get_args

from ccgconv.api.arguments import PathName, Paths, as_names, check_choice, quiet_reading, writing_to
from ccgconv.api.banks import BankReader
from ccgconv.api.callbacks import OnError, OnWarning
from ccgconv.core.derivation import Sentence
from ccgconv.core.links import LINK_KINDS, Links
from ccgconv.corpus.document import Document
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
    from ccgconv.tasks.show.page import page_of

    if format not in get_args(DrawingFormat):
        raise ValueError(f"no format is named {format!r}; the formats are {', '.join(get_args(DrawingFormat))}")
    if width < 0:
        raise ValueError(f"width is {width}, and must be 0 or more")
    sentence = sentence_with_terms(sentence) if meaning else sentence
    if format == "svg":
        return svg.svg_document([svg.draw_picture(sentence)])
    if format == "html":
        return page_of(sentence, links)
    head, draw_sentence, tail = document(format, width)
    return head + draw_sentence(sentence) + tail


def write_page(
    bank: Paths,
    output: PathName,
    *,
    suspects: Paths = (),
    links: Links | None = None,
    meaning: bool = False,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> None:
    """Write the HTML page of `ccgconv show`. With tables of `suspects`, it has their sentences, for review."""
    from ccgconv.tasks.show.choice import Choice
    from ccgconv.tasks.show.page import Page

    check_choice("links", links, LINK_KINDS)
    page = Page(as_names(bank), as_names(suspects), links, Choice(prepare=sentence_with_terms if meaning else None))
    with writing_to(output) as name, Document(name) as document:
        reader = BankReader(on_warning, on_error, document)
        document.write(page.head)
        page.write_rest(reader.read, quiet_reading(sections, encoding, jobs), document.write, reader.show)


def _as_picture(sentence: Sentence) -> str:
    return draw(sentence, "svg")


# Notebooks look for a method of this name. It is set here because `core` may not import the drawing.
Sentence._repr_svg_ = _as_picture  # type: ignore[attr-defined]
