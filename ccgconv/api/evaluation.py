"""`ccgconv eval` as a Python function."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable, Sequence

from ccgconv.analysis.scoring.figures import Evaluation
from ccgconv.api.callbacks import OnError, OnWarning, pass_on
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.links import Links
from ccgconv.core.tree import Tree
from ccgconv.corpus.output import Collector
from ccgconv.corpus.report import Notice
from ccgconv.corpus.runner import run
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.task import Task
from ccgconv.formats.auto import format_sentence
from ccgconv.formats.conll import format_conll
from ccgconv.formats.ptb import format_tree
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES, TREES
from ccgconv.tasks.evaluate.differences import as_text
from ccgconv.tasks.evaluate.scorable import entry_of, read_sides
from ccgconv.tasks.evaluate.sides import Side
from ccgconv.tasks.evaluate.task import Scorer

Bank = str | os.PathLike[str] | Iterable[Sentence] | Iterable[DependencyTree] | Iterable[Tree]


def evaluate(
    gold: Bank,
    test: Bank,
    *,
    against: Bank | None = None,
    parsed_only: bool = False,
    ignore_labels: Collection[str] = (),
    diff: bool = False,
    links: Links | None = None,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> Evaluation:
    """Score `test` against `gold`. Each is a path, as the command takes it, or some sentences or trees.

    `on_warning` is told of each sentence that has no partner. Malformed input raises `InputError`, or is passed to
    `on_error`. Banks that cannot be compared raise `InputError` in any case.
    """

    def show(notice: Notice) -> None:
        if notice.severity == "error":
            error = InputError(notice.code, notice.message, notice.line, notice.file)
            if on_error is None:
                raise error
            on_error(error)
        elif on_warning:
            on_warning(notice.code, f"{notice.id or notice.file}: {notice.message}")

    def read(task: Task, inputs: Sequence[str], reading: Reading, take: Callable[..., None]) -> None:
        run(task, inputs, reading, show, Collector(take, None, show))

    banks = [gold, test] if against is None else [gold, test, against]
    sides = read_sides([_path_or_side(bank, on_warning) for bank in banks], Reading(sections, encoding), read)
    return Scorer(parsed_only, ignore_labels, as_text if diff else None, links).evaluate(sides, show)


def _path_or_side(bank: Bank, on_warning: OnWarning) -> str | Side:
    if isinstance(bank, str | os.PathLike):
        return os.fspath(bank)
    side = Side()
    for number, item in enumerate(bank, 1):
        record, format = _as_record(item, number)
        try:
            side.append(entry_of(record, format))
        except AnalysisError as error:  # a tree with no word to score
            pass_on([(error.code, f"{record.id}: {error.message}")], on_warning)
    return side


def _as_record(item: object, number: int) -> tuple[Record, str]:
    """The item as a file would have it, with that format, so that its figures are the command's."""
    if isinstance(item, Sentence):
        return Record(item.id, 1, format_sentence(item).rstrip("\n")), AUTO
    if isinstance(item, DependencyTree):
        return Record(f"tree.{number}", 1, format_conll(item)), DEPENDENCY_TREES
    if isinstance(item, Tree):
        return Record(f"tree.{number}", 1, format_tree(item)), TREES
    raise TypeError(f"expected a Sentence, a DependencyTree or a Tree, not {type(item).__name__}")
