"""A sentence in another tool's format."""

from __future__ import annotations

from typing import get_args

from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.formats.export_names import ExportFormat


def export(sentence: Sentence, format: ExportFormat, links: Links = "ccgbank") -> str:
    """The document that `ccgconv export` writes for it. Raises `AnalysisError` if the format cannot hold it."""
    from ccgconv.tasks.export import Export

    if format not in get_args(ExportFormat):
        raise ValueError(f"format is {format!r}, and must be one of {', '.join(get_args(ExportFormat))}")
    document = Export(format, links)
    return document.head + document.in_place(document.text_of(sentence)) + document.tail
