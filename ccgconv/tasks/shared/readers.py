"""How work that needs a whole bank has it read, whether for a command or for a Python function."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Protocol, TypeVar

from ccgconv.corpus.settings import Reading
from ccgconv.corpus.task import Task

Inputs = TypeVar("Inputs")
"""How the caller names a bank: a command by paths, and Python also by its sentences."""
_Taken = TypeVar("_Taken", contravariant=True)


class Read(Protocol[_Taken]):
    """Gives `take` what the task makes of each sentence. `quiet_codes` are notices that need be shown only once."""

    def __call__(
        self,
        task: Task,
        inputs: _Taken,
        reading: Reading,
        take: Callable[[Any], object],
        quiet_codes: Sequence[str] = (),
    ) -> None: ...
