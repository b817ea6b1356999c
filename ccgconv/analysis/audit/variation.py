"""Finds a phrase that is analysed in two ways, as Dickinson and Meurers' variation n-grams do.

A word is compared only between the same two neighbours, since its category can rightly turn on either of them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.suspects import Evidence, times

_Phrase = tuple[str, str, str]


@dataclass(slots=True)
class _Analysis:
    category: str
    first_id: str
    count: int = 0


class Variation:
    """Counts only the phrases that the bank has."""

    def __init__(self, bank: Sequence[Outline]) -> None:
        self._analyses: dict[_Phrase, list[_Analysis]] = {phrase: [] for one in bank for phrase in _phrases(one)}

    def add(self, sentence: Outline) -> None:
        for word, phrase in zip(sentence.words, _phrases(sentence), strict=True):
            if (analyses := self._analyses.get(phrase)) is not None:
                analysis = next((one for one in analyses if one.category == word.category), None)
                if analysis is None:
                    analyses.append(analysis := _Analysis(word.category, sentence.id))
                analysis.count += 1

    def evidence(self, sentence: Outline) -> Iterator[Evidence]:
        """The words that have another category at least as often in the same phrase."""
        for position, (word, phrase) in enumerate(zip(sentence.words, _phrases(sentence), strict=True)):
            if len(analyses := self._analyses[phrase]) < 2:
                continue
            own = next(one for one in analyses if one.category == word.category)
            other = max((one for one in analyses if one is not own), key=lambda one: one.count)
            if other.count >= own.count:
                shown = " ".join(one.text for one in sentence.words[max(position - 1, 0) : position + 2])
                reason = (
                    f'in "{shown}" it is {other.category} {times(other.count)}, as in {other.first_id}, '
                    f"and has this category {times(own.count)}"
                )
                weight = weights.VARIANT * other.count / (other.count + own.count)
                yield Evidence(position, weight, reason, other.category)


def _phrases(sentence: Outline) -> Iterator[_Phrase]:
    words = ["", *(word.text.lower() for word in sentence.words), ""]
    return zip(words, words[1:], words[2:], strict=False)
