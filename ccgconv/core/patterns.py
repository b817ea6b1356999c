"""Patterns that users type. Only `*` is special, since categories are full of brackets and backslashes."""

from __future__ import annotations

import re
from functools import lru_cache


@lru_cache(maxsize=1000)
def with_wildcards(pattern: str, flags: int = 0) -> re.Pattern[str]:
    first, *others = map(re.escape, pattern.split("*"))
    # Each middle piece is taken at its first place and never given back, so that no pattern is slow.
    middle = "".join(f"(?>.*?{piece})" for piece in others[:-1])
    return re.compile(first + middle + "".join(f".*{piece}" for piece in others[-1:]), flags)
