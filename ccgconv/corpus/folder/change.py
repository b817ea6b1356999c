"""Changes the files of a folder as a whole.

Each new file is written under a hidden name. Then a plan lists every rename and removal, and is itself put in place by
one rename. Before that the folder is the old one. After it, whoever finds the plan carries it out.
"""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.atomic import AtomicFile, is_temporary_name, replaced_by_writing
from ccgconv.corpus.finding.files import archive_around, is_file
from ccgconv.corpus.folder.contents import EDITED, KINDS, REPORT, TABLES, kind_of
from ccgconv.corpus.folder.lock import locked
from ccgconv.corpus.interrupts import holding_interrupts, stop_if_interrupted
from ccgconv.corpus.provenance import checksum_of

PLAN = "ccgconv-unfinished.json"
_KIND_FOLDERS = frozenset(kind.folder for kind in KINDS)


class _Rename(NamedTuple):
    name: str
    hidden_name: str
    checksum: str


def change_folder(folder: Path, files: Mapping[str, AtomicFile], removals: Sequence[str]) -> None:
    """Put the files in place under their names, and remove the others. The caller has the folder's lock."""
    for file in files.values():
        file.close()
    renames = [_Rename(name, file.temporary.name, file.checksum) for name, file in files.items() if file.temporary]
    stop_if_interrupted()
    with holding_interrupts():
        plan = AtomicFile(folder / PLAN)
        try:
            plan.write(json.dumps({"renames": renames, "removals": removals}))
            plan.commit()
        finally:
            plan.discard()
        # From here on the hidden files belong to the plan, even if a rename fails.
        moves = [(hidden, file.path) for file in files.values() if (hidden := file.hand_over())]
        _carry_out(folder, moves, removals)


def finish_changes_around(path: Path) -> None:
    """For a reader of the path, which may be an output folder or lie in one. Raises `InputError` as `finish_change`."""
    for folder in folders_around(path):
        if archive_around(folder) and is_file(folder / PLAN):
            raise unfinished(folder, "it is in an archive")
        if os.path.lexists(folder / PLAN):
            try:
                with locked(folder, on_wait=lambda: None):  # a run that is still alive needs only a moment
                    finish_change(folder)
            except OSError as error:
                raise unfinished(folder, error.strerror or str(error)) from None


def folders_around(path: Path) -> Iterator[Path]:
    """The output folders that the path could be, or be a part of."""
    for spelling in dict.fromkeys([path.absolute(), Path(os.path.realpath(path))]):
        yield spelling
        yield from (part.parent for part in (spelling, *spelling.parents) if part.name in _KIND_FOLDERS)


def finish_change(folder: Path) -> None:
    """Carry out the plan of a run that was killed. Raises `InputError`, and changes nothing, if that cannot be done."""
    try:
        plan = json.loads((folder / PLAN).read_bytes())
        renames, removals = [_Rename(*row) for row in plan["renames"]], list(plan["removals"])
        is_sound = all(map(_is_ours_to_write, [*(rename.name for rename in renames), *removals]))
        is_sound &= all(is_temporary_name(rename.hidden_name) for rename in renames)
    except FileNotFoundError:
        return
    except (ValueError, TypeError, KeyError, RecursionError):
        is_sound = False
    if not is_sound:
        raise unfinished(folder, f"{PLAN} is damaged")
    moves = []
    for name, hidden_name, checksum in renames:
        path = replaced_by_writing(folder / name)
        if (hidden := path.with_name(hidden_name)).exists():
            moves.append((hidden, path))
        elif checksum_of(path) != checksum:
            raise unfinished(folder, f"the new {name} is missing")
    # Removals come first. Where case is ignored, doing one again could take a new file.
    with holding_interrupts():
        _carry_out(folder, moves, removals if len(moves) == len(renames) else ())


def unfinished(folder: Path, reason: str) -> InputError:
    message = f"a run was killed while it changed this folder, and its work cannot be finished ({reason})"
    return InputError(codes.UNFINISHED_BANK, f"{message}; run that command again", file=str(folder))


def _carry_out(folder: Path, moves: Sequence[tuple[Path, Path]], removals: Sequence[str]) -> None:
    for name in removals:
        (folder / name).unlink(missing_ok=True)
    for hidden, path in moves:
        hidden.replace(path)
    (folder / PLAN).unlink()


def _is_ours_to_write(name: str) -> bool:
    """A plan that came with someone else's bank must not reach any other file."""
    parts = PurePosixPath(name).parts
    inner = "/".join(parts[2:]) if parts[:1] == (EDITED,) and ".." not in parts else name
    return inner in (REPORT, *TABLES) or kind_of(inner) is not None
