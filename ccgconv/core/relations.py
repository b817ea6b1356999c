"""Grammatical relations, as Briscoe and Carroll write them: `(ncmod _ nets old)`."""

from __future__ import annotations

from typing import NamedTuple

_WITH_SUBTYPE = frozenset({"ncmod", "xmod", "cmod", "pmod", "xcomp", "ccomp", "ta"})
_WITH_INITIAL_RELATION = frozenset({"ncsubj", "xsubj", "csubj"})


class Relation(NamedTuple):
    """`detail` is the subtype, such as `to` or `prt`, or for a subject what it was at first, such as `obj`."""

    type: str
    head: str
    dependant: str = ""
    detail: str = "_"

    def __str__(self) -> str:
        words = [self.head, self.dependant] if self.dependant else [self.head]
        if self.type in _WITH_SUBTYPE:
            words.insert(0, self.detail)
        elif self.type in _WITH_INITIAL_RELATION:
            words.append(self.detail)
        return f"({self.type} {' '.join(words)})"


def relation_from(type: str, *fields: str) -> Relation:
    """From the fields as they are written. Gold files do not always keep to their layout, so a detail is optional."""
    if len(fields) < 3:
        return Relation(type, *fields)
    return (
        Relation(type, *fields) if type in _WITH_INITIAL_RELATION else Relation(type, fields[1], fields[2], fields[0])
    )
