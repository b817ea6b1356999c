"""The unit of work: one sentence's text, cut out of its file but not yet parsed."""

from __future__ import annotations

from typing import NamedTuple


class Record(NamedTuple):
    """Cutting is cheap and parsing is not, so workers get records. A fault in one cannot spread to the next."""

    id: str
    line: int
    """The line of the file on which `text` starts, from 1."""
    text: str
