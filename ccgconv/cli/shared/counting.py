"""Counts a bank, for `stats`, `lexicon` and `export`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ccgconv.analysis.inventory import Inventory
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.corpus.settings import Reading


def inventory_of(call: Invocation, command: str, bank: Sequence[str], reading: Reading) -> Inventory:
    from ccgconv.analysis.inventory import Inventory, contents
    from ccgconv.tasks.shared.reading import ReadBank

    inventory = Inventory()
    call.read(ReadBank(command, contents), bank, reading, inventory.add)
    return inventory
