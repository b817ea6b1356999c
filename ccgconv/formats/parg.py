"""CCGbank's PARG format: a block of predicate-argument dependencies for each sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ccgconv.core import codes
from ccgconv.core.categories.category import REACH_BY_LETTER
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.dependencies.extraction import Dependency, SentenceDependencies
from ccgconv.core.errors import InputError
from ccgconv.formats.record import Record

_OPENING = re.compile(r'<s id="(.*)">\s*([0-9]{1,9})')
_CLOSING = "<\\s>"
_ROW = re.compile(r"([0-9]{1,9})\s+([0-9]{1,9})\s+(\S+)\s+([0-9]{1,9})\s+(\S+)\s+(\S+)(?:\s+<X([BU])>)?")
_MARKS = ("", " <XB>", " <XU>")
# To look a number up takes half the time of spelling it.
_digits = lru_cache(maxsize=1000)(str)


def split_dependencies(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Cut a file into sentences, at each opening tag."""
    block: list[str] = []
    start = position = 0

    def record() -> Record:
        opening = _OPENING.match(block[0].strip())
        return Record(opening[1] if opening else f"{stem}.{position}", start, "".join(block))

    for number, line in enumerate(lines, 1):
        if block and line.lstrip().startswith("<s"):
            yield record()
            block = []
        if not block and line.strip():
            start, position = number, position + 1
        if block or line.strip():
            block.append(line)
    if block:
        yield record()


def parse_dependencies(record: Record) -> SentenceDependencies:
    """Raises `InputError`, with the line of the fault."""
    record.check()
    first, *rows = (line.strip() for line in record.text.rstrip().split("\n"))
    opening = _OPENING.fullmatch(first)
    if opening is None:
        raise InputError(codes.BAD_PARG, 'expected an opening tag such as <s id="wsj_0001.1"> 17', record.line)
    if not rows or rows.pop() != _CLOSING:
        raise InputError(codes.BAD_PARG, f"the sentence that starts here does not end with {_CLOSING}", record.line)
    dependencies = [_dependency(row, line) for line, row in enumerate(rows, record.line + 1) if row]
    return SentenceDependencies(opening[1], int(opening[2]) + 1, dependencies)


def _dependency(text: str, line: int) -> Dependency:
    row = _ROW.fullmatch(text)
    if row is None:
        raise InputError(codes.BAD_PARG, "expected two positions, a category, a slot and two words", line)
    try:
        category = parse_category(row[3])
    except InputError as error:
        error.line = line
        raise
    return Dependency(int(row[1]), int(row[2]), category, int(row[4]), row[5], row[6], REACH_BY_LETTER[row[7] or ""])


def format_dependencies(sentence: SentenceDependencies) -> str:
    """The sentence's block. The number in the opening tag is the position of the last token."""
    rows = [
        f"{_digits(argument)} \t {_digits(functor)} \t {category.text} \t {_digits(slot)} \t "
        f"{argument_word} {functor_word}{_MARKS[reach]}\n"
        for argument, functor, category, slot, argument_word, functor_word, reach in sentence.dependencies
    ]
    return f'<s id="{sentence.id}"> {sentence.length - 1}\n{"".join(rows)}{_CLOSING}\n'


def with_lines_of(record: Record, old: SentenceDependencies, new: SentenceDependencies) -> str:
    """The block of `new`. Each line that it shares with `old`, which was read from `record`, is spelt as there."""
    opening, *rows, closing = (line + "\n" for line in record.text.split("\n") if line.strip())
    kept = dict(zip(old.dependencies, rows, strict=True))
    wanted = dict(zip(new.dependencies, format_dependencies(new).split("\n")[1:], strict=False))
    lines = [(link, row) for link, row in kept.items() if link in wanted]
    for link, row in wanted.items():
        if link not in kept:
            place = next((at for at, (other, _) in enumerate(lines) if _order(other) > _order(link)), len(lines))
            lines.insert(place, (link, row + "\n"))
    return "".join([opening, *(row for _, row in lines), closing])


def _order(link: Dependency) -> tuple[int, int, int]:
    return link.argument, link.functor, link.slot
