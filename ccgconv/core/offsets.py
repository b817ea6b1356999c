"""Where each word stood in a text, as an AUTO header notes it: `OFFSETS=0-4,5-9`. Other readers pass it over."""

from __future__ import annotations

import re
from collections.abc import Sequence

Offsets = Sequence[tuple[int, int]]
"""For each word, the number of characters before it, and that up to its end."""

_RECORD = re.compile(r" OFFSETS=([0-9]{1,18}-[0-9]{1,18}(?:,[0-9]{1,18}-[0-9]{1,18})*)(?!\S)")


def with_offsets(header: str, offsets: Offsets) -> str:
    return f"{header} OFFSETS={','.join(f'{start}-{end}' for start, end in offsets)}" if offsets else header


def offsets_in(header: str) -> Offsets:
    """There are none if the header has no such record."""
    record = _RECORD.search(header)
    pairs = (pair.split("-") for pair in record[1].split(",")) if record else ()
    return [(int(start), int(end)) for start, end in pairs]
