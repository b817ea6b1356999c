"""Writes a data set, for `export` and for the Python function."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from ccgconv.core import codes
from ccgconv.core.links import Links
from ccgconv.core.version import __version__
from ccgconv.corpus.report import REPORT_FORMAT
from ccgconv.corpus.settings import Reading
from ccgconv.tasks.dataset.audits import read_audit
from ccgconv.tasks.dataset.card import Card
from ccgconv.tasks.dataset.counts import Counts, Split
from ccgconv.tasks.dataset.folder import CATEGORIES, Warn, dataset_folder
from ccgconv.tasks.dataset.history import History
from ccgconv.tasks.dataset.rows import Exported, ExportRows
from ccgconv.tasks.dataset.source_trees import SourceTrees
from ccgconv.tasks.dataset.splits import DEV, OTHER, TEST, TRAIN, Splits
from ccgconv.tasks.shared.bank_links import links_to_keep
from ccgconv.tasks.shared.readers import Read

# As in `train supertagger`.
_USUAL_CUTOFF = 10


@dataclass(frozen=True, kw_only=True)
class DatasetOptions:
    train_sections: Collection[int] | None = None
    dev_sections: Collection[int] | None = None
    test_sections: Collection[int] | None = None
    cutoff: int | None = None
    audits: Sequence[str] = ()
    links: Links | None = None

    @property
    def splits(self) -> Splits:
        chosen = {TRAIN: self.train_sections, DEV: self.dev_sections, TEST: self.test_sections}
        return Splits({name: sections for name, sections in chosen.items() if sections is not None})


def write_dataset(
    read: Read[Sequence[str]], bank: Sequence[str], reading: Reading, output: str, options: DatasetOptions, warn: Warn
) -> dict[str, Split]:
    """Writes nothing, and raises `InputError`, if any of the bank is malformed."""
    splits, links = options.splits, links_to_keep(bank, options.links)
    audits = list(map(read_audit, options.audits))
    counts = Counts(options.cutoff or _USUAL_CUTOFF)
    flags = {
        "format": "dataset",
        "links": links,
        "cutoff": counts.cutoff,
        "sections": None if reading.sections is None else sorted(reading.sections),
        **{f"{name}-sections": sorted(sections) for name, sections in splits.sections.items()},
    }
    with dataset_folder(Path(output), warn) as folder:

        def take(sentence: Exported) -> None:
            counts.add(sentence)
            folder.write(f"{sentence.split}.jsonl", sentence.json)
            folder.write(f"{sentence.split}.conllu", sentence.conllu)

        read(ExportRows(links, splits, SourceTrees()), bank, reading, take)
        sizes, history = counts.splits(), History(bank)
        report = {
            "format": REPORT_FORMAT,
            "command": "export",
            "version": __version__,
            "options": flags,
            "splits": {name: split._asdict() for name, split in sizes.items()},
            "runs": history.runs,
            "audits": audits,
        }
        folder.write(CATEGORIES, counts.table_of_categories())
        folder.commit(Card(counts, links, flags, history, audits).text(), report)
    if OTHER in sizes:
        reason = "neither their file's name nor their section says train, dev or test"
        warn(codes.NO_SPLIT, f"{sizes[OTHER].sentences:,} sentences are in the split `{OTHER}`, since {reason}")
    return sizes
