"""Counts a bank, for `stats`, `lexicon` and `export`."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ccgconv.analysis.inventory import Inventory, Statistics, UnknownWords, contents, statistics
from ccgconv.corpus.settings import Reading
from ccgconv.tasks.shared.readers import Inputs, Read
from ccgconv.tasks.shared.reading import ReadBank


def inventory_of(read: Read[Inputs], command: str, bank: Inputs, reading: Reading) -> Inventory:
    inventory = Inventory()
    read(ReadBank(command, contents), bank, reading, inventory.add)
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
