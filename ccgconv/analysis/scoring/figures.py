"""The figures that scoring gives. The fields have the names and the order of `eval --json`.

A float is a percentage, but for McNemar's `p`. A figure is None if either bank lacks what it needs.
"""

from __future__ import annotations

from dataclasses import asdict, dataclass, field, fields
from typing import Any, Literal


@dataclass(frozen=True)
class Score:
    precision: float
    recall: float
    f1: float
    gold: int
    """How many things the gold bank has."""
    test: int


@dataclass(frozen=True)
class TypeScore(Score):
    """For one type of grammatical relation."""

    type: str


@dataclass(frozen=True)
class LabelScore(Score):
    """For one label of a dependency tree's arcs."""

    label: str


@dataclass(frozen=True)
class SlotScore(Score):
    """For one argument slot of one lexical category."""

    category: str
    slot: int


@dataclass(frozen=True)
class SentenceCounts:
    gold: int
    paired: int
    by_words: int
    """Those of `paired` whose IDs differ."""
    missing: int
    retokenised: int
    extra: int


@dataclass(frozen=True)
class RelationScores:
    labelled: Score
    with_subtypes: Score


@dataclass(frozen=True)
class AttachmentScores:
    uas: float
    las: float
    las_without_subtypes: float
    """As the CoNLL 2018 shared task scores it, where `nsubj:outer` is `nsubj`."""
    exact: float


@dataclass(frozen=True)
class DependencyScores:
    labelled: Score
    unlabelled: Score
    marked: Score
    long_range: Score
    bounded: Score
    unbounded: Score
    exact: float


@dataclass(frozen=True)
class BracketScores:
    labelled: Score
    unlabelled: Score
    exact: float
    head_digits: float | None


@dataclass(frozen=True)
class HeadWordScores:
    parent_head_sister: float
    sister: float
    unlabelled: float
    exact: float
    at_most_2_crossing: float


@dataclass(frozen=True)
class McNemarTest:
    """How many gold facts just one of two outputs has, and the two-sided p-value."""

    only_test: int
    only_other: int
    p: float


@dataclass
class Evaluation:
    """How a test bank agrees with a gold bank."""

    sentences: SentenceCounts
    unparsed: Literal["misses", "left out"]
    coverage: float
    supertags: float | None = None
    tags: float | None = None
    relations: RelationScores | None = None
    by_type: list[TypeScore] | None = None
    attachment: AttachmentScores | None = None
    by_distance: dict[str, Score] | None = None
    by_label: list[LabelScore] | None = None
    dependencies: DependencyScores | None = None
    brackets: BracketScores | None = None
    head_words: HeadWordScores | None = None
    by_category: list[SlotScore] | None = None
    mcnemar: dict[str, McNemarTest] | None = None
    differences: list[str] | None = None
    """A text for each sentence that differs, if they were asked for."""
    unrounded_main_figure: float = field(default=0.0, repr=False)
    """What a threshold is held against. It is not printed."""

    @property
    def main_figure(self) -> float:
        """Labelled F. Where each word has one arc or one tag, that is the accuracy."""
        if structure := self.dependencies or self.brackets or self.relations:
            return structure.labelled.f1
        if self.attachment:
            return self.attachment.las
        return self.supertags if self.supertags is not None else self.tags or 0.0

    def as_json(self) -> dict[str, Any]:
        """What `eval --json` prints."""
        figures = asdict(self, dict_factory=_json_object)
        del figures["unrounded_main_figure"]
        return figures


_SCORE_FIELDS = frozenset(one.name for one in fields(Score))


def _json_object(items: list[tuple[str, Any]]) -> dict[str, Any]:
    """Figures that are None are left out, and a table's row says what it is about before it gives its score."""
    present = {name: value for name, value in items if value is not None}
    if present.keys() > _SCORE_FIELDS:
        subject = {name: value for name, value in present.items() if name not in _SCORE_FIELDS}
        return subject | present
    return present
