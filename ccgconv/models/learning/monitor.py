"""How a training is followed from outside."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

Warn = Callable[[str, str], None]
"""Gets a warning's code and its message."""


class Monitor(NamedTuple):
    progress: Callable[[str], None]
    warn: Warn
    checkpoint: Path | None
    """Where a long training keeps its state, if there is a place for it."""
