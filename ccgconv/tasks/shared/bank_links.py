"""Finds out which kind of links a stored bank has."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from ccgconv.core.errors import UsageError
from ccgconv.core.links import Links
from ccgconv.corpus.folder.change import finish_changes_around
from ccgconv.corpus.folder.contents import contents_of


def possible_bank_folders(name: str) -> list[Path]:
    """A bank may be named by its folder, or by anything under its AUTO/ or PARG/."""
    if name == "-":
        return []
    path = Path(name).absolute()
    inside = [part.parent for part in (path, *path.parents) if part.name in ("AUTO", "PARG")]
    return [path, *inside[:1]]


def lies_in(name: str, bank: str) -> bool:
    """Whether the name is that of the bank's folder, or of a part of it."""
    return os.path.realpath(bank) in map(os.path.realpath, possible_bank_folders(name))


def recorded_links(name: str) -> Links | None:
    """What the bank's report says."""
    for folder in possible_bank_folders(name):
        finish_changes_around(folder)
        if (contents := contents_of(folder)).is_ours:
            return "full" if contents.report.get("links") == "full" else "ccgbank"
    return None


def links_to_keep(names: Sequence[str], chosen: Links | None) -> Links:
    """For a command that rewrites banks: the user's choice, or else the one that they were made with."""
    kinds = {kind for name in names if (kind := recorded_links(name))}
    if chosen is None and len(kinds) > 1:
        raise UsageError("some of these banks have full links and some have CCGbank's: choose with --links")
    return chosen or next(iter(kinds), "ccgbank")
