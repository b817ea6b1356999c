"""Makes text from a corpus safe to show."""

from __future__ import annotations

from collections.abc import Sequence

# They shape letters in Indian scripts and Persian, and steer nothing.
_JOINERS = "\u200c\u200d"


def printable(text: str) -> str:
    """The text with nothing in it that would break a line or a table, or steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in _JOINERS else ascii(c)[1:-1] for c in text)


def abridged(words: Sequence[str]) -> str:
    return " ".join(words if len(words) <= 12 else (*words[:6], "...", *words[-5:]))
