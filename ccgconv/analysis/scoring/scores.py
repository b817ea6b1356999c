"""Adds up how a test bank's facts agree with a gold bank's, and gives the figures."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Set
from dataclasses import asdict

from ccgconv.analysis.scoring.agreement import Agreement, percent
from ccgconv.analysis.scoring.attachment import ArcScores
from ccgconv.analysis.scoring.facts import Fact, Facts
from ccgconv.analysis.scoring.figures import (
    AttachmentScores,
    BracketScores,
    DependencyScores,
    Evaluation,
    HeadWordScores,
    RelationScores,
    SlotScore,
    TypeScore,
)
from ccgconv.core.categories.category import Category, Reach

# Parseval's usual limit, in the share of sentences that have "two or fewer crossings".
_MOST_CROSSINGS = 2
_REACHES = {
    "long_range": (Reach.BOUNDED, Reach.UNBOUNDED),
    "bounded": (Reach.BOUNDED,),
    "unbounded": (Reach.UNBOUNDED,),
}

_Slot = tuple[Category, int]


class Scores:
    """`measures` are those that both banks have facts for."""

    def __init__(self, measures: Set[str]) -> None:
        self._measures = measures
        self._totals: dict[str, Agreement] = defaultdict(Agreement)
        self._by_type: dict[str, Agreement] = defaultdict(Agreement)
        self._by_slot: dict[_Slot, Agreement] = defaultdict(Agreement)
        self._arcs = ArcScores()
        self._sentences = 0
        self._exact = Counter[str]()
        """For each measure, the sentences in which all its facts agree."""
        self._exact_derivations = 0
        self._with_few_crossings = 0

    def add(self, gold: Facts, test: Facts | None) -> None:
        """With no test facts, as for a sentence with no parse, all the gold ones are missed."""

        def both(measure: str) -> tuple[set[Fact], set[Fact]]:
            return gold.get(measure, set()), (test or {}).get(measure, set())

        self._sentences += 1
        for measure in self._measures:
            self._totals[measure].add(*both(measure))
        if "relations" in self._measures:
            self._add_relations(*both("relations"))
        if "arcs" in self._measures:
            self._arcs.add(*both("labelled_arcs"))
        if "marked" in self._measures:
            self._add_dependencies(*both("marked"))
        if not test:
            return
        exact = {measure for measure in self._measures if gold.get(measure) == test.get(measure)}
        self._exact.update(exact)
        if "supertags" in exact and "brackets" in exact:
            self._exact_derivations += 1
        if "head_words" in self._measures and _crossings(*both("head_words")) <= _MOST_CROSSINGS:
            self._with_few_crossings += 1

    def _add_relations(self, gold: Set[Fact], test: Set[Fact]) -> None:
        for type in {type for type, *_ in (*gold, *test)}:
            self._by_type[type].add(_of_type(gold, type), _of_type(test, type))

    def _add_dependencies(self, gold: Set[Fact], test: Set[Fact]) -> None:
        in_gold, in_test = _by_slot(gold), _by_slot(test)
        for slot in {*in_gold, *in_test}:
            self._by_slot[slot].add(in_gold[slot], in_test[slot])
        for name, reaches in _REACHES.items():
            self._totals[name].add(_with_reach(gold, reaches), _with_reach(test, reaches))

    def fill_in(self, figures: Evaluation) -> None:
        """Set the figures of each measure that both banks have."""
        if "supertags" in self._measures:
            figures.supertags = self._totals["supertags"].recall
        if "tags" in self._measures:
            figures.tags = self._totals["tags"].recall
        if "relations" in self._measures:
            figures.relations, figures.by_type = self._relations(), self._type_rows()
        if "arcs" in self._measures:
            figures.attachment = self._attachment()
            figures.by_distance, figures.by_label = self._arcs.by_distance(), self._arcs.by_label()
        if "marked" in self._measures:
            figures.dependencies, figures.by_category = self._dependencies(), self._slot_rows()
        if "brackets" in self._measures:
            figures.brackets = self._brackets()
        if "head_words" in self._measures:
            figures.head_words = self._head_words()
        figures.unrounded_main_figure = self._main_figure(figures)

    def _main_figure(self, figures: Evaluation) -> float:
        """As `Evaluation.main_figure` chooses it."""
        structures = {"labelled": figures.dependencies, "brackets": figures.brackets, "relations": figures.relations}
        if measure := next((measure for measure, scores in structures.items() if scores), None):
            return self._totals[measure].unrounded_f1
        measure = next((measure for measure in ("labelled_arcs", "supertags") if measure in self._measures), "tags")
        return self._totals[measure].unrounded_recall

    def _relations(self) -> RelationScores:
        return RelationScores(self._totals["relations"].score(), self._totals["relations_in_detail"].score())

    def _type_rows(self) -> list[TypeScore]:
        rows = [TypeScore(**asdict(agreement.score()), type=type) for type, agreement in self._by_type.items()]
        return sorted(rows, key=lambda row: (-row.gold, row.type))

    def _attachment(self) -> AttachmentScores:
        return AttachmentScores(
            uas=self._totals["arcs"].recall,
            las=self._totals["labelled_arcs"].recall,
            las_without_subtypes=self._totals["arcs_without_subtypes"].recall,
            exact=percent(self._exact["labelled_arcs"], self._sentences),
        )

    def _dependencies(self) -> DependencyScores:
        scores = {name: self._totals[name].score() for name in ("labelled", "unlabelled", "marked", *_REACHES)}
        return DependencyScores(**scores, exact=percent(self._exact["labelled"], self._sentences))

    def _slot_rows(self) -> list[SlotScore]:
        rows = [
            SlotScore(**asdict(agreement.score()), category=str(category), slot=slot)
            for (category, slot), agreement in self._by_slot.items()
        ]
        return sorted(rows, key=lambda row: (-row.gold, row.category, row.slot))

    def _brackets(self) -> BracketScores:
        labelled, unlabelled = self._totals["brackets"], self._totals["unlabelled_brackets"]
        exact = self._exact_derivations if "supertags" in self._measures else self._exact["brackets"]
        head_digits = None
        if "head_digits" in self._measures:
            head_digits = percent(self._totals["head_digits"].shared, labelled.shared)
        return BracketScores(labelled.score(), unlabelled.score(), percent(exact, self._sentences), head_digits)

    def _head_words(self) -> HeadWordScores:
        return HeadWordScores(
            parent_head_sister=self._totals["head_words_phs"].recall,
            sister=self._totals["head_words_s"].recall,
            unlabelled=self._totals["head_words"].recall,
            exact=percent(self._exact["head_words"], self._sentences),
            at_most_2_crossing=percent(self._with_few_crossings, self._sentences),
        )


def _of_type(relations: Set[Fact], wanted: str) -> set[Fact]:
    return {(head, dependant, copy) for type, head, dependant, copy in relations if type == wanted}


def _by_slot(links: Set[Fact]) -> defaultdict[_Slot, set[Fact]]:
    groups: defaultdict[_Slot, set[Fact]] = defaultdict(set)
    for argument, functor, category, slot, _ in links:
        groups[category, slot].add((argument, functor))
    return groups


def _with_reach(links: Set[Fact], wanted: Collection[Reach]) -> set[Fact]:
    return {
        (argument, functor, category, slot) for argument, functor, category, slot, reach in links if reach in wanted
    }


def _crossings(gold: Set[Fact], test: Set[Fact]) -> int:
    """How many of the test's head-word dependencies cross a gold one."""
    gold_spans = [sorted(arc) for arc in gold]
    wrong_spans = [sorted(arc) for arc in test - gold]
    return len([wrong for wrong in wrong_spans if any(_cross(wrong, right) for right in gold_spans)])


def _cross(one: list[int], other: list[int]) -> bool:
    (start, end), (other_start, other_end) = one, other
    return start < other_start < end < other_end or other_start < start < other_end < end
