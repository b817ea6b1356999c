"""Reads back the figures that `audit --json` printed."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ccgconv.core import codes
from ccgconv.core.errors import InputError

AuditFigures = dict[str, Any]


def read_audit(name: str) -> AuditFigures:
    """Raises `InputError`."""
    try:
        figures = json.loads(Path(name).read_bytes())
    except OSError as error:
        raise InputError(codes.UNREADABLE_FILE, error.strerror or str(error), file=name) from None
    except (ValueError, RecursionError):
        figures = None
    if not _is_audit(figures):
        raise InputError(codes.WRONG_FORMAT, "this is not what `ccgconv audit --json` prints", file=name)
    return dict(figures)


def _is_audit(figures: Any) -> bool:
    return (
        isinstance(figures, dict)
        and {"sentences", "words"} <= figures.keys()
        and all(isinstance(value, int | float) for name, value in figures.items() if name != "links")
    )
