"""Prose, cut into sentences. A blank line ends a paragraph, and any other line end is a space."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, count

from ccgconv.formats.record import Record

# A longer paragraph is cut as it comes, so that memory does not grow with a file that has no blank line.
_MOST_CHARACTERS_HELD = 20_000
# A terminal's colour codes, control characters and zero-width spaces. Each becomes as many spaces, so offsets hold.
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f\u200b]")


def split_prose(lines: Iterable[str], stem: str) -> Iterator[Record]:
    numbers = count(1)
    for line, offset, text in _sentences(lines):
        yield Record(f"{stem}.{next(numbers)}", line, text, offset=offset)


def _sentences(lines: Iterable[str]) -> Iterator[tuple[int, int, str]]:
    """Each with its line, and with the number of characters before it."""
    held, line, offset = "", 1, 0
    for content in chain(lines, [""]):
        held += _INVISIBLE.sub(lambda found: " " * len(found[0]), content)
        ends_paragraph = not content.strip()
        if not ends_paragraph and len(held) < _MOST_CHARACTERS_HELD:
            continue
        pieces = _pieces(held)
        held = pieces.pop() if not ends_paragraph and len(pieces) > 1 else ""  # the last may go on
        for piece in pieces:
            space = piece[: len(piece) - len(piece.lstrip())]
            if space != piece:
                yield line + space.count("\n"), offset + len(space), piece.strip()
            line, offset = line + piece.count("\n"), offset + len(piece)


def _pieces(paragraph: str) -> list[str]:
    """Its sentences, which together have all of its characters."""
    import sentencex

    found = sentencex.get_sentence_boundaries("en", paragraph.replace("\n", " "))
    starts = sorted({0, *(sentence["start_index"] for sentence in found)})
    return [paragraph[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)]
