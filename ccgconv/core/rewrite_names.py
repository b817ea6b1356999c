"""The rewrites that `rebank` can make."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, get_args

RewriteName = Literal[
    "determiners",
    "postmodifiers",
    "complements",
    "possessives",
    "particles",
    "partitives",
    "agents",
    "appositives",
    "locatives",
]
REWRITE_NAMES: tuple[RewriteName, ...] = get_args(RewriteName)

_ON_REQUEST = ("agents",)
"""The Parallel Meaning Bank and the rebanked C&C parser leave a passive's agent an adjunct."""


def chosen_rewrites(
    only: Iterable[str] = (), skip: Iterable[str] = (), also: Iterable[str] = ()
) -> tuple[RewriteName, ...]:
    """Raises `ValueError` for an unknown name."""
    only, skip, also = ({names} if isinstance(names, str) else set(names) for names in (only, skip, also))
    if unknown := sorted((only | skip | also).difference(REWRITE_NAMES)):
        raise ValueError(f"no rewrite is named {unknown[0]!r}; the rewrites are {', '.join(REWRITE_NAMES)}")
    wanted = (only or set(REWRITE_NAMES).difference(_ON_REQUEST)) | also
    return tuple(name for name in REWRITE_NAMES if name in wanted and name not in skip)
