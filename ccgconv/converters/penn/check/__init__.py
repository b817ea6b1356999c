"""Holds the finished analysis against its tree, and says where it is doubtful.

A wrong analysis is as valid a derivation as a right one, so validity shows nothing. These checks ask what a
linguist would: is all that the tree says still there, and does each word have a category that it can have?
"""

from __future__ import annotations

from collections.abc import Iterator

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.penn.check.claims import unmet_claims
from ccgconv.converters.penn.check.modifiers import is_known_modifier
from ccgconv.converters.penn.check.word_categories import failing_checks
from ccgconv.converters.penn.doubt import doubt_about
from ccgconv.converters.penn.verb_phrases import is_finite
from ccgconv.converters.penn.work import Work
from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError

_OF_CLAUSES = ("dcl", "b", "q", "wq", "qem", "em")
_OF_FRAGMENTS = ("", "adj", "frg", "intj")


def find_doubts(work: Work) -> list[Doubt]:
    """Every failed check, after the fallbacks that the earlier steps have owned up to."""
    doubts = [*work.doubts, *unmet_claims(work.claims), *_odd_words(work), *_unlike_conjuncts(work)]
    is_clause = work.root.category.target.name == "S" and work.root.category.target.feature not in _OF_FRAGMENTS
    return [*doubts, *_unknown_modifiers(work)] if is_clause else doubts


def _odd_words(work: Work) -> Iterator[Doubt]:
    for word in work.words:
        if not hasattr(word, "category"):
            raise AnalysisError(codes.UNSOUND_DERIVATION, f'the word "{word.word}" is lost', "check")
        for check in failing_checks(word.label, word.category):
            if check.is_about(word.word) and word not in work.retracted:
                yield doubt_about(check.name, word, f"is {word.category}")


def _unlike_conjuncts(work: Work) -> Iterator[Doubt]:
    """A comma alone conjoins a clause only with another."""
    for conjunct, wanted in work.unlike_conjuncts:
        are_clauses = [category.target.feature in _OF_CLAUSES for category in (conjunct.category, wanted)]
        if are_clauses.count(True) == 1 and work.retracted.isdisjoint(conjunct.walk()):
            yield doubt_about("conjunct", conjunct, f"is {conjunct.category}, and only a comma joins it to {wanted}")


def _unknown_modifiers(work: Work) -> Iterator[Doubt]:
    """In a fragment anything can stand beside anything, so only clauses are checked."""
    for phrase, modifier in work.modifiers:
        if (
            modifier.label == phrase.label == "VP"
            and is_finite(modifier)
            and work.retracted.isdisjoint(modifier.walk())
        ):
            yield doubt_about("finite-verb", modifier, "is finite, and yet modifies another verb phrase")
        side = "left" if modifier is phrase.children[0] else "right"
        if not is_known_modifier(phrase.label, side, modifier.label, modifier.tags):
            if work.retracted.isdisjoint(modifier.walk()):
                yield doubt_about(
                    "fallback", modifier, f"({modifier.label}) modifies its {phrase.label} for want of a rule"
                )
