"""The sizes past which input is refused, all far above real data."""

from __future__ import annotations

import sys

MAX_WORDS = 5_000
MAX_NESTING = 2_000
MAX_CATEGORY_LENGTH = 10_000
# Two long lists, of subjects and of verbs, give a dependency for each pair.
MAX_DEPENDENCIES = 100_000
# Crossing arcs are raised a head at a time, and in a tangle the raises grow with the square of the words.
MAX_RAISES = 100_000
# A head with dependants on both sides has an item in dep2ccg's chart for each pair of them.
MAX_CHART_ITEMS = 100_000
# Each modifier that `rebank` lowers passes all those before it, so a phrase with more than this stays as it is.
MAX_STEPS_TO_HEAD = 60
# In a left-branching derivation, each level of centre embedding adds an argument to one category.
MAX_PENDING_ARGUMENTS = 12
# Each conjunct repeats the formula in its scope, so a formula grows with the product of a sentence's lists.
MAX_CONDITIONS = 10_000
# In characters. A whole treebank may stand on one line.
MAX_SENTENCE_LENGTH = 10_000_000
MAX_LINE_LENGTH = 100_000_000

# In bytes, once unpacked. Text shrinks some ten times, so what grows far more is no corpus, unless it is small.
MAX_ARCHIVE_SIZE = 4_000_000_000
MAX_ARCHIVE_GROWTH = 200
SMALL_ARCHIVE_SIZE = 100_000_000
MAX_ARCHIVE_MEMBERS = 200_000
MAX_ARCHIVE_DEPTH = 50
# The same for one file in xz or bzip2, whose size shows only as it is read. gzip cannot do much better than this.
MAX_COMPRESSION = 1_000
SMALL_COMPRESSED_SIZE = 10_000_000

# A binary tree can be as deep as its sentence is long, and a walk spends a few frames on each level.
_FRAMES_NEEDED = 8 * (MAX_WORDS + MAX_NESTING)


def allow_deep_trees() -> None:
    """Raise the recursion limit to what the largest tree needs. Python 3.11 keeps frames off the C stack."""
    if sys.getrecursionlimit() < _FRAMES_NEEDED:
        sys.setrecursionlimit(_FRAMES_NEEDED)
