"""The layout of plain text and of Markdown: headings, lists and markup. What is no prose becomes as many spaces."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ccgconv.core.tables.lookup import WordList

_FUNCTION_WORDS = WordList("tokens.txt", "function words")
_LONGEST_HEADING = 60
# Wrapped lines are about as long as each other, so one that is under this share of the next was ended on purpose.
_SHORT_SHARE = 0.7

# A terminal's colour codes, control characters, zero-width spaces and byte-order marks.
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f\u200b\ufeff]")
_FENCE = re.compile(r"\s*+`{3,}+ ?[\w+-]*+\s*")
_RULE = re.compile(r"\s*+(?:[-=*_~]\s*+){3,}+")
_BLOCK_QUOTE = re.compile(r"^ {0,3}(?:>+(?: |$))+")
_HEADING_MARKS = re.compile(r"^ {0,3}#{1,6} | #+$")
_LIST_MARKER = re.compile(
    r"\s*+(?:[-*+–•◦‣▪●] | [0-9]{1,3}(?:\.[0-9]{1,2})*[.)] | \(?(?:[0-9]{1,3}|[a-z]|[ivx]{2,4})\)) [ \t]+ (?=\S)",
    re.VERBOSE,
)
_INLINE_MARKUP = (
    re.compile(r"!?\[(?P<text>[^\[\]]{1,300})\]\([^\s()]{1,2000}\)"),
    re.compile(r"(?<![\w*`])(\*{1,3}|_{1,3}|`)(?P<text>[^\s*_`](?:[^*`]{0,300}?[^\s*_`])??)\1(?![\w*`])"),
)
_ENDS_SENTENCE = re.compile(r"[.!?:…][\"'”’»)]{0,3}$")


class Line(NamedTuple):
    text: str
    starts_block: bool
    """Whether no sentence can run into it from the line before."""


def laid_out(lines: Iterable[str]) -> Iterator[Line]:
    before, could_be_heading, is_in_list = "", False, False
    visible = (_BLOCK_QUOTE.sub(_spaces, _INVISIBLE.sub(_spaces, line)) for line in lines)
    for text in _without_code(visible):
        if _RULE.fullmatch(text) or not text.strip():
            yield Line(_blank(text), starts_block=True)
            before, is_in_list = "", False
            continue

        is_heading = _HEADING_MARKS.match(text) is not None
        follows_stop = not before or _ENDS_SENTENCE.search(before) is not None
        marker = _LIST_MARKER.match(text)
        if is_heading:
            text = _HEADING_MARKS.sub(_spaces, text)
            marker = _LIST_MARKER.match(text)
        elif not (follows_stop or is_in_list or _looks_like_heading(before)):
            marker = None  # "as in Figure / 2. The next"
        text = _without_inline_markup(_spaces(marker) + text[marker.end() :] if marker else text)

        starts_block = is_heading or bool(marker) or not before or (could_be_heading and _starts_anew(text, before))
        yield Line(text, starts_block)
        is_in_list = bool(marker) or (is_in_list and not starts_block)
        before = "" if is_heading else text.strip()
        could_be_heading = starts_block and _looks_like_heading(before)


def _without_code(lines: Iterable[str]) -> Iterator[str]:
    """Code stands between two fences. What follows a fence that never closes is prose, so that none is lost."""
    fenced: list[str] | None = None
    for line in lines:
        if _FENCE.fullmatch(line):
            yield from map(_blank, [*(fenced or ()), line])
            fenced = [] if fenced is None else None
        elif fenced is None:
            yield line
        else:
            fenced.append(line)
    yield from fenced or ()


def _looks_like_heading(line: str) -> bool:
    if not 0 < len(line) <= _LONGEST_HEADING:
        return False
    return (line[-1].isalnum() or line[-1] == ")") and line.split()[-1] not in _FUNCTION_WORDS


def _starts_anew(line: str, before: str) -> bool:
    """Whether a line starts a sentence, though the short one before it has no full stop."""
    word, *_ = line.split(maxsplit=1) or [""]
    word = word.lstrip("\"'“‘(")
    if not word[:1].isupper():
        return False
    is_opener = word.istitle() and word.lower().rstrip(",") in _FUNCTION_WORDS
    return is_opener or before.isupper() or len(before) + len(word) < _SHORT_SHARE * len(line.strip())


def _without_inline_markup(line: str) -> str:
    def text_alone(found: re.Match[str]) -> str:
        return (" " * (found.start("text") - found.start()) + found["text"]).ljust(len(found[0]))

    for markup in _INLINE_MARKUP:
        line = markup.sub(text_alone, line)
    return line


def _spaces(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _blank(line: str) -> str:
    return re.sub(".+", _spaces, line)
