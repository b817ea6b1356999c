"""Finds what goes with a bank's sentences in other files: their trees, and their dependencies."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property, lru_cache, partial
from pathlib import Path, PurePosixPath
from typing import TypeVar

from ccgconv.core import codes
from ccgconv.core.errors import CcgconvError, InputError
from ccgconv.core.tree import Tree
from ccgconv.corpus.finding.files import is_file
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.source_ids import SourceIds
from ccgconv.corpus.sources import TREEBANK, Source, mirrored_paths, plain_or_compressed, records_by_id, without_suffix
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT
from ccgconv.formats.parg import split_dependencies
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.stale_links import stale_links

# A bank and its treebank are nearly always in one order, so a few files in memory are enough.
_FILES_KEPT = 4

_Result = TypeVar("_Result")


class Companions:
    """Reads each file when a sentence first needs it. Raises `InputError` for one that cannot be read."""

    def __init__(self, trees: Sequence[str], encoding: str | None) -> None:
        inputs = find_inputs(trees, TREEBANK)
        if inputs.errors:
            raise inputs.errors[0]
        self._sources = inputs.sources
        self.by_stem: dict[str, list[Source]] = {}
        for source in inputs.sources:
            self.by_stem.setdefault(source.stem, []).append(source)
        self._records = lru_cache(_FILES_KEPT)(partial(records_by_id, encoding=encoding))
        self._is_stale = lru_cache(1)(partial(stale_links, kind=AUTO_OUTPUT))

    def trees(self, id: str, bank: Source) -> list[tuple[str, Record]]:
        """The trees that can have this ID, each with its file: by position, and as `--ids source` gives it."""
        by_position = self._tree_at(id, bank)
        found = [by_position] if by_position else []
        if (not by_position or by_position[1].attributes.sent_id) and id in self._by_source_id:
            source, position_id = self._by_source_id[id]
            found.append((source.name, self._records(source, TREEBANK.split)[position_id]))
        return found

    @cached_property
    def _by_source_id(self) -> dict[str, tuple[Source, str]]:
        """Each tree that has a `sent_id`, as its file and its ID by position."""
        source_ids, places = SourceIds(), {}
        for source in self._sources:
            with suppress(InputError):  # it is reported if a sentence needs this file
                records = self._records(source, TREEBANK.split)
                renamed = source_ids.given_to(records.values(), source, lambda *warning: None)
                pairs = zip(renamed, records, strict=True)
                places.update({record.id: (source, id) for record, id in pairs if record.attributes.sent_id})
        return places

    def _tree_at(self, id: str, bank: Source) -> tuple[str, Record] | None:
        """Of files with one stem, the one placed like the bank's counts."""
        sources = self.by_stem.get(id.rpartition(".")[0])
        if not sources:
            return None
        source = max(sources, key=lambda source: _shared_ending(source.place, bank.place))
        record = self._records(source, TREEBANK.split).get(id)
        return (source.name, record) if record else None

    def dependencies(self, bank: Source) -> tuple[str, dict[str, Record]]:
        """The PARG file that goes with an AUTO file, and its sentences by ID: none if it is absent or stale."""
        path = None if self._is_stale(bank) else _parg_path(bank)
        return (str(path), self._records(Source(path, bank.place), split_dependencies)) if path else ("", {})

    def paths(self, banks: Sequence[Source]) -> list[Path]:
        """Every file that may be read."""
        trees = [source.path for source in self._sources]
        return [path for path in (*trees, *map(_parg_path, banks)) if path]


def by_first_fitting_tree(
    trees: Sequence[tuple[str, Record]], work: Callable[[Tree], _Result]
) -> tuple[_Result, Record]:
    """What the work makes of the first of an ID's trees that has the sentence's words, and that tree's record."""

    def by_tree(file: str, record: Record) -> tuple[_Result, Record]:
        with naming(file):
            record.check()
            tree = parse_tree(record.text, record.line)
        return work(tree), record

    *others, last = trees
    for tree in others:
        with suppress(CcgconvError):
            return by_tree(*tree)
    return by_tree(*last)


@contextmanager
def naming(file: str) -> Iterator[None]:
    """A fault in another file than the bank's is reported with that file's name and line."""
    try:
        yield
    except InputError as error:
        raise InputError(error.code, f"{file}:{error.line}: {error.message}") from None


def no_matching_ids() -> InputError:
    return InputError(
        codes.NO_MATCHING_IDS,
        "no ID of the bank matches a tree. A tree's ID is its sent_id, or its file's name and its position, "
        "as in wsj_0001.2: were the files renamed, joined or converted from standard input, "
        "or are they of another corpus?",
    )


def _shared_ending(one: PurePosixPath, other: PurePosixPath) -> list[bool]:
    return [ours == theirs for ours, theirs in zip(one.parts[::-1], other.parts[::-1], strict=False)]


def _parg_path(bank: Source) -> Path | None:
    return next(filter(is_file, _parg_paths(bank.path)), None) if bank.path else None


def _parg_paths(auto: Path) -> list[Path]:
    """Beside the AUTO file, or at the same place under PARG/."""
    name = without_suffix(PurePosixPath(auto.name)).name + ".parg"
    return [*map(auto.with_name, plain_or_compressed(name)), *mirrored_paths(auto, *PARG_OUTPUT)]
