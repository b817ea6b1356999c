"""All that is counted of a bank and its reference, and the evidence that comes of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ccgconv.analysis.audit.compounds import Compounds
from ccgconv.analysis.audit.lexicons import Lexicon, by_lexicons
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.rare_steps import RareSteps
from ccgconv.analysis.audit.suspects import Evidence
from ccgconv.analysis.audit.variation import Variation


class Counts:
    def __init__(self, bank: Sequence[Outline]) -> None:
        self._bank, self._reference = Lexicon(), Lexicon()
        self._of_both = (RareSteps(), Variation(bank), Compounds(bank))
        for sentence in bank:
            self._add(sentence, self._bank)

    def add_reference(self, sentence: Outline) -> None:
        self._add(sentence, self._reference)

    def _add(self, sentence: Outline, lexicon: Lexicon) -> None:
        lexicon.add(sentence)
        for counts in self._of_both:
            counts.add(sentence)

    def evidence(self, sentence: Outline) -> Iterator[Evidence]:
        """About a sentence of the bank."""
        yield from by_lexicons(sentence, self._bank, self._reference)
        for counts in self._of_both:
            yield from counts.evidence(sentence)
