"""`deps BANK -o BANK`: writes the PARG of a bank anew, and leaves the rest of its folder as it is."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import Any

from ccgconv.core.errors import UsageError
from ccgconv.corpus.folder.contents import kind_of, place_in_bank
from ccgconv.corpus.folder.writing import FolderOutput
from ccgconv.corpus.output import Show
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.sources import Source, plain_or_compressed, without_suffix
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Task


def is_bank_of(folder: Path, sources: Sequence[Source]) -> bool:
    """Whether all the sources are AUTO files of this output folder."""
    places = (source.path and place_in_bank(source.path, AUTO_OUTPUT) for source in sources)
    return folder.is_dir() and all(place and place[0].samefile(folder) for place in places)


class Renewal(FolderOutput):
    """The tables and the report's counts stay those of the run that made the bank."""

    def __init__(self, folder: Path, task: Task, sources: Sequence[Source], show: Show) -> None:
        super().__init__(folder, task, show)
        self.kinds, self.table_names = (PARG_OUTPUT,), ()
        self._links = task.links_written()
        self._names = {source: _parg_name(source) for source in sources}

    def open(self) -> None:
        super().open()
        renewed = set(self._names.values())
        is_partial = any(name not in renewed for name in self._stored() if self._has_derivations(name))
        if is_partial and self._links != self._earlier.report.get("links", "ccgbank"):
            raise UsageError("a bank has one kind of links: to change it, renew the whole bank")

    def note(self, notice: Notice) -> None:
        self.show(notice)

    def _name(self, source: Source, kind: OutputKind) -> str:
        return self._names[source]

    def _replaced(self) -> list[str]:
        renewed = set(self._names.values())
        return [name for name in self._stored() if name in renewed or not self._has_derivations(name)]

    def _stored(self) -> list[str]:
        return [name for name in self._earlier.outputs if kind_of(name) == PARG_OUTPUT]

    def _has_derivations(self, name: str) -> bool:
        inner = Path(name).relative_to(PARG_OUTPUT.folder).with_suffix(AUTO_OUTPUT.suffix)
        return any((self.folder / AUTO_OUTPUT.folder / file).exists() for file in plain_or_compressed(str(inner)))

    def _account(self, report: Report, written: Sequence[str], others: Sequence[str]) -> dict[str, Any]:
        earlier, present = self._earlier.report, {*written, *others}
        outputs = [name for name in earlier.get("outputs", ()) if name in present]
        return {**earlier, "links": self._links, "outputs": list(dict.fromkeys([*outputs, *written]))}


def _parg_name(source: Source) -> str:
    place = place_in_bank(source.path, AUTO_OUTPUT) if source.path else None
    assert place
    inner = without_suffix(PurePosixPath(place[1]).relative_to(AUTO_OUTPUT.folder))
    return f"{PARG_OUTPUT.folder}/{inner}{PARG_OUTPUT.suffix}"
