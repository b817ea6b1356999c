"""Which files of a folder are no part of its corpus."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path, PurePosixPath

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import is_file, open_file
from ccgconv.corpus.sources import InputKind
from ccgconv.formats.table import SNIFFED_LINES
from ccgconv.formats.text import read_lines, without_compression_suffix

_ABOUT_THE_CORPUS = re.compile(r"(readme|licen[cs]e|copying|copyright|notice)\b", re.IGNORECASE)
_BACKUP = r"(?:bak|backup|bk|old|orig|original|save|sav|tmp|copy|pretty)"
# Each matches what a copy's name has and its original's lacks.
_MARKS_OF_A_COPY = [
    re.compile(mark, re.IGNORECASE)
    for mark in (
        rf"(?:\.~[0-9]+~|~|[._-]{_BACKUP}[._-]?[0-9]*)$",  # t.mrg~, t.mrg.bak, t.tree.pretty
        r"^#|#$",  # #t.mrg#
        rf"(?:\.{_BACKUP}| copy(?: [0-9]+)?| - copy(?: \([0-9]+\))?| \(copy\))(?=\.[^.]+$)",  # t.old.mrg, t copy.mrg
    )
]
_BACKUP_SUFFIX = re.compile(rf"\.{_BACKUP}", re.IGNORECASE)


def reasons_to_skip(paths: Sequence[Path], kind: InputKind) -> dict[Path, str]:
    """Of the files of one folder."""
    reasons = {path: reason for path in paths if (reason := _reason_to_skip(path, kind))}
    wanted = {path.name for path in paths if path not in reasons}
    by_stem = {stem: name for name in sorted(wanted) if (stem := _stem_of_original(name))}
    for path in paths:
        originals = [name for name in _unmarked(path.name) if name in wanted]
        if _BACKUP_SUFFIX.fullmatch(path.suffix) and path.stem in by_stem:  # t.bak
            originals.append(by_stem[path.stem])
        if originals:
            reasons[path] = f"a copy of {originals[0]}"
    return reasons


def _stem_of_original(name: str) -> str | None:
    return None if any(_unmarked(name)) else PurePosixPath(name).stem


def _unmarked(name: str) -> Iterator[str]:
    """The names of the files that this one would be a copy of. A copy may have been copied, or compressed."""
    while True:
        shorter = [without_compression_suffix(name), *(mark.sub("", name) for mark in _MARKS_OF_A_COPY)]
        if (original := next((other for other in shorter if other != name), None)) is None:
            return
        yield (name := original)


def _reason_to_skip(path: Path, kind: InputKind) -> str:
    if not is_file(path) and path.exists():
        return "a pipe or a device"  # opening it could wait for ever
    if without_compression_suffix(path.name).lower().endswith(kind.suffixes):
        return ""
    if _ABOUT_THE_CORPUS.match(path.name.replace("_", " ")):
        return "a licence or README"
    try:
        with open_file(path) as stream:
            is_wanted = kind.takes(kind.sniff(list(islice(read_lines(stream), SNIFFED_LINES))))
    except InputError as error:
        is_wanted = error.code == codes.BAD_ARCHIVE  # as below
    except OSError:
        return ""  # reading it again will report the error
    return "" if is_wanted else f"not {kind.format}"
