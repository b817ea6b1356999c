"""Chooses the output that `-o` asks for, and refuses one that would cost the user a file."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from ccgconv.core.errors import UsageError
from ccgconv.corpus.atomic import check_replaceable, is_stream
from ccgconv.corpus.finding.files import ARCHIVE_SUFFIX, on_disk
from ccgconv.corpus.folder.change import finish_changes_around
from ccgconv.corpus.folder.renewal import Renewal, is_bank_of
from ccgconv.corpus.folder.writing import FolderOutput
from ccgconv.corpus.output import FileOutput, Output, Show, StandardOutput, is_standard_output
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import AUTO_OUTPUT, CONLL_OUTPUT, EXPLANATION_OUTPUT, PARG_OUTPUT, TREE_OUTPUT, Task
from ccgconv.formats.text import COMPRESSION_SUFFIXES

# Attributes mean nothing apart from their derivations, so `-o FILE` never writes them.
_SINGLE_FILE_KINDS = (AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, TREE_OUTPUT)


def choose_output(target: str | None, task: Task, sources: Sequence[Source], show: Show) -> Output:
    """The output that `-o TARGET` asks for: a file if the suffix names a format, and else a folder."""
    kinds = task.writes
    if is_standard_output(target):
        return StandardOutput(kinds[:1], show) if kinds else Output((), show)
    path = Path(str(target))
    single_kinds = (*_SINGLE_FILE_KINDS, *(kind for kind in kinds if kind == EXPLANATION_OUTPUT))
    kind = next((kind for kind in single_kinds if path.suffix.lower() == kind.suffix), None)
    if kind is None and is_stream(path):
        return FileOutput(path, kinds[0], show)
    if kind is None or path.is_dir():
        is_packed = path.suffix.lower() in COMPRESSION_SUFFIXES or ARCHIVE_SUFFIX.search(path.name)
        if (path.exists() or is_packed) and not path.is_dir():
            suffixes = " or ".join(kind.suffix for kind in kinds if kind in single_kinds)
            raise UsageError(f"cannot write {path}: give a folder, or a file that ends in {suffixes}")
        if task.renews_its_bank and is_bank_of(path, sources):
            return Renewal(path, task, sources, show)
        return FolderOutput(path, task, show)
    if kind not in kinds:
        raise UsageError(f"this command cannot write a {kind.suffix} file")
    return FileOutput(path, kind, show)


def check_output(output: Output, sources: Sequence[Source], task: Task) -> None:
    """Refuse, before any work is done, to overwrite an input or a read-only file."""
    paths = output.paths(sources)
    if not isinstance(output, FolderOutput):
        for path in paths:
            finish_changes_around(path.parent)  # or else that would later undo this run
    existing = [path for path in paths if path.is_file()]
    written = {_identity(path): str(path) for path in existing} if paths else {_identity(sys.stdout): "standard output"}
    written.pop(None, None)
    if written:
        for read in (*(source.path or sys.stdin for source in sources), *task.other_inputs(sources)):
            if clash := written.get(_identity(read)):
                raise UsageError(f"{clash} is an input, and would be overwritten: choose another output")
    for path in existing:
        if not is_stream(path):
            check_replaceable(path)


def _identity(file: Path | TextIO) -> tuple[int, int] | None:
    """The same for every link to a file, every spelling where case is ignored, and a stream redirected to it."""
    try:
        status = on_disk(file).stat() if isinstance(file, Path) else os.fstat(file.fileno())
    except (OSError, ValueError, AttributeError):
        return None  # a stream with no descriptor, or a file whose reading will report the error
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) and status.st_size else None
