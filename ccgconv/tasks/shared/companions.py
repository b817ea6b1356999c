"""Finds what goes with a bank's sentences in other files: their trees, and their dependencies."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path, PurePosixPath

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.sources import TREEBANK, Source, find_inputs
from ccgconv.formats.parg import split_dependencies
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines

# A bank and its treebank are nearly always in one order, so a few files in memory are enough.
_FILES_KEPT = 4


class Companions:
    """Reads each file when a sentence first needs it. Raises `InputError` for one that cannot be read."""

    def __init__(self, trees: Sequence[str], encoding: str | None) -> None:
        inputs = find_inputs(trees, TREEBANK)
        if inputs.errors:
            raise inputs.errors[0]
        self.by_stem: dict[str, list[Source]] = {}
        for source in inputs.sources:
            self.by_stem.setdefault(source.stem, []).append(source)
        self._records = lru_cache(_FILES_KEPT)(partial(records_by_id, encoding=encoding))

    def tree(self, id: str, bank: Source) -> tuple[str, Record] | None:
        """The tree with this ID, and its file. Of files with one stem, the one placed like the bank's counts."""
        sources = self.by_stem.get(id.rpartition(".")[0])
        if not sources:
            return None
        source = max(sources, key=lambda source: _shared_ending(source.place, bank.place))
        record = self._records(source, TREEBANK.split).get(id)
        return (source.name, record) if record else None

    def dependencies(self, bank: Source) -> tuple[str, dict[str, Record]]:
        """The PARG file that goes with an AUTO file, and its sentences by ID. There are none if it is absent."""
        path = _parg_path(bank)
        return (str(path), self._records(Source(path, bank.place), split_dependencies)) if path else ("", {})

    def paths(self, banks: Sequence[Source]) -> list[Path]:
        """Every file that may be read."""
        trees = [source.path for sources in self.by_stem.values() for source in sources]
        return [path for path in (*trees, *map(_parg_path, banks)) if path]


def records_by_id(
    source: Source, split: Callable[[Iterable[str], str], Iterator[Record]], encoding: str | None
) -> dict[str, Record]:
    records: dict[str, Record] = {}
    try:
        with source.open() as stream:
            for record in split(read_lines(stream, encoding), source.stem):
                records.setdefault(record.id, record)
    except InputError as error:
        error.file = source.name
        raise
    except OSError as error:
        raise InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=source.name) from None
    return records


def _shared_ending(one: PurePosixPath, other: PurePosixPath) -> list[bool]:
    return [ours == theirs for ours, theirs in zip(one.parts[::-1], other.parts[::-1], strict=False)]


def _parg_path(bank: Source) -> Path | None:
    return next((path for path in _parg_paths(bank.path) if path.is_file()), None) if bank.path else None


def _parg_paths(auto: Path) -> Iterator[Path]:
    """Beside the AUTO file, or at the same place under PARG/."""
    name = Path(auto.name.removesuffix(".gz")).stem + ".parg"
    parts = auto.absolute().parent.parts
    mirrors = [Path(*parts[:depth], "PARG", *parts[depth + 1 :]) for depth, part in enumerate(parts) if part == "AUTO"]
    for folder in (auto.parent, *mirrors[-1:]):
        yield from (folder / name, folder / f"{name}.gz")
