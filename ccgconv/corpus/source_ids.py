"""`--ids source`: makes the treebank's own `sent_id` a sentence's ID."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count

from ccgconv.core import codes
from ccgconv.core.printing import printable
from ccgconv.corpus.sources import Source
from ccgconv.formats.record import Record

Warn = Callable[[Record, str, str], None]
"""Gets a record under its new ID, a code and a message."""

# PARG has the ID between quotes in a tag. In AUTO a space ends it, and so does a comma that depccg might have written.
_UNWRITABLE = re.compile(r'[\s"<>()]|,(?=$|[A-Za-z]+=)')


class SourceIds:
    """Gives the IDs of one run, no two of which are the same."""

    def __init__(self) -> None:
        self._taken: dict[str, Source] = {}
        self._numbers: dict[str, Iterator[int]] = {}

    def given_to(self, records: Iterable[Record], source: Source, warn: Warn) -> Iterator[Record]:
        unnamed, has_sent_ids = [], False
        for record in records:
            sent_id = record.attributes.sent_id
            wanted = _writable(sent_id) if sent_id else record.id
            record = record._replace(id=self._unused(wanted, source))
            if record.id != wanted:
                warn(record, codes.CHANGED_ID, f"an earlier sentence of {self._taken[wanted].name} has the ID {wanted}")
            elif sent_id and wanted != sent_id:
                warn(record, codes.CHANGED_ID, f"the sent_id {sent_id!r} has characters that an ID cannot hold")
            if sent_id:
                has_sent_ids = True
            else:
                unnamed.append(record._replace(text=""))
            yield record
        if has_sent_ids:
            for record in unnamed:
                warn(record, codes.NO_SENT_ID, "the sentence has no sent_id, so its ID is its position")
        elif unnamed:
            whole_file = Record("", unnamed[0].line, "")
            warn(
                whole_file, codes.NO_SENT_ID, "no sentence of the file has a sent_id, so their IDs are their positions"
            )

    def _unused(self, id: str, source: Source) -> str:
        """Files that each count from 1 are told apart by their stems, which no further file can move."""
        if id in self._taken:
            base = id if self._taken[id] == source else f"{id}~{source.stem}"
            numbered = (f"{base}~{number}" for number in self._numbers.setdefault(base, count(2)))
            id = next(other for other in chain([base], numbered) if other not in self._taken)
        self._taken[id] = source
        return id


def _writable(sent_id: str) -> str:
    visible = "".join(character if printable(character) == character else "_" for character in sent_id)
    return _UNWRITABLE.sub("_", visible)
