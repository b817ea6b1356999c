"""The stages as Python functions. `import ccgconv` offers them."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import TypeVar

from ccgconv.core.dependencies import SentenceDependencies
from ccgconv.core.derivation import Sentence, as_token
from ccgconv.core.errors import InputError
from ccgconv.core.tree import Tree
from ccgconv.corpus.sources import Source
from ccgconv.formats import auto, parg, ptb
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines
from ccgconv.translate import steps
from ccgconv.translate.work import Options

_Item = TypeVar("_Item")
_Path = str | os.PathLike[str]
_OnError = Callable[[InputError], None] | None


def convert(tree: Tree | str, id: str = "tree.1", options: Options | None = None) -> Sentence:
    """The CCG derivation of a tree, which may be given as bracketed text.

    Raises `InputError` for malformed text, and `AnalysisError` for a tree that has no derivation.
    """
    return Sentence(as_token(id), steps.translate(_as_tree(tree), options or Options()).derivation)


def tree_after(step: str, tree: Tree | str, options: Options | None = None) -> Tree:
    """The tree as it stands after a step of the translation, as `convert --stop-after` shows it."""
    return steps.tree_after(step, _as_tree(tree), options or Options())


def _as_tree(tree: Tree | str) -> Tree:
    return ptb.parse_tree(tree) if isinstance(tree, str) else tree


def read_trees(path: _Path, encoding: str | None = None, on_error: _OnError = None) -> Iterator[tuple[str, Tree]]:
    """Each tree of a file with its ID. A malformed one raises `InputError`, or is passed to `on_error`."""
    return _read(
        path, encoding, on_error, ptb.split_trees, lambda record: (record.id, ptb.parse_tree(record.text, record.line))
    )


def read_auto(path: _Path, encoding: str | None = None, on_error: _OnError = None) -> Iterator[Sentence]:
    """Each sentence of an AUTO file. A malformed one raises `InputError`, or is passed to `on_error`."""
    return _read(path, encoding, on_error, auto.split_derivations, auto.parse_sentence)


def read_parg(path: _Path, encoding: str | None = None, on_error: _OnError = None) -> Iterator[SentenceDependencies]:
    """Each sentence of a PARG file. A malformed one raises `InputError`, or is passed to `on_error`."""
    return _read(path, encoding, on_error, parg.split_dependencies, parg.parse_dependencies)


def _read(
    path: _Path,
    encoding: str | None,
    on_error: _OnError,
    split: Callable[[Iterable[str], str], Iterator[Record]],
    parse: Callable[[Record], _Item],
) -> Iterator[_Item]:
    source = Source(Path(path), PurePosixPath())
    try:
        with source.open() as stream:
            for record in split(read_lines(stream, encoding), source.stem):
                try:
                    yield parse(record)
                except InputError as error:
                    error.file = source.name
                    if on_error is None:
                        raise
                    on_error(error)
    except InputError as error:
        error.file = source.name
        raise
