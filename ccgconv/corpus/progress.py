"""A progress bar on standard error, if that is a terminal."""

from __future__ import annotations

import sys
from typing import Any


class Progress:
    def __init__(self, description: str, files: int, is_wanted: bool = True) -> None:
        self._bar: Any = None
        self._sentences = 0
        if is_wanted and sys.stderr.isatty():
            from tqdm import tqdm

            # A pipe or a single file has no known length, so the bar counts its sentences instead.
            total, unit = (files, " files") if files > 1 else (None, " sentences")
            self._bar = tqdm(desc=description, total=total, unit=unit, leave=False, delay=0.3)

    def advance(self, sentences: int, files_done: int) -> None:
        self._sentences += sentences
        if self._bar is None:
            return
        if self._bar.total:
            self._bar.set_postfix_str(f"{self._sentences} sentences", refresh=False)
        self._bar.update((files_done if self._bar.total else self._sentences) - self._bar.n)

    def clear(self) -> None:
        """Make room for a message. The next update draws the bar again."""
        if self._bar is not None:
            self._bar.clear()

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
