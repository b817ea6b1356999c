r"""C&C's lists of dependencies, such as `turned_3 S[dcl]\NP 1 tide_2`, handed on as PARG.

The functor comes first, and positions count from 1. A blank line ends each sentence, and alone it is a failed parse.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache

from ccgconv.core import codes
from ccgconv.core.categories.category import Category, spine
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.dependencies.extraction import Dependency, SentenceDependencies
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_WORDS
from ccgconv.formats.interchange.reading import NO_PARSE
from ccgconv.formats.parg import format_dependencies
from ccgconv.formats.record import Record

# The parser adds the number of a rule, and for a long-range dependency the category that passed it on.
_ROW = re.compile(r"(\S+)_([1-9][0-9]{0,8})\s+(\S+)\s+([1-9][0-9]?)\s+(\S+)_([1-9][0-9]{0,8})(?:\s+[0-9]+(?:\s+\S+)?)?")
_MARKUP = re.compile(r"\{[A-Z_]\*?\}|<[0-9]+>|\[X\]")
_COMMENT = re.compile(r"#(?!_[0-9])")

_Lines = list[tuple[int, str]]


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    for position, (start, rows) in enumerate(_sentences(lines), 1):
        yield _as_parg(f"{stem}.{position}", start, rows)


def _sentences(lines: Iterable[str]) -> Iterator[tuple[int, _Lines]]:
    """The blank line after the opening comments ends no sentence."""
    rows: _Lines = []
    follows_comment = False
    for number, line in enumerate(map(str.strip, lines), 1):
        is_comment = bool(_COMMENT.match(line))
        if not line and (rows or not follows_comment):
            yield rows[0][0] if rows else number, rows
            rows = []
        elif line and not is_comment and not line.startswith("<c>"):
            rows.append((number, line))
        follows_comment = is_comment
    if rows:
        yield rows[0][0], rows


def _as_parg(id: str, start: int, rows: _Lines) -> Record:
    links = []
    for number, text in rows:
        try:
            links.append(_dependency(text))
        except InputError as error:
            return _failed(id, number, (error.code, error.message))
    if not links:
        return _failed(id, start, NO_PARSE)
    last = max(max(link.functor, link.argument) for link in links)
    text = format_dependencies(SentenceDependencies(id, last + 1, _with_ccgbanks_slots(links)))
    return Record(id, start, text, is_transcribed=True)


def _failed(id: str, line: int, fault: tuple[str, str]) -> Record:
    return Record(id, line, format_dependencies(SentenceDependencies(id, 1, [])), fault, is_transcribed=True)


def _dependency(text: str) -> Dependency:
    row = _ROW.fullmatch(text)
    if row is None:
        raise InputError(codes.BAD_PARG, r"expected a dependency such as: turned_3 S[dcl]\NP 1 tide_2")
    functor, argument = int(row[2]) - 1, int(row[6]) - 1
    if max(functor, argument) >= MAX_WORDS:
        raise InputError(codes.TOO_LARGE, f"the sentence has more than {MAX_WORDS} words")
    category = parse_category(_MARKUP.sub("", row[3]))
    return Dependency(argument, functor, category, int(row[4]), as_token(row[5]), as_token(row[1]))


def _with_ccgbanks_slots(links: list[Dependency]) -> list[Dependency]:
    r"""In `(S\NP)\(S\NP)` C&C numbers the verb phrase 1, and CCGbank 2. A list made from PARG may have either."""
    if any(link.slot + _slots_passed_on(link.category) > len(spine(link.category)) for link in links):
        return links
    return [link._replace(slot=link.slot + _slots_passed_on(link.category)) for link in links]


@cache
def _slots_passed_on(category: Category) -> int:
    """How many of the innermost slots belong to what the word modifies."""
    return sum(functor.marks.head is not None for functor in spine(coindex(category)))
