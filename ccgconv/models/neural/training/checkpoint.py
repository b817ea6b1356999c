"""Keeps the state of a training on disk, so that it can go on after a kill."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import torch

from ccgconv.core import codes
from ccgconv.models.learning.monitor import Warn

_SECONDS_BETWEEN_SAVES = 120


class Checkpoint:
    def __init__(self, path: Path | None, fingerprint: str, warn: Warn) -> None:
        """A state is taken up only by a training with the same `fingerprint`. With no path, nothing is kept."""
        self.path, self.fingerprint, self._warn, self._saved_at = path, fingerprint, warn, time.monotonic()
        if path is None:
            self._give_up("the model goes to a pipe or a device")

    def load(self) -> dict[str, Any] | None:
        if self.path is None:
            return None
        with suppress(Exception):  # absent or damaged, and the training starts afresh
            state: dict[str, Any] = torch.load(self.path, map_location="cpu", weights_only=True)
            return state if state["fingerprint"] == self.fingerprint else None
        return None

    def is_due(self) -> bool:
        return time.monotonic() - self._saved_at > _SECONDS_BETWEEN_SAVES

    def save(self, state: dict[str, Any]) -> None:
        """After a failure it tries no more, since each try would fill the disk again. An earlier state stays."""
        if self.path:
            try:
                _write({**state, "fingerprint": self.fingerprint}, self.path)
            except OSError as error:
                self._give_up(f"cannot write {self.path}: {error.strerror or error}")
        self._saved_at = time.monotonic()

    def _give_up(self, reason: str) -> None:
        self.path = None
        self._warn(codes.NO_CHECKPOINT, f"{reason}, so the training goes on without a checkpoint")


def _write(state: dict[str, Any], path: Path) -> None:
    unfinished = path.with_name(f".{path.name}.part")
    try:
        with unfinished.open("wb") as stream:
            torch.save(state, stream)
        unfinished.replace(path)
    except RuntimeError as error:
        # When a write is cut short, by a full disk or by Ctrl-C, torch hides the cause behind an error of its own.
        raise error.__context__ or error from None
    finally:
        with suppress(OSError):
            unfinished.unlink()
