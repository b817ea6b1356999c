"""What a chart holds, compiled: its items, the hash table of the cell being filled, and what passes the beam."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import ABSENT, compiled, compiled_inner
from ccgconv.models.parsing.design import VARIABLES
from ccgconv.models.parsing.items import SYMBOL, WIDTH

# Compiled code keeps its records in arrays. These are the columns of the tables in `Chart`.
INSIDE, MERIT = range(2)
KEPT_ITEM, KEPT_SYMBOL = range(2)
CELL_START, CELL_END = range(2)
_SLOT_SIGNATURE, _SLOT_ITEM = range(2)
ITEM_COUNT, FIRST_OF_CELL, WORK_LEFT = range(3)
LEAST_MERIT, BEAM = range(2)

_VARIABLE_COUNT = len(VARIABLES)
SLOTS = 1 << 14
# The hash table is quick only while it is at most half full.
_MOST_NEW_IN_CELL = SLOTS // 2
_OUT_OF_WORK = -1


class Chart(NamedTuple):
    items: Array
    scores: Array
    """For each item: its inside score, and its merit, which adds the prior."""
    kept: Array
    """The items that passed the beam, cell by cell, each with its symbol beside it for the inner loop."""
    cells: Array
    """For each start and end, where its part of `kept` starts and ends."""
    slots: Array
    """A hash table of the current cell: pairs of an item's signature and its number."""
    state: Array
    """How many items there are, the first of the current cell, and the work that is left."""
    limits: Array
    """The least merit that an item of the current cell may have, and how far below the best that is."""
    event: Array
    """The step that is being scored, as the generative model sees it."""
    draft: Array
    """The item that the step would make."""
    wanted: int
    """How many parses are wanted."""


BYTES_FOR_AN_ITEM = 4 * WIDTH + 8 * 2 + 4 * 2
"""Its rows of `items`, `scores` and `kept`."""


@compiled
def empty_chart(size: int, most_items: int, most_work: int, wanted: int) -> Chart:
    state = np.zeros(3, np.int64)
    state[WORK_LEFT] = most_work
    return Chart(
        items=np.empty((most_items, WIDTH), np.int32),
        scores=np.empty((most_items, 2)),
        kept=np.empty((most_items, 2), np.int32),
        cells=np.zeros((size + 1, size + 1, 2), np.int64),
        slots=np.full((SLOTS, 2), ABSENT, np.int64),
        state=state,
        limits=np.zeros(2),
        event=np.zeros(_VARIABLE_COUNT, np.int64),
        draft=np.zeros(WIDTH, np.int64),
        wanted=wanted,
    )


@compiled_inner
def place_for(chart: Chart, signature: int, inside: float) -> int:
    """The number of a new item, or of a worse one with this signature. `ABSENT` if one is as good, or with no room."""
    slots, state = chart.slots, chart.state
    # A slot that points into an earlier cell is free, so the table is never cleared.
    slot = signature & (SLOTS - 1)
    while slots[slot, _SLOT_ITEM] >= state[FIRST_OF_CELL] and slots[slot, _SLOT_SIGNATURE] != signature:
        slot = (slot + 1) & (SLOTS - 1)
    rival: int = slots[slot, _SLOT_ITEM]
    if rival >= state[FIRST_OF_CELL]:
        return ABSENT if inside <= chart.scores[rival, INSIDE] else rival
    return _new_item(chart, slot, signature)


@compiled_inner
def place_among(chart: Chart, signature: int, inside: float) -> int:
    """As `place_for`, where several items may have one signature. The worst gives way, and stays for its parents."""
    slots, scores = chart.slots, chart.scores
    slot, rivals, worst = signature & (SLOTS - 1), 0, ABSENT
    while slots[slot, _SLOT_ITEM] >= chart.state[FIRST_OF_CELL]:
        if slots[slot, _SLOT_SIGNATURE] == signature:
            rivals += 1
            if worst == ABSENT or scores[slots[slot, _SLOT_ITEM], INSIDE] < scores[slots[worst, _SLOT_ITEM], INSIDE]:
                worst = slot
        slot = (slot + 1) & (SLOTS - 1)
    if rivals < chart.wanted:
        return _new_item(chart, slot, signature)
    if inside <= scores[slots[worst, _SLOT_ITEM], INSIDE]:
        return ABSENT
    scores[slots[worst, _SLOT_ITEM], MERIT] = -np.inf
    return _new_item(chart, worst, signature)


@compiled_inner
def _new_item(chart: Chart, slot: int, signature: int) -> int:
    slots, state = chart.slots, chart.state
    item: int = state[ITEM_COUNT]
    if item == len(chart.items) or item - state[FIRST_OF_CELL] > _MOST_NEW_IN_CELL:
        state[WORK_LEFT] = _OUT_OF_WORK
        return ABSENT
    slots[slot, _SLOT_SIGNATURE], slots[slot, _SLOT_ITEM] = signature, item
    state[ITEM_COUNT] += 1
    return item


@compiled
def keep_best(chart: Chart, kept_count: int, most: int) -> int:
    """Add to `kept` the items of the current cell that are in the beam, the best first. Returns its new length."""
    first = chart.state[FIRST_OF_CELL]
    merits = chart.scores[first : chart.state[ITEM_COUNT], MERIT]
    for item in first + np.argsort(-merits)[:most]:
        if chart.scores[item, MERIT] >= chart.limits[LEAST_MERIT]:
            chart.kept[kept_count, KEPT_ITEM], chart.kept[kept_count, KEPT_SYMBOL] = item, chart.items[item, SYMBOL]
            kept_count += 1
    return kept_count
