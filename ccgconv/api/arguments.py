"""Checks the arguments of the corpus functions, as click checks a command's options. Each raises `UsageError`."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager

from ccgconv.core import codes
from ccgconv.core.errors import CcgconvError, UsageError
from ccgconv.corpus.output import is_standard_output
from ccgconv.corpus.settings import MOST_JOBS, Reading

PathName = str | os.PathLike[str]
Paths = PathName | Iterable[PathName]
"""A file or a folder, or several."""


def check_choice(name: str, value: object, choices: Collection[str]) -> None:
    """None passes, since it stands for a default."""
    if value is not None and value not in choices:
        raise UsageError(f"{name} is {value!r}, and must be one of {', '.join(map(repr, choices))}")


def check_number(name: str, value: int | None, least: int, most: int | None = None) -> None:
    if value is not None and (not isinstance(value, int) or value < least or (most is not None and value > most)):
        limits = f"{least} or more" if most is None else f"from {least} to {most}"
        raise UsageError(f"{name} is {value!r}, and must be a whole number, {limits}")


def checked_sections(name: str, sections: Collection[int] | None) -> frozenset[int] | None:
    if sections is None:
        return None
    if not isinstance(sections, Collection) or not all(isinstance(section, int) for section in sections):
        raise UsageError(f"{name} is {sections!r}, and must be a collection of numbers, such as range(2, 22)")
    return frozenset(sections)


def quiet_reading(sections: Collection[int] | None, encoding: str | None, jobs: int) -> Reading:
    """A function draws no progress bar."""
    check_number("jobs", jobs, 0, MOST_JOBS)
    try:
        "".encode(encoding or "utf-8")
    except LookupError:
        raise UsageError(f"{encoding!r} is not a text encoding") from None
    return Reading(checked_sections("sections", sections), encoding, jobs, is_quiet=True)


def as_names(paths: Paths) -> list[str]:
    return [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


@contextmanager
def writing_to(output: PathName) -> Iterator[str]:
    """Gives the output's name, and makes a failed write an error of ccgconv's own."""
    name = os.fspath(output)
    if not name or is_standard_output(name):
        raise UsageError(f"output is {name!r}, and must be a path: only a command writes to standard output")
    try:
        yield name
    except OSError as error:
        raise CcgconvError(codes.FAILED_WRITE, f"cannot write {name}: {error.strerror or error}") from error
