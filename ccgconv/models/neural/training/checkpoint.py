"""Keeps the state of a training on disk, so that it can go on after a kill."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import torch

_SECONDS_BETWEEN_SAVES = 120


class Checkpoint:
    def __init__(self, path: Path | None, fingerprint: str) -> None:
        """A state is taken up only by a training with the same `fingerprint`. With no path, nothing is kept."""
        self.path, self.fingerprint, self._saved_at = path, fingerprint, time.monotonic()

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
        if self.path:
            unfinished = self.path.with_name(f".{self.path.name}.part")
            with unfinished.open("wb") as stream:
                torch.save({**state, "fingerprint": self.fingerprint}, stream)
            unfinished.replace(self.path)
        self._saved_at = time.monotonic()
