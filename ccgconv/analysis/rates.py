"""How often a bank has a construction."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from ccgconv.core.printing import printable

_HEADINGS = ("construction", "bank", "matches", "per 1,000 words", "sentences", "% of sentences")
_NAME_COLUMNS = 2


@dataclass
class Rate:
    construction: str
    bank: str
    matches: int = 0
    sentences: int = 0
    """Those that have a match."""
    bank_sentences: int = 0
    bank_words: int = 0
    """Every token counts, punctuation too."""

    @property
    def per_1000_words(self) -> float:
        return 1000 * self.matches / self.bank_words if self.bank_words else 0.0

    @property
    def sentences_percent(self) -> float:
        return 100 * self.sentences / self.bank_sentences if self.bank_sentences else 0.0

    def as_json(self) -> dict[str, object]:
        return {**asdict(self), "per_1000_words": self.per_1000_words, "sentences_percent": self.sentences_percent}


def format_rates(rates: Sequence[Rate]) -> str:
    rows = [_HEADINGS, *map(_cells, rates)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    formats = [f"{'<' if column < _NAME_COLUMNS else '>'}{width}" for column, width in enumerate(widths)]
    return "".join("  ".join(map(format, row, formats)) + "\n" for row in rows)


def _cells(rate: Rate) -> tuple[str, ...]:
    figures = (str(rate.matches), f"{rate.per_1000_words:.2f}", str(rate.sentences), f"{rate.sentences_percent:.2f}")
    return rate.construction, printable(rate.bank), *figures
