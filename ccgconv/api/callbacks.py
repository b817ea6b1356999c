"""How the Python functions tell their caller what a command would print on standard error."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ccgconv.core.errors import InputError

OnError = Callable[[InputError], None] | None
OnWarning = Callable[[str, str], None] | None
"""Gets a warning's code and its message."""


def pass_on(warnings: Iterable[tuple[str, str]], on_warning: OnWarning) -> None:
    if on_warning:
        for code, message in warnings:
            on_warning(code, message)
