"""Counts a bank, for `stats`, `lexicon` and `export`."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Self

from ccgconv.analysis.inventory import Inventory, Statistics, UnknownWords, contents, statistics
from ccgconv.core import codes
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.errors import InputError
from ccgconv.core.words import UNKNOWN
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.sources import LEXICAL_BANK
from ccgconv.corpus.task import OutputKind, Result
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import TAGGED_TEXT, format_of_lexical
from ccgconv.formats.word_lines import parse_line
from ccgconv.tasks.shared.readers import Inputs, Read
from ccgconv.tasks.shared.reading import ReadBank


@dataclass(frozen=True)
class ReadContents(ReadBank):
    """Also reads `word|POS|category` lines, which have no rules."""

    reads = LEXICAL_BANK

    has_derivations: bool = True

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        if format_of_lexical(first_records[0].text.splitlines()) != TAGGED_TEXT:
            return self, ()
        if not any(token.count("|") > 1 for record in first_records for token in record.text.split()):
            raise InputError(codes.WRONG_FORMAT, "these word|POS lines have no categories: `ccgconv tag` adds them")
        return replace(self, has_derivations=False), ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        if self.has_derivations:
            return super().process(record, wanted)
        record.check()
        words = parse_line(record.text, True, record.line)
        if lacking := next((word for word in words if word.category == UNKNOWN), None):
            raise InputError(codes.UNTAGGED_WORD, f"{lacking.text[:40]!r} has no category", record.line)
        return Result(item=([(word.text, word.tag, parse_category(word.category)) for word in words], []))


def inventory_of(read: Read[Inputs], command: str, bank: Inputs, reading: Reading) -> Inventory:
    inventory = Inventory()
    read(ReadContents(command, contents), bank, reading, inventory.add)
    return inventory


def statistics_of(
    read: Read[Inputs],
    bank: Inputs,
    reading: Reading,
    unknown: UnknownWords,
    test: Inputs | None,
    test_sections: Collection[int] | None,
) -> Statistics:
    """With no `test`, any `test_sections` are those of the bank itself."""
    counted, tested = inventory_of(read, "stats", bank, reading), None
    if test is not None or test_sections:
        tested = inventory_of(read, "stats", bank if test is None else test, replace(reading, sections=test_sections))
    return statistics(counted, unknown, tested)
