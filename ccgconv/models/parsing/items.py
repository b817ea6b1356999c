"""The columns of an item: a node of the chart, or of a derivation that is laid out as the chart would have it."""

SYMBOL, CATEGORY, HEAD, CONJ, TO_LEFT, TO_RIGHT, KIND_OF_STEP, FIRST, SECOND, START, END = _COLUMNS = range(11)
WIDTH = len(_COLUMNS)
