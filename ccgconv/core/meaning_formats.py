"""The formats of `meaning`, which the command line needs before it loads the stage."""

from __future__ import annotations

from typing import Literal

MeaningFormat = Literal["roles", "logic", "drs", "tptp"]
