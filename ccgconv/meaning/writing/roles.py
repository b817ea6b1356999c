"""Who did what: a row for each role of each event."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ccgconv.meaning.boxes import EVENT, SAME, Box, Either, Embedded, Fact, Implies, Not, Referent, Subordinate
from ccgconv.meaning.lexicon.links import THEME

_PREDICATE = "predicate"


class Role(NamedTuple):
    """An event with one of its participants. Positions count from 0, as in PARG."""

    position: int | None
    """None for a predicate with no copula."""
    predicate: str
    role: str
    """Empty for an event with no participant."""
    argument_position: int | None
    argument: str
    negated: bool
    embedded: bool
    """Whether it is in a proposition or a conditional, and so is not asserted."""


def roles_of(box: Box) -> list[Role]:
    """In the order of the words."""
    rows = list(dict.fromkeys(_rows(box, is_negated=False, is_embedded=False)))
    have_roles = {row.position for row in rows if row.role}
    kept = [row for row in rows if row.role or row.position not in have_roles]
    return sorted(kept, key=lambda row: (row.position or 0, row.argument_position or 0))


def _rows(box: Box, is_negated: bool, is_embedded: bool) -> Iterator[Role]:
    for condition in box.conditions:
        match condition:
            case Fact():
                for event, role, other in _participants(condition):
                    argument = (_position(other), other.lemma) if other else (None, "")
                    yield Role(_position(event), event.lemma, role, *argument, is_negated, is_embedded)
            case Not(inner):
                yield from _rows(inner, not is_negated, is_embedded)
            case Subordinate(inner):
                yield from _rows(inner, False, is_embedded)
            case Embedded(_, inner):
                yield from _rows(inner, False, True)
            case Either(one, other_box):
                yield from _rows(one + other_box, is_negated, is_embedded)
            case Implies(antecedent, consequent, is_conditional):
                yield from _rows(antecedent, False, is_embedded or is_conditional)
                yield from _rows(consequent, is_negated, is_embedded or is_conditional)


def _participants(fact: Fact) -> list[tuple[Referent, str, Referent | None]]:
    first, *others = fact.arguments
    if fact.copula:
        return [(fact.copula, THEME, first), (fact.copula, _PREDICATE if fact.name == SAME else fact.name, others[0])]
    if first.sort != EVENT:
        return []
    return [(first, fact.name, others[0]) if others else (first, "", None)]


def _position(referent: Referent) -> int | None:
    return referent.positions[-1] if referent.positions else None
