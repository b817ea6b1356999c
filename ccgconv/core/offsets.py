"""Where words stood in a text."""

from __future__ import annotations

from collections.abc import Sequence

Extent = tuple[int, int]
"""The number of characters before a word, and that up to its end."""

Offsets = Sequence[Extent]
