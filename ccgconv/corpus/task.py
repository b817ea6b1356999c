"""What the runner needs to know of a command."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, Self

from ccgconv.core.errors import AnalysisError
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.corpus.report import Report, Table
from ccgconv.corpus.sources import InputKind, Source
from ccgconv.formats.record import Record

# What a task counts need only hash and pickle.
Counts = Counter[Any]


class OutputKind(NamedTuple):
    """A kind of output: its folder under `-o DIR`, and the suffix of its files."""

    folder: str
    suffix: str


AUTO_OUTPUT = OutputKind("AUTO", ".auto")
PARG_OUTPUT = OutputKind("PARG", ".parg")
CONLL_OUTPUT = OutputKind("CONLL", ".conll")
ATTRIBUTES_OUTPUT = OutputKind("ATTRIBUTES", ".jsonl")
TREE_OUTPUT = OutputKind("TREES", ".mrg")
EXPLANATION_OUTPUT = OutputKind("EXPLANATIONS", ".txt")


@dataclass(slots=True)
class Result:
    """What a task made of one sentence."""

    texts: Sequence[str] = ()
    """One text for each kind of output that was asked for."""
    warnings: Sequence[tuple[str, str]] = ()
    faults: Sequence[tuple[str, str]] = ()
    """A code and a message for each thing that makes the sentence invalid."""
    counts: Sequence[Any] | Mapping[str, int] = ()
    """Things to count in the report."""
    reviews: Sequence[tuple[str, str]] = ()
    """A cause and some words for each thing that a person should look at."""
    item: Any = None
    """For the command itself, if it is not empty."""
    failure: AnalysisError | None = None
    """For a sentence that has no analysis, and yet has something to show."""


class Task(ABC):
    """A stage that takes one sentence at a time. It is sent to the workers, so it must pickle."""

    name: str
    reads: ClassVar[InputKind]
    batch_size: ClassVar[int] = 200
    """A task chooses how to treat a file from its first batch, so the size is fixed, whatever the number of jobs."""
    skips_repeated_ids: ClassVar[bool] = True
    has_doubts: ClassVar[bool] = False
    """Whether it checks its analyses, and warns of the doubtful ones."""
    renews_its_bank: ClassVar[bool] = False
    """Whether, with a bank as both its input and its output, it writes that bank's PARG anew."""
    tables: ClassVar[tuple[str, ...]] = ("failures", "warnings")
    ids: Ids = "position"
    """For a task that reads a treebank."""

    @property
    @abstractmethod
    def writes(self) -> tuple[OutputKind, ...]:
        """What the task can write. The first goes to standard output."""

    def links_written(self) -> Links | None:
        """The kind of dependencies in its PARG files, if it writes any."""
        return getattr(self, "links", "ccgbank") if PARG_OUTPUT in self.writes else None

    def uses_attributes(self, wanted: Sequence[OutputKind]) -> bool:
        """Whether the records of a bank should come with the attributes that its folder has stored."""
        return ATTRIBUTES_OUTPUT in wanted

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        """The files that the task reads beside these, and that no output may replace."""
        return ()

    def for_source(self, source: Source) -> tuple[Self, Sequence[tuple[str, str]]]:
        """The task as it suits a file in this place, before that is read, with any warnings about the file."""
        return self, ()

    def for_sources(self, sources: Sequence[Source], encoding: str | None) -> Mapping[Source, Self]:
        """The task as it suits each file, where that depends on the other files of the run."""
        return dict.fromkeys(sources, self)

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        """The task as it suits a file that starts with these sentences, with any warnings about that file.

        Raises `InputError` to refuse the whole file.
        """
        return self, ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        """The task as it goes to a worker, with whatever else these sentences need."""
        return self

    @abstractmethod
    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        """Raises `InputError` for a malformed sentence, and `AnalysisError` for one that has no analysis."""

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        """What stands in each output for a sentence that failed."""
        return [""] * len(wanted)

    def figures(self, counts: Counts) -> dict[str, float]:
        """What the report shows of the counts of a whole run."""
        return dict(counts.most_common())

    def figure_tables(self, counts: Counts) -> dict[str, Table]:
        """The same, for figures that make tables."""
        return {}

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        """Warnings about the run as a whole. Raises `InputError` if it was in vain."""
        return ()
