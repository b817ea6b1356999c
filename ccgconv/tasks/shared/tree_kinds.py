"""Tells whether the input of `convert` is bracketed trees or dependency trees."""

from __future__ import annotations

import io
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import BinaryIO

from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import archive_around, is_file
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK, TREEBANK, Source
from ccgconv.formats.sniff import DEPENDENCY_TREES
from ccgconv.formats.table import SNIFFED_LINES
from ccgconv.formats.text import read_lines

_SNIFFED_BYTES = 64_000


def has_dependency_trees(names: Sequence[str], encoding: str | None) -> bool:
    """The first file that shows a format decides. One that has both kinds of tree counts as bracketed."""
    sources = find_inputs(names, TREEBANK).sources
    if all(map(_is_in_archive, sources)):
        # Files that lie beside an archive come before what is in it.
        others = find_inputs(names, DEPENDENCY_TREEBANK).sources
        sources = sources if sources and all(map(_is_in_archive, others)) else others
    formats = (TREEBANK.sniff(_first_lines(source, encoding)) for source in sources)
    return next(filter(None, formats), None) == DEPENDENCY_TREES


def _is_in_archive(source: Source) -> bool:
    return bool(source.path and archive_around(source.path))


def _first_lines(source: Source, encoding: str | None) -> list[str]:
    """Takes nothing from the input. Any fault in it is reported when it is read in earnest."""
    lines: list[str] = []
    if source.path and not is_file(source.path):
        return lines  # a named pipe can be read only once
    with suppress(InputError, OSError), source.open() as stream:
        for line in islice(
            read_lines(stream if source.can_be_read_again else _start_of(stream), encoding), SNIFFED_LINES
        ):
            lines.append(line)
    return lines


def _start_of(stream: BinaryIO) -> BinaryIO:
    """Standard input is left where it was."""
    if isinstance(stream, io.BufferedReader) and not stream.seekable():
        return io.BytesIO(stream.peek(_SNIFFED_BYTES))
    start = stream.read(_SNIFFED_BYTES)
    stream.seek(-len(start), io.SEEK_CUR)
    return io.BytesIO(start)
