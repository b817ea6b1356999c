"""Terms: how heads flow through a category while a derivation is read.

A term mirrors its category, with one cell for each part. A cell lists where the part's heads come from: word
positions and other cells. Unifying two categories only links their cells, so heads that are found later,
such as the antecedent of a relative pronoun, reach every part that waits for them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import Final, TypeAlias

from ccgconv.core.categories.category import FORWARD, Category, Functor, Reach, spine
from ccgconv.core.dependencies.cells import Cell, LongRange, Term

HEAD: Final = 0
RESULT: Final = 1
ARGUMENT: Final = 2
_Builder: TypeAlias = "Callable[[Cell, dict[object, Cell]], Term]"

# Links can run in a circle, so a plain chain is followed only this far.
_SHORT_CHAIN = range(40)
_LOCAL = Reach.LOCAL


def blank_term(category: Category) -> Term:
    """A term whose parts are all unrelated."""
    if isinstance(category, Functor):
        return [], blank_term(category.result), blank_term(category.argument)
    return [], None, None


def headed_term(category: Category, head: Cell) -> Term:
    """A term in which `head` heads the category, and a modifier passes on the heads that it is given."""
    if not isinstance(category, Functor):
        return head, None, None
    argument = blank_term(category.argument)
    return head, argument if category.is_modifier else headed_term(category.result, head), argument


@cache
def term_builder(indexed: Category, is_wanted: bool = False) -> _Builder:
    """A function that makes the term of a co-indexed category from the word's cell and an empty table."""
    index, reach = indexed.marks.head, indexed.marks.reach
    # CCGbank repeats an index on a functor and on its result, though a modifier and what it gives have
    # different heads. So the number of arguments is part of the key.
    key = (index, len(spine(indexed)))
    build_result = build_argument = None
    if isinstance(indexed, Functor):
        if indexed.is_modifier and index is None and not is_wanted:
            return _modifier_builder(indexed.argument)
        build_result = term_builder(indexed.result, is_wanted)
        build_argument = term_builder(indexed.argument, not is_wanted)

    def build(word: Cell, cells: dict[object, Cell]) -> Term:
        cell = ([] if is_wanted else word) if index is None else cells.setdefault(key, [])
        if reach:
            cell = [LongRange(reach, cell)]
        if build_result is None or build_argument is None:
            return cell, None, None
        return cell, build_result(word, cells), build_argument(word, cells)

    return build


def _modifier_builder(modified: Category) -> _Builder:
    """The two sides of a modifier are one term. Other arguments can share its head or its subject."""
    functors = spine(modified)
    subject_key = (functors[0].argument.marks.head, 0) if functors else None
    head_key = (modified.target.marks.head, 0)

    def build(word: Cell, cells: dict[object, Cell]) -> Term:
        side = innermost = blank_term(modified)
        while (result := innermost[RESULT]) and (argument := innermost[ARGUMENT]):
            cells[subject_key] = argument[HEAD]
            innermost = result
        cells[head_key] = innermost[HEAD]
        return word, side, side

    return build


def connect(wanted: Term, given: Term) -> None:
    """Unify the term that a functor wants with the one that it is given."""
    cell, wanted_result, wanted_argument = wanted
    given_cell, given_result, given_argument = given
    cell.append(given_cell)
    if wanted_result and given_result and wanted_argument and given_argument:
        connect(wanted_result, given_result)
        connect(given_argument, wanted_argument)


def coordinate(category: Category, left: Term, right: Term) -> Term:
    """The term of a coordination: both conjuncts head it, and each gets its arguments.

    The conjunct that is further from an argument gets it as an unbounded dependency.
    """
    left_cell, left_result, left_argument = left
    right_cell, right_result, right_argument = right
    if not (isinstance(category, Functor) and left_result and right_result and left_argument and right_argument):
        return [left_cell, right_cell], None, None
    far, near = (left_argument, right_argument) if category.slash == FORWARD else (right_argument, left_argument)
    result = coordinate(category.result, left_result, right_result)
    return [left_cell, right_cell], result, share(category.argument, near, far, Reach.UNBOUNDED)


def share(category: Category, near: Term, far: Term, reach: Reach = Reach.LOCAL) -> Term:
    """The term of one argument that two functors want."""
    shared = blank_term(category)
    connect(near, shared)
    connect(far, with_reach(shared, reach))
    return shared


def with_reach(term: Term, reach: Reach) -> Term:
    cell, result, argument = term
    return [LongRange(reach, cell)], result, argument


def shorten_chain(cell: Cell) -> None:
    """Link each cell of a chain to its end, so that no chain is walked twice. No link may be added afterwards."""
    passed: dict[int, Cell] = {}
    while len(cell) == 1 and not isinstance(link := cell[0], int) and id(cell) not in passed:
        passed[id(cell)], cell = cell, link.cell if isinstance(link, LongRange) else link
    if id(cell) in passed:  # a circle
        return
    reach = _LOCAL
    for earlier in reversed(passed.values()):
        if isinstance(link := earlier[0], LongRange):
            reach = max(reach, link.reach)
        earlier[0] = LongRange(reach, cell) if reach else cell


def heads(cell: Cell) -> Iterable[tuple[int, Reach]]:
    """The word positions that flow into the cell, each with the reach of its most local path."""
    # Nearly every cell starts a chain of plain links to one word.
    chain = cell
    for _ in _SHORT_CHAIN:
        if not chain:
            return ()
        if len(chain) > 1:
            break
        link = chain[0]
        if isinstance(link, list):
            chain = link
        elif isinstance(link, int):
            return ((link, _LOCAL),)
        else:
            break

    found: dict[int, Reach] = {}
    seen: set[tuple[int, Reach]] = set()
    pending = [(chain, _LOCAL)]
    for cell, reach in pending:
        for source in cell:
            if isinstance(source, int):
                if source not in found or reach < found[source]:
                    found[source] = reach
                continue
            path = (source, reach) if isinstance(source, list) else (source.cell, max(reach, source.reach))
            if (visit := (id(path[0]), path[1])) not in seen:
                seen.add(visit)
                pending.append(path)
    return found.items()
