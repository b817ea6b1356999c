"""What can be checked of a derivation against its source, and the figures that the checks add up to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

MEASURES = {
    "sentences_converted": "sentences of the source that the bank has",
    # Universal Dependencies
    "arcs_linked": "arcs that are linked",
    "noun_modifiers_linked": "  those of a noun's modifiers",
    "links_that_are_arcs": "local links that are arcs",
    "enhanced_arcs_linked": "enhanced subjects and objects that are linked",
    "enhanced_controlled_linked": "  controlled",
    "enhanced_shared_linked": "  shared by conjuncts",
    "enhanced_relatives_linked": "  in relative clauses",
    "verbs_verbal": "verbs that head a clause and have a verbal category",
    "nouns_nominal": "nouns that head a phrase and have a nominal category",
    "clause_checks_passed": "checks of clauses that are passed",
    "finite_sentences_finite": "  finite sentences that are S[dcl], S[q] or S[wq]",
    "predicates_verbal": "  finite verbs and verbal nouns with a verbal category",
    "conjuncts_linked": "  conjuncts of an argument that fill a slot too",
    "open_complements_controlled": "  open complements that have a subject",
    "roles_told_by_slot": "subjects and objects that their category and slot tell apart",
    # Bracketed trees
    "local_arguments_linked": "subjects and objects in place that are linked",
    "long_range_arguments_linked": "long-range arguments that are linked",
    "controlled_linked": "  controlled, raised or passive",
    "relatives_linked": "  in relative clauses",
    "reduced_relatives_linked": "  in reduced relatives",
    "questions_linked": "  in questions and other extractions",
    "shared_linked": "  right node raised",
    "subjects_confirmed": "subjects of the bank that the tree agrees with",
    "sentences_without_miss": "sentences with no miss",
}
"""By name, in the order in which they are shown."""


class Check(NamedTuple):
    measures: tuple[str, ...]
    is_passed: bool
    position: int | None = None
    """The word of the derivation that a miss makes a suspect."""
    problem: str = ""
    is_by_convention: bool = False
    """CCGbank and the source are known to differ here, so a miss is no sign of an error."""


class Share(NamedTuple):
    """How many of a measure's checks were passed."""

    passed: int
    total: int

    @property
    def percent(self) -> float:
        return round(100 * self.passed / self.total, 2)


class Tally:
    def __init__(self) -> None:
        self._passed, self._total = Counter[str](), Counter[str]()

    def add(self, checks: Iterable[Check]) -> None:
        for check in checks:
            for measure in check.measures:
                self._total[measure] += 1
                self._passed[measure] += check.is_passed

    def shares(self) -> dict[str, Share]:
        """A measure that found nothing to check is left out."""
        return {name: Share(self._passed[name], self._total[name]) for name in MEASURES if self._total[name]}
