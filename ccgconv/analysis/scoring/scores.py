"""Adds up how a test bank's facts agree with a gold bank's, and gives the figures."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Set
from typing import Any

from ccgconv.analysis.scoring.agreement import Agreement, percent
from ccgconv.analysis.scoring.attachment import ArcScores
from ccgconv.analysis.scoring.facts import Facts
from ccgconv.core.categories.category import Reach

_MOST_CROSSINGS = 2


class Scores:
    """`measures` are those that both banks have facts for."""

    def __init__(self, measures: Set[str]) -> None:
        self.measures = measures
        self.sentences = 0
        self.totals: dict[str, Agreement] = defaultdict(Agreement)
        self.by_label: dict[tuple[Any, ...], Agreement] = defaultdict(Agreement)
        self.arcs = ArcScores()
        self.whole = Counter[str]()

    def add(self, gold: Facts, test: Facts | None) -> None:
        """With no test facts, as for a sentence with no parse, all the gold ones are missed."""
        self.sentences += 1
        found = test or {}
        for measure in self.measures:
            self.totals[measure].add(gold.get(measure, set()), found.get(measure, set()))
        same = {measure for measure in self.measures if test and gold.get(measure) == test.get(measure)}
        self.whole.update(same)
        self.whole["derivation"] += {"supertags", "brackets"} <= same
        if "head_words" in self.measures and test:
            self.whole["few crossings"] += _crossings(gold, test) <= _MOST_CROSSINGS
        if "relations" in self.measures:
            sides = gold.get("relations", set()), found.get("relations", set())
            for type in {relation[0] for side in sides for relation in side}:
                self.by_label[type,].add(*({relation for relation in side if relation[0] == type} for side in sides))
        if "arcs" in self.measures:
            self.arcs.add(gold.get("labelled_arcs", set()), found.get("labelled_arcs", set()))
        if "marked" in self.measures:
            self._add_links(gold.get("marked", set()), found.get("marked", set()))

    def _add_links(self, gold: Set[tuple[Any, ...]], test: Set[tuple[Any, ...]]) -> None:
        groups: dict[tuple[Any, ...], tuple[set[Any], set[Any]]] = defaultdict(lambda: (set(), set()))
        for side, links in enumerate((gold, test)):
            for link in links:
                groups[link[2:4]][side].add(link[:4])
        for label, sides in groups.items():
            self.by_label[label].add(*sides)
        for name, reaches in (
            ("long_range", (Reach.BOUNDED, Reach.UNBOUNDED)),
            ("bounded", (Reach.BOUNDED,)),
            ("unbounded", (Reach.UNBOUNDED,)),
        ):
            self.totals[name].add(*({link[:4] for link in links if link[4] in reaches} for links in (gold, test)))

    def figures(self) -> dict[str, Any]:
        totals, figures = self.totals, dict[str, Any]()

        def share(name: str) -> float:
            return percent(self.whole[name], self.sentences)

        if "supertags" in self.measures:
            figures["supertags"] = totals["supertags"].recall
        if "tags" in self.measures:
            figures["tags"] = totals["tags"].recall
        if "relations" in self.measures:
            figures["relations"] = {
                "labelled": totals["relations"].figures(),
                "with_subtypes": totals["relations_in_detail"].figures(),
            }
            types = [{"type": type, **counts.figures()} for (type,), counts in self.by_label.items()]
            figures["by_type"] = sorted(types, key=lambda row: (-row["gold"], row["type"]))
        if "arcs" in self.measures:
            scores = {"uas": totals["arcs"].recall, "las": totals["labelled_arcs"].recall}
            figures.update(attachment={**scores, "exact": share("labelled_arcs")}, **self.arcs.figures())
        if "marked" in self.measures:
            names = ("labelled", "unlabelled", "marked", "long_range", "bounded", "unbounded")
            figures["dependencies"] = {**{name: totals[name].figures() for name in names}, "exact": share("labelled")}
        if "brackets" in self.measures:
            figures["brackets"] = {
                "labelled": totals["brackets"].figures(),
                "unlabelled": totals["unlabelled_brackets"].figures(),
                "exact": share("derivation" if "supertags" in self.measures else "brackets"),
            }
        if "head_words" in self.measures:
            figures["brackets"]["head_digits"] = percent(totals["head_digits"].shared, totals["brackets"].shared)
            figures["head_words"] = {
                "parent_head_sister": totals["head_words_phs"].recall,
                "sister": totals["head_words_s"].recall,
                "unlabelled": totals["head_words"].recall,
                "exact": share("head_words"),
                "at_most_2_crossing": share("few crossings"),
            }
        if "marked" in self.measures:
            rows = [
                {"category": str(label[0]), "slot": label[1], **counts.figures()}
                for label, counts in self.by_label.items()
            ]
            figures["by_category"] = sorted(rows, key=lambda row: (-row["gold"], row["category"], row["slot"]))
        return figures


def _crossings(gold: Facts, test: Facts) -> int:
    """How many of the test's head-word dependencies cross a gold one."""
    right = [sorted(arc) for arc in gold.get("head_words", ())]
    wrong = [sorted(arc) for arc in test.get("head_words", set()) - gold.get("head_words", set())]
    return sum(any(a < c < b < d or c < a < d < b for c, d in right) for a, b in wrong)


def main_figure(figures: dict[str, Any]) -> float:
    """Labelled F. Where each word has one arc or one tag, that is the accuracy."""
    structure = figures.get("dependencies") or figures.get("brackets") or figures.get("relations")
    accuracy = figures.get("attachment", {}).get("las", figures.get("supertags", figures.get("tags")))
    return float(structure["labelled"]["f1"] if structure else accuracy)
