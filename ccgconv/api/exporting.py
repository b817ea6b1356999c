"""A sentence in another tool's format, and a bank as a data set."""

from __future__ import annotations

from collections.abc import Collection
from typing import get_args

from ccgconv.api.arguments import (
    PathName,
    Paths,
    as_names,
    check_choice,
    check_number,
    checked_sections,
    quiet_reading,
    writing_to,
)
from ccgconv.api.banks import BankReader
from ccgconv.api.callbacks import OnWarning
from ccgconv.core.derivation import Sentence
from ccgconv.core.links import LINK_KINDS, Links
from ccgconv.corpus.interrupts import watching_interrupts
from ccgconv.formats.export_names import ExportFormat
from ccgconv.tasks.dataset.counts import Split
from ccgconv.tasks.dataset.exporting import DatasetOptions, write_dataset


def export(sentence: Sentence, format: ExportFormat, links: Links = "ccgbank") -> str:
    """The document that `ccgconv export` writes for it. Raises `AnalysisError` if the format cannot hold it."""
    from ccgconv.tasks.export import Export

    if format not in get_args(ExportFormat):
        raise ValueError(f"format is {format!r}, and must be one of {', '.join(get_args(ExportFormat))}")
    document = Export(format, links)
    return document.head + document.in_place(document.text_of(sentence)) + document.tail


def export_dataset(
    bank: Paths,
    output: PathName,
    *,
    train_sections: Collection[int] | None = None,
    dev_sections: Collection[int] | None = None,
    test_sections: Collection[int] | None = None,
    cutoff: int | None = None,
    audits: Paths = (),
    links: Links | None = None,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
) -> dict[str, Split]:
    """Writes the folder of `ccgconv export --format dataset`, and gives the size of each split.

    Malformed input raises `InputError`, and nothing is written.
    """
    check_choice("links", links, LINK_KINDS)
    check_number("cutoff", cutoff, 1)
    options = DatasetOptions(
        train_sections=checked_sections("train_sections", train_sections),
        dev_sections=checked_sections("dev_sections", dev_sections),
        test_sections=checked_sections("test_sections", test_sections),
        cutoff=cutoff,
        audits=as_names(audits),
        links=links,
    )
    read, reading = BankReader(on_warning, None).read, quiet_reading(sections, encoding, jobs)
    with writing_to(output) as name, watching_interrupts():
        return write_dataset(read, as_names(bank), reading, name, options, on_warning or (lambda code, message: None))
