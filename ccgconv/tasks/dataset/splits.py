"""Which split a sentence belongs to."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations

from ccgconv.core.errors import UsageError
from ccgconv.corpus.sources import Source, section_of

TRAIN, DEV, TEST, OTHER = SPLITS = ("train", "dev", "test", "other")
CCGBANK_SECTIONS = {TRAIN: range(2, 22), DEV: (0,), TEST: (23,)}
_NAMES = {"train": TRAIN, "training": TRAIN, "dev": DEV, "development": DEV, "validation": DEV, "test": TEST}


@dataclass(frozen=True)
class Splits:
    sections: Mapping[str, Collection[int]]
    """The user's choice. With none, names decide, and then CCGbank's sections."""

    def __post_init__(self) -> None:
        for (name, one), (other_name, other) in combinations(self.sections.items(), 2):
            if shared := sorted({*one} & {*other}):
                raise UsageError(f"section {shared[0]:02} cannot be in both {name} and {other_name}")

    def of(self, id: str, source: Source) -> str:
        if not self.sections and (named := _named_by(source)):
            return named
        section = section_of(id) if source.section is None else source.section
        return next((name for name, some in (self.sections or CCGBANK_SECTIONS).items() if section in some), OTHER)


def _named_by(source: Source) -> str | None:
    """As in `en_ewt-ud-train`, `cs_pdt-ud-train-c` or `development/wsj_2200`. The last such word decides."""
    words = re.findall("[a-z]+", str(source.place).lower())
    return next((_NAMES[word] for word in reversed(words) if word in _NAMES), None)
