"""The work of `grammar`."""

from __future__ import annotations

from pathlib import Path

from ccgconv.core.errors import UsageError
from ccgconv.core.tables.files import shipped_text
from ccgconv.core.tables.grammar import TABLE_NAMES
from ccgconv.corpus.atomic import encoded, single_file


def write_tables(folder: str) -> tuple[list[Path], list[Path]]:
    """Gives the paths that hold ccgconv's own tables now, and those of the user's changed ones, which stay."""
    if folder in ("", "-") or Path(folder).is_file():
        raise UsageError("the tables are several files, so the output must be a folder")
    written: list[Path] = []
    kept: list[Path] = []
    for name in TABLE_NAMES:
        path, text = Path(folder, name), shipped_text(name)
        if not path.exists():
            _write(path, text)
        (written if path.read_bytes() == encoded(text) else kept).append(path)
    return written, kept


def _write(path: Path, text: str) -> None:
    file = single_file(path)
    try:
        file.write(text)
        file.commit()
    finally:
        file.discard()
