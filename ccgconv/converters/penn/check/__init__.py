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
from ccgconv.converters.penn.work import Work
from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError


def find_doubts(work: Work) -> list[Doubt]:
    """Every failed check, after the fallbacks that the earlier steps have owned up to."""
    return [*work.doubts, *unmet_claims(work.claims), *_odd_words(work), *_unknown_modifiers(work)]


def _odd_words(work: Work) -> Iterator[Doubt]:
    for word in work.words:
        if not hasattr(word, "category"):
            raise AnalysisError(codes.UNSOUND_DERIVATION, f'the word "{word.word}" is lost', "check")
        for check in failing_checks(word.label, word.category):
            if check.is_about(word.word) and word not in work.retracted:
                yield doubt_about(check.name, word, f"is {word.category}")


def _unknown_modifiers(work: Work) -> Iterator[Doubt]:
    for phrase, modifier in work.modifiers:
        side = "left" if modifier is phrase.children[0] else "right"
        if not is_known_modifier(phrase.label, side, modifier.label, modifier.tags):
            if work.retracted.isdisjoint(modifier.walk()):
                yield doubt_about(
                    "fallback", modifier, f"({modifier.label}) modifies its {phrase.label} for want of a rule"
                )
