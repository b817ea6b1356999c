"""Gives each input file a place of its own in an output folder, and its IDs a stem."""

from __future__ import annotations

import os
from collections import Counter
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ccgconv.corpus.finding.files import ARCHIVE_SUFFIX, archive_around
from ccgconv.corpus.sources import Source, without_suffix


def place_of(path: Path, folder: Path | str) -> PurePosixPath:
    """An archive on the way has the name of the folder that it would unpack to."""
    inner = path.relative_to(folder).as_posix()
    if (archive := archive_around(path)) and archive != Path(folder) and archive.is_relative_to(folder):
        above = archive.parent.relative_to(folder) / (ARCHIVE_SUFFIX.sub("", archive.name).strip(".") or "archive")
        inner = (above / path.relative_to(archive)).as_posix()
    return without_suffix(PurePosixPath(inner))


def told_apart(sources: list[Source]) -> list[Source]:
    sources = _with_distinct_places(sources)
    stems = Counter(source.stem for source in sources if source.is_named_by_folder)
    return [
        replace(source, id_folders=source.place.parts[:-1]) if stems and stems[source.stem] > 1 else source
        for source in sources
    ]


def _with_distinct_places(sources: list[Source]) -> list[Source]:
    """Where two files would share an output, use their paths from a common folder, and if need be a number."""
    if len({_folded(source) for source in sources}) == len(sources):
        return sources
    paths = {source: Path(os.path.normpath(source.path.absolute())) for source in sources if source.path}
    common = os.path.commonpath([path.parent for path in paths.values()])
    placed, uses = [], Counter[str]()
    for source in sources:
        if source in paths:
            source = replace(source, place=place_of(paths[source], common))
        name = source.place.name
        while uses[_folded(source)]:
            uses[_folded(source)] += 1
            source = replace(source, place=source.place.with_name(f"{name}~{uses[_folded(source)]}"))
        uses[_folded(source)] += 1
        placed.append(source)
    return placed


def _folded(source: Source) -> str:
    return str(source.place).casefold()  # some file systems ignore case
