"""What a data set holds, and its list of categories."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from ccgconv.formats.cells import as_cell
from ccgconv.tasks.dataset.rows import Exported
from ccgconv.tasks.dataset.splits import SPLITS, TRAIN


class Split(NamedTuple):
    """The size of a part of a data set."""

    sentences: int
    words: int
    categories: int
    listed_percent: float
    """The share of its words whose category is in the list."""


@dataclass
class Counts:
    cutoff: int
    sentences: Counter[str] = field(default_factory=Counter)
    with_source_arcs: int = 0
    _categories: dict[str, Counter[str]] = field(default_factory=lambda: {name: Counter() for name in SPLITS})

    def add(self, sentence: Exported) -> None:
        self.sentences[sentence.split] += 1
        self.with_source_arcs += sentence.has_source_arcs
        self._categories[sentence.split].update(sentence.categories)

    def listed(self) -> list[str]:
        """The commonest first. If there is a training split, the others have no say."""
        counts = self._categories[TRAIN] or sum(self._categories.values(), Counter[str]())
        frequent = [category for category, count in counts.items() if count >= self.cutoff]
        return sorted(frequent, key=lambda category: (-counts[category], category))

    def splits(self) -> dict[str, Split]:
        """Those that have a sentence."""
        listed, splits = self.listed(), {}
        for name, counts in self._categories.items():
            if words := counts.total():
                share = round(100 * sum(counts[category] for category in listed) / words, 2)
                splits[name] = Split(self.sentences[name], words, len(counts), share)
        return splits

    def table_of_categories(self) -> str:
        """The index comes first, since a line that starts with a bracket would pass for a tree."""
        names = list(self.splits())
        rows = [["index", "category", *names]]
        for index, category in enumerate(self.listed()):
            rows.append([str(index), as_cell(category), *(str(self._categories[name][category]) for name in names)])
        return "".join("\t".join(row) + "\n" for row in rows)
