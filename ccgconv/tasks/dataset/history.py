"""How a bank was made, by the reports in its folder and in those of the banks that it was made from."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path, PureWindowsPath
from typing import Any

from ccgconv.corpus.folder.contents import Contents, contents_of, place_in_bank
from ccgconv.corpus.task import AUTO_OUTPUT
from ccgconv.tasks.shared.bank_links import possible_bank_folders

Run = dict[str, Any]
"""What may be published of a `report.json`. It names files without their folders, which are private."""

_PUBLIC_FIELDS = ("command", "version", "links", "sentences", "succeeded", "doubtful", "failures", "warnings", "counts")


class History:
    def __init__(self, names: Sequence[str]) -> None:
        """`names` are the paths of the banks, or of parts of them."""
        banks = {name: _bank_of(name) for name in names}
        named = list({bank.folder: bank for bank in banks.values() if bank}.values())
        self._runs: dict[Path, Run] = {}
        self._seen: set[Path] = set()
        for bank in named:
            self._add(bank)
        self.unrecorded = [_without_folder(name) for name, bank in banks.items() if not bank]
        """The inputs that have no report."""
        self.edited = [name for bank in named for name in _edited_derivations(bank)]

    @property
    def runs(self) -> list[Run]:
        """Each comes after those whose output it read."""
        return list(self._runs.values())

    def _add(self, bank: Contents) -> None:
        if (folder := bank.folder.resolve()) not in self._seen:
            self._seen.add(folder)
            sources = []
            for file in _rows(bank.report, "inputs"):
                if earlier := _bank_that_wrote(file, bank):
                    self._add(earlier)
                else:
                    sources.append(file)
            self._runs[folder] = _public(bank.report, sources)


def bank_before(bank: Contents) -> Contents | None:
    """The one that its first input came from."""
    return next((_bank_that_wrote(file, bank) for file in _rows(bank.report, "inputs")), None)


def _bank_of(name: str) -> Contents | None:
    return next((bank for bank in map(contents_of, possible_bank_folders(name)) if bank.is_ours), None)


def _edited_derivations(bank: Contents) -> list[str]:
    return [name for name in bank.outputs if name.endswith(AUTO_OUTPUT.suffix) and not bank.is_as_written(name)]


def _bank_that_wrote(file: dict[str, Any], reader: Contents) -> Contents | None:
    """None unless that bank's report is still of the very file that was read.

    The path is relative to wherever the run was started, which is mostly here or some folder above the bank.
    """
    if (name := str(file.get("file"))).endswith(AUTO_OUTPUT.suffix) and file.get("sha256"):
        for start in (Path.cwd(), *reader.folder.parents):
            if place := place_in_bank(start / name, AUTO_OUTPUT):
                folder, name_in_bank = place
                if (bank := contents_of(folder)).checksum_as_written(name_in_bank) == file["sha256"]:
                    return bank
    return None


def _public(report: dict[str, Any], sources: list[dict[str, Any]]) -> Run:
    def named(files: list[dict[str, Any]]) -> list[dict[str, Any]]:
        return [{"file": _without_folder(file.get("file")), "sha256": file.get("sha256")} for file in files]

    tables = mapping_at(report, "tables")
    return {
        **{key: report[key] for key in _PUBLIC_FIELDS if key in report},
        "options": {
            # An ID may have a slash, and is no path.
            flag: value if flag == "id" else _without_folder(value)
            for flag, value in mapping_at(report, "options").items()
        },
        "sources": named(sources),
        "grammar": named(_rows(report, "grammar")),
        "languages": [row.get("language") for row in _rows(tables, "treebanks")],
        "corrections": _rows(tables, "corrections"),
    }


def _without_folder(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_without_folder, value))
    # This kind of path knows both separators, and the report may be from either system.
    return PureWindowsPath(value).name or value if isinstance(value, str) else value


def mapping_at(report: dict[str, Any], key: str) -> dict[str, Any]:
    """An earlier release's report lacks some fields, and anyone may have edited one."""
    found = report.get(key)
    return found if isinstance(found, dict) else {}


def _rows(report: dict[str, Any], key: str) -> list[dict[str, Any]]:
    found = report.get(key)
    return [row for row in found if isinstance(row, dict)] if isinstance(found, list) else []
