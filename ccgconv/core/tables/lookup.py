"""Reads the tables that are in use.

Never keep what they say in a constant. Work it out in a function with `functools.cache`, or use a `WordList`: a change
of tables empties every such cache in the package.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from ccgconv.core.tables.files import NO_HEADING, Row, Section, Table, read_table, shipped_text


class Lookup(NamedTuple):
    """What a stage has asked of a table."""

    row: Row
    """The row that answered, or the heading of the section that had no answer."""
    text: str
    is_found: bool

    @property
    def is_lexical(self) -> bool:
        """Whether it asked what a verb, a noun or an adjective takes. Those lists are never complete."""
        return self.row.file.endswith("valency.txt")


watchers: list[Callable[[Lookup], None]] = []
"""Each is told of the lookups that `--explain` can show. It is empty otherwise, and stages test that first."""

_changed_tables: Mapping[str, Table] = {}


@contextmanager
def tables_in_use(changed: Mapping[str, Table]) -> Iterator[None]:
    """For the whole process, these stand in for ccgconv's own tables of the same names."""
    earlier = _changed_tables
    _switch_to(changed)
    try:
        yield
    finally:
        _switch_to(earlier)


def changed_tables() -> Mapping[str, Table]:
    """The tables in use that are not ccgconv's own, by name."""
    return _changed_tables


def _switch_to(changed: Mapping[str, Table]) -> None:
    global _changed_tables
    if changed == _changed_tables:
        return
    _changed_tables = changed
    # Most caches hold something that was worked out from a table, however indirectly. A list of them would go stale.
    for name, module in list(sys.modules.items()):
        if name.startswith("ccgconv."):
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and not isinstance(value, type):
                    value.cache_clear()


@cache
def shipped_table(name: str) -> Table:
    return read_table(shipped_text(name), name)


def sections(table: str) -> Mapping[str, Section]:
    return (_changed_tables.get(table) or shipped_table(table)).sections


def rows(table: str, heading: str = NO_HEADING) -> list[Row]:
    """A user's rows come first, so the first row that fits must win."""
    return sections(table)[heading].rows


@cache
def row_of_entry(table: str, heading: str = NO_HEADING, skipped: int = 0) -> Mapping[str, Row]:
    """For each field after the first `skipped` columns, the first row that has it."""
    return {entry: row for row in reversed(rows(table, heading)) for entry in row.fields[skipped:]}


@cache
def name_of_entry(table: str, heading: str = NO_HEADING) -> Mapping[str, str]:
    """For a section whose rows are a name and then its entries."""
    return {entry: row.fields[0] for entry, row in row_of_entry(table, heading, skipped=1).items()}


@cache
def entries(table: str, heading: str) -> frozenset[str]:
    return frozenset(row_of_entry(table, heading))


def cite(row: Row, text: str, is_found: bool = True) -> None:
    for watcher in watchers:
        watcher(Lookup(row, text, is_found))


def cite_entry(table: str, heading: str, entry: str, row: Row | None) -> None:
    """`row` is where the entry stands, if it is listed."""
    text = f'[{heading}] {"has" if row else "lacks"} "{entry}"'
    cite(row or sections(table)[heading].heading, text, is_found=row is not None)


class _Listing(NamedTuple):
    table: str
    heading: str
    row: Row


class WordList:
    """The words under one or more headings, whichever tables are in use. `a | b` has the words of both."""

    def __init__(self, table: str, *headings: str, one_a_line: bool = False) -> None:
        """With `one_a_line`, each row is one entry of several words, with spaces between them."""
        self.sources = tuple((table, heading, one_a_line) for heading in headings)

    def __or__(self, other: WordList) -> WordList:
        return _union(self, other)

    def __contains__(self, word: object) -> bool:
        if watchers and isinstance(word, str):
            self._cite(word, _listed(self).get(word))
        return word in _listed(self)

    def __iter__(self) -> Iterator[str]:
        return (word for word in _listed(self) if isinstance(word, str))

    def has_either(self, one: str, other: str) -> bool:
        if watchers:
            return one in self or other in self
        listed = _listed(self)
        return one in listed or other in listed

    def has_any(self, forms: Collection[str], word: str) -> bool:
        """Whether it has one of the forms of this word."""
        listed = _listed(self)
        if watchers:
            form = min((form for form in forms if form in listed), default=word)
            self._cite(form, listed.get(form))
        return not listed.keys().isdisjoint(forms)

    def _cite(self, word: str, found: _Listing | None) -> None:
        if found:
            cite_entry(found.table, found.heading, word, found.row)
        elif word:
            for table, heading, _ in self.sources:
                cite_entry(table, heading, word, None)


@cache
def _union(one: WordList, other: WordList) -> WordList:
    both = WordList("")
    both.sources = one.sources + other.sources
    return both


@cache
def _listed(words: WordList) -> dict[object, _Listing]:
    listed: dict[object, _Listing] = {}
    for table, heading, one_a_line in words.sources:
        for row in rows(table, heading):
            for entry in [" ".join(row.fields)] if one_a_line else row.fields:
                listed.setdefault(entry, _Listing(table, heading, row))
    return listed


@cache
def word_list(table: str, heading: str) -> WordList:
    return WordList(table, heading)


def word_class(*headings: str, one_a_line: bool = False) -> WordList:
    """From `word_classes.txt`."""
    return WordList("word_classes.txt", *headings, one_a_line=one_a_line)
