"""The two kinds of dependencies: CCGbank's own, and those with all that it leaves out."""

from __future__ import annotations

from typing import Literal, get_args

Links = Literal["ccgbank", "full"]
LINK_KINDS: tuple[Links, ...] = get_args(Links)
