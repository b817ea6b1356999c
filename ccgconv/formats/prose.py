"""Prose, cut into sentences. None runs past a paragraph, a heading or a list's item; any other line end is a space."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain, count, islice

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.formats.prose_layout import Line, laid_out
from ccgconv.formats.record import Record

# A longer paragraph is cut as it comes, so that memory does not grow with a file that has no blank line.
_MOST_CHARACTERS_HELD = 20_000
# Speech ends in a mark, which a title in quotes does not.
_QUOTATION = re.compile(r"""(?<!\w) (?:``|["“„«‘]) ( [^"“”„«»‘`]+ [.!?,…—] ) \s? (?:''|["”“»’])""", re.VERBOSE)
_LINES_THAT_SHOW_HTML = 20
_HTML_PAGE = re.compile(r"<(?:!doctype\s+html|html|head|body)\b", re.IGNORECASE)
_HTML_TAG = re.compile(r"</?(?:p|div|h[1-6]|ul|ol|li|br|table|tr|td|span|a|section|article)[\s/>]", re.IGNORECASE)


def split_prose(lines: Iterable[str], stem: str, language: str = "en") -> Iterator[Record]:
    """Raises `InputError` for HTML."""
    lines, numbers = iter(lines), count(1)
    start = list(islice(lines, _LINES_THAT_SHOW_HTML))
    if _is_html(start):
        message = "this looks like HTML, not prose: save it as plain text, as with `pandoc -t plain`"
        raise InputError(codes.WRONG_FORMAT, message, 1)
    for line, offset, text in _sentences(chain(start, lines), language):
        yield Record(f"{stem}.{next(numbers)}", line, text, offset=offset)


def _is_html(start: list[str]) -> bool:
    """Markdown may have a few tags too."""
    lines = [line.strip() for line in start if line.strip()]
    if not lines or not lines[0].startswith("<"):
        return False
    return any(map(_HTML_PAGE.search, lines)) or 2 * len(list(filter(_HTML_TAG.search, lines))) > len(lines)


def _sentences(lines: Iterable[str], language: str) -> Iterator[tuple[int, int, str]]:
    """Each with its line, and with the number of characters before it."""
    held, line, offset = "", 1, 0
    for content, starts_block in chain(laid_out(lines), [Line("", starts_block=True)]):
        if starts_block or len(held) >= _MOST_CHARACTERS_HELD:
            pieces = _pieces(held, language)
            held = pieces.pop() if not starts_block and len(pieces) > 1 else ""  # the last may go on
            for piece in pieces:
                space = piece[: len(piece) - len(piece.lstrip())]
                if space != piece:
                    yield line + space.count("\n"), offset + len(space), piece.strip()
                line, offset = line + piece.count("\n"), offset + len(piece)
        held += content


def _pieces(paragraph: str, language: str) -> list[str]:
    """Its sentences, which together have all of its characters."""
    flowing = paragraph.replace("\n", " ")
    starts = {0, *_starts(flowing, language)}
    for quotation in _QUOTATION.finditer(flowing):  # sentencex leaves each of these whole
        inner = _starts(quotation[1], language)[1:]
        starts.update(quotation.start(1) + start for start in inner if not quotation[1][start].islower())
    in_order = sorted(starts)
    return [paragraph[start:end] for start, end in zip(in_order, [*in_order[1:], None], strict=True)]


def _starts(text: str, language: str) -> list[int]:
    import sentencex

    return [sentence["start_index"] for sentence in sentencex.get_sentence_boundaries(language, text)]
