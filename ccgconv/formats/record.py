"""The unit of work: one sentence's text, cut out of its file but not yet parsed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.attributes import NO_SENTENCE_ATTRIBUTES, SentenceAttributes
from ccgconv.core.errors import AnalysisError, InputError


class Record(NamedTuple):
    """Cutting is cheap and parsing is not, so workers get records. A fault in one cannot spread to the next."""

    id: str
    line: int
    """The line of the file on which `text` starts, from 1."""
    text: str
    fault: tuple[str, str] | None = None
    """The code and the message, if the sentence could not be cut out or transcribed."""
    is_transcribed: bool = False
    """Whether the text is not the file's own, so that `line` is the only place that can be named."""
    offset: int = 0
    """In prose, how many characters of the file come before `text`."""
    attributes: SentenceAttributes = NO_SENTENCE_ATTRIBUTES
    """What is known of the sentence before `text` is parsed: its `sent_id`, and whatever `text` cannot hold."""
    attributes_place: str = ""
    """The file and the line of the attributes, if they were stored apart from the sentence."""

    def check(self) -> None:
        """Raises `InputError` if the sentence is malformed in its file, and `AnalysisError` if it has no analysis."""
        if self.fault and self.fault[0] == codes.NO_PARSE:
            raise AnalysisError(*self.fault, "read")
        if self.fault:
            raise InputError(*self.fault, self.line)


def split_blocks(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """The runs of lines between blank ones, numbered from 1."""
    block: list[str] = []
    position = 0
    for number, line in enumerate(chain(lines, [""]), 1):
        if line.strip():
            block.append(line)
        elif block:
            position += 1
            yield Record(f"{stem}.{position}", number - len(block), "".join(block))
            block = []
