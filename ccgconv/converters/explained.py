"""Marks the functions that `--explain` reports on. A mark leaves its function as it is, and so costs a run nothing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from types import CodeType
from typing import Any, NamedTuple, TypeVar

from ccgconv.core.printing import abridged
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import cite

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Finding(NamedTuple):
    words: Sequence[str]
    outcome: str


Verdict = Callable[..., Finding | None]
"""Given what a function has returned, and then its arguments, says what it has decided."""

RULES: dict[CodeType, Verdict | None] = {}
_PACKAGE_FOLDER = Path(__file__).parents[2]


def explained(function: _Function) -> _Function:
    """Marks a function that changes the working tree, or whose caller makes the change that it returns."""
    return _marked(function, None)


def explained_by(verdict: Verdict) -> Callable[[_Function], _Function]:
    """Marks a function whose decision does not show in the working tree."""
    return lambda function: _marked(function, verdict)


def _marked(function: _Function, verdict: Verdict | None) -> _Function:
    if hasattr(function, "__code__"):  # a compiled function has none: see `uncompiled`
        RULES[function.__code__] = verdict
    return function


def cite_code(function: Callable[..., object], text: str) -> None:
    """For a choice that no table makes, so that the explanation points to the code that does."""
    cite(Row((), *place_of(function.__code__, function.__code__.co_firstlineno)), text)


@cache
def place_of(code: CodeType, line: int) -> tuple[str, int]:
    path = Path(code.co_filename)
    return ((path.relative_to(_PACKAGE_FOLDER) if _PACKAGE_FOLDER in path.parents else path).as_posix(), line)


_MOST_WORDS_QUOTED = 6


def quoted(words: Sequence[str]) -> str:
    return f'"{in_short(words)}"'


def in_short(words: Sequence[str]) -> str:
    return abridged(words, _MOST_WORDS_QUOTED)
