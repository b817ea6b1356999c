"""The types that `terms` works on. They stand apart because the compiled build must read them, but not compile them."""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias

from ccgconv.core.categories.category import Reach

COMPILING = False

Cell: TypeAlias = "list[int | Cell | LongRange]"
# The part's cell, then for a functor the terms of its result and of its argument. A plain tuple is quickest to make.
if COMPILING:  # mypyc cannot lay out a tuple that holds itself
    Term: TypeAlias = tuple[Any, ...]
else:
    Term: TypeAlias = "tuple[Cell, Term | None, Term | None]"


class LongRange(NamedTuple):
    """A link that makes the dependencies through it non-local."""

    reach: Reach
    cell: Cell
