"""An archive's members, laid out as the folder that unpacking it would give."""

from __future__ import annotations

import re
from pathlib import PureWindowsPath

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_ARCHIVE_DEPTH
from ccgconv.corpus.finding.archives import Archive, Member

Parts = tuple[str, ...]

# A section, or a part or a document of the Parallel Meaning Bank.
_NUMBERED_FOLDER = re.compile("[0-9]{2}|p[0-9]{2}|d[0-9]{4}")


class ArchiveFolder:
    """If one folder holds everything, as is usual, the archive stands for that folder."""

    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.files: dict[Parts, Member] = {}
        self.folders: dict[Parts, set[str]] = {(): set()}
        self.skipped: list[tuple[str, str]] = []
        for member in archive.members:
            self._add(member)
        self._top: Parts = ()
        if len(self.folders[()]) == 1 and (top := tuple(self.folders[()])) in self.folders:
            self._top = () if _NUMBERED_FOLDER.fullmatch(top[0]) else top

    def located(self, parts: Parts) -> Parts:
        """A path may have the top folder in it, or leave that out."""
        below = self._top + parts
        return below if below in self.files or below in self.folders else parts

    def _add(self, member: Member) -> None:
        parts = tuple(part for part in member.name.split("/") if part not in ("", "."))
        if len(parts) > MAX_ARCHIVE_DEPTH:
            raise InputError(codes.TOO_LARGE, f"the archive has more than {MAX_ARCHIVE_DEPTH} levels of folders")
        if not parts or "\0" in member.name or _leads_outside(member.name):
            self.skipped.append((member.name, "its name leads outside the archive"))
        elif any(part.startswith(".") or part == "__MACOSX" for part in parts):
            return
        elif member.key is None:
            self.skipped.append((member.name, "a link or a device"))
        else:
            self.files[parts] = member
            for depth, part in enumerate(parts):
                self.folders.setdefault(parts[:depth], set()).add(part)


def _leads_outside(name: str) -> bool:
    """On any system, since a member's name gives that of its output."""
    return bool(PureWindowsPath(name).root) or any(
        part == ".." or PureWindowsPath(part).drive for part in re.split(r"[/\\]", name)
    )
