"""Files of grammatical relations: a sentence's text, a relation on each line, and a blank line."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.relations import Relation, relation_from
from ccgconv.formats.record import Record

_RELATION = re.compile(r"\(\s*([a-z][a-z0-9_]*)((?:\s+\S+?){1,3})\s*\)")
_ID = re.compile(r"\S+|#.*")
_WITH_POSITION = re.compile(r"(?:\S*_(\S+?):\d+|(\S+?)):\d+:?")


def parse_relations(record: Record) -> tuple[str, list[Relation]]:
    """The sentence's text and its relations. A line with an ID may come first. Raises `InputError`."""
    lines = [line.strip() for line in record.text.strip().split("\n")]
    start = 2 if len(lines) > 1 and _ID.fullmatch(lines[0]) and not re.match(r"\([a-z]", lines[1]) else 1
    relations = []
    for number, line in enumerate(lines[start:], record.line + start):
        found = _RELATION.fullmatch(line)
        if found is None:
            raise InputError(codes.BAD_RELATION, "expected a relation such as (dobj mend nets)", number)
        relations.append(relation_from(found[1], *found[2].split()))
    # A word such as 10:30 has no position, unless most words have one.
    words = [word for relation in relations for word in (relation.head, relation.dependant) if word]
    if 2 * sum(bool(_WITH_POSITION.fullmatch(word)) for word in words) > len(words):
        relations = [Relation(type, *map(_without_position, fields)) for type, *fields in relations]
    return lines[start - 1], relations


def _without_position(word: str) -> str:
    """`nets:4` is `nets`. A term such as `drift_nets:3:4` stands for its last word."""
    found = _WITH_POSITION.fullmatch(word)
    return found[1] or found[2] if found else word


def format_relations(words: Sequence[str], relations: Sequence[Relation]) -> str:
    return "".join(f"{line}\n" for line in (" ".join(words), *relations, ""))
