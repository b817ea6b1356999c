"""`ccgconv eval` as Python functions."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable

from ccgconv.analysis.scoring.changes import Comparison
from ccgconv.analysis.scoring.figures import Evaluation
from ccgconv.api.banks import BankReader, as_record
from ccgconv.api.callbacks import OnError, OnWarning, pass_on
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import AnalysisError
from ccgconv.core.links import Links
from ccgconv.core.tree import Tree
from ccgconv.corpus.settings import Reading
from ccgconv.tasks.evaluate.differences import as_text
from ccgconv.tasks.evaluate.exact import ExactComparison
from ccgconv.tasks.evaluate.scorable import entry_of, read_sides
from ccgconv.tasks.evaluate.sides import Side, stored_on_disk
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
    reader = BankReader(on_warning, on_error)
    banks = [gold, test] if against is None else [gold, test, against]
    sides = read_sides([_path_or_side(bank, on_warning) for bank in banks], Reading(sections, encoding), reader.read)
    return Scorer(parsed_only, ignore_labels, as_text if diff else None, links).evaluate(sides, reader.show)


def compare(
    old: Bank,
    new: Bank,
    *,
    links: Links | None = None,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> Comparison:
    """Every change of a derivation or a link, as `eval --exact` lists them. The arguments are those of `evaluate`."""
    reader = BankReader(on_warning, on_error)
    banks = [_path_or_side(bank, on_warning) for bank in (old, new)]
    before, after = read_sides(banks, Reading(sections, encoding), reader.read)
    return ExactComparison(before, after, links, reader.show).comparison


@stored_on_disk()
def _path_or_side(bank: Bank, on_warning: OnWarning) -> str | Side:
    if isinstance(bank, str | os.PathLike):
        return os.fspath(bank)
    side = Side()
    for number, item in enumerate(bank, 1):
        record, format = as_record(item, number)
        try:
            side.append(entry_of(record, format))
        except AnalysisError as error:  # a tree with no word to score
            pass_on([(error.code, f"{record.id}: {error.message}")], on_warning)
    return side
