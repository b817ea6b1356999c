"""What a rewrite notes on the AUTO header so that it can be undone: `HAT=2,5` or `INFLECT=1:was,4:tied:JJ`.

Other readers skip what follows the ID. A record is a list of entries, each a number and perhaps some fields.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from urllib.parse import quote, unquote

from ccgconv.core import codes
from ccgconv.core.errors import InputError

Entries = Mapping[int, Sequence[str]]

_NO_ENTRIES = "none"
_RESERVED = re.compile(r"[%,:\s]")
_NUMBER = re.compile("[0-9]{1,9}")


def has_record(header: str, name: str) -> bool:
    return f" {name}=" in header


def with_record(header: str, name: str, entries: Entries) -> str:
    texts = (":".join([str(number), *map(_escaped, fields)]).rstrip(":") for number, fields in entries.items())
    return f"{header} {name}={','.join(texts) or _NO_ENTRIES}"


def take_record(header: str, name: str) -> tuple[str, Entries | None]:
    """The header without the record, and its entries if there is one. Raises `InputError`."""
    found = re.search(rf" {name}=(\S*)", header)
    if found is None:
        return header, None
    entries = {}
    for entry in found[1].split(",") if found[1] != _NO_ENTRIES else ():
        number, *fields = entry.split(":")
        if not _NUMBER.fullmatch(number):
            raise bad_record(name, f"has the entry {entry[:40]!r}")
        entries[int(number)] = [unquote(field) for field in fields]
    return header[: found.start()] + header[found.end() :], entries


def bad_record(name: str, problem: str) -> InputError:
    return InputError(
        codes.BAD_RECORD, f"the header's {name}= {problem}; without it, --undo goes by the derivation alone"
    )


def _escaped(field: str) -> str:
    return field if field.isalnum() else _RESERVED.sub(lambda found: quote(found[0]), field)
