"""Tells whether the input of `convert` is bracketed trees or dependency trees."""

from __future__ import annotations

import io
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK, TREEBANK, Source
from ccgconv.formats.sniff import DEPENDENCY_TREES
from ccgconv.formats.table import SNIFFED_LINES
from ccgconv.formats.text import read_lines

_SNIFFED_BYTES = 64_000


def has_dependency_trees(names: Sequence[str], encoding: str | None) -> bool:
    """The first file that shows a format decides. One that has both kinds of tree counts as bracketed."""
    sources = find_inputs(names, TREEBANK).sources or find_inputs(names, DEPENDENCY_TREEBANK).sources
    formats = (TREEBANK.sniff(_first_lines(source, encoding)) for source in sources)
    return next(filter(None, formats), None) == DEPENDENCY_TREES


def _first_lines(source: Source, encoding: str | None) -> list[str]:
    """Takes nothing from the input. Any fault in it is reported when it is read in earnest."""
    lines: list[str] = []
    if source.path and not source.path.is_file():
        return lines  # a named pipe can be read only once
    with suppress(InputError, OSError), source.open() as stream:
        if isinstance(stream, io.BufferedReader) and not stream.seekable():
            start = stream.peek(_SNIFFED_BYTES)
        else:
            start = stream.read(_SNIFFED_BYTES)
            stream.seek(-len(start), io.SEEK_CUR)
        for line in islice(read_lines(io.BytesIO(start), encoding), SNIFFED_LINES):
            lines.append(line)
    return lines
