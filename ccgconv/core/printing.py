"""Makes text from a corpus safe to show."""

from __future__ import annotations

import re
from collections.abc import Sequence

# They shape letters in Indian scripts and Persian, and steer nothing.
_JOINERS = "\u200c\u200d"
# These reorder the rest of a line, or break it.
_DIRECTION_AND_BREAKS = r"\u061c\u200e\u200f\u2028-\u202e\u2066-\u206f"
_CONTROL = re.compile(rf"[\x00-\x08\x0b-\x1f\x7f-\x9f{_DIRECTION_AND_BREAKS}]")
_BREAKS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")


def printable(text: str) -> str:
    """The text with nothing in it that would break a line or a table, or steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in _JOINERS else ascii(c)[1:-1] for c in text)


def without_controls(text: str) -> str:
    """A document with its lines and tabs as they are, and nothing that would steer a terminal."""
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)


def on_one_line(text: str) -> str:
    """For a field of a format that cannot hold tabs, line ends or other controls: each becomes a space."""
    return text if text.isprintable() else _BREAKS.sub(" ", text)


def abridged(words: Sequence[str], most: int = 12) -> str:
    half = most // 2
    return " ".join(words if len(words) <= most else (*words[:half], "...", *words[1 - half :]))
