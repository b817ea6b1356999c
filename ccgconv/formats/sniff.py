"""Tells the formats apart by their content."""

from __future__ import annotations

import re
from collections.abc import Iterable

TREES = "bracketed trees"
AUTO = "AUTO derivations"
PARG = "PARG dependencies"
CONLL = "CoNLL dependencies"

_SIGNS = (
    (AUTO, re.compile(r"ID=|\(<[TL] ")),
    (PARG, re.compile(r"<s id=")),
    (CONLL, re.compile(r"1(-[0-9]+)?(\t[^\t]+){7}|1( +\S+){5} +[0-9]+ ")),
    (TREES, re.compile(r"\(\s*([A-Z][^\s()]*\s*)?(\(|$)|\([A-Z]{2,}\S* [^\s()]+\)\s*$")),
)


def guess_format(lines: Iterable[str]) -> str | None:
    """The format of the first line that shows one."""
    for line in lines:
        for name, sign in _SIGNS:
            if sign.match(line.strip()):
                return name
    return None
