"""A conjunct that lacks its verb: its remnants are raised, and compose into one cluster."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from ccgconv.converters.universal.phrases.gaps import OPPOSITE, raised
from ccgconv.converters.universal.phrases.kinds import Frame, Phrase
from ccgconv.converters.universal.work import BlockedGapError
from ccgconv.core.categories.category import BACKWARD, FORWARD, VERB_PHRASE, Category, Functor, S
from ccgconv.core.derivation import Derivation, Step


class Remnant(NamedTuple):
    phrase: Phrase
    is_argument: bool


class Cluster(Phrase):
    r"""Ravi S/(S\NP)  rice (S\NP)\((S\NP)/NP)    =>    S\((S\NP)/NP)

    `slash` is the side on which the missing verb takes its objects.
    """

    __slots__ = ("remnants", "slash", "subject")

    def __init__(self, subject: Phrase | None, remnants: Sequence[Remnant], slash: str) -> None:
        for phrase in (subject, *(remnant.phrase for remnant in remnants)):
            if phrase and phrase.gaps:
                raise BlockedGapError(phrase.gaps[0])
        self.subject, self.remnants, self.slash = subject, remnants, slash
        self.category, self.adapts, self.gaps = S, False, ()

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        facing, wanted = OPPOSITE[self.slash], VERB_PHRASE
        parts: list[Derivation] = []
        # From the remnant that is furthest from the verb, which is the verb's innermost argument.
        for phrase, is_argument in reversed(self.remnants) if self.slash == FORWARD else self.remnants:
            if is_argument:
                parts.append(raised(phrase.derive(phrase.category), wanted, facing))
                wanted = Functor(wanted, self.slash, phrase.category)
            else:
                parts.append(phrase.derive(Functor(wanted, facing, wanted)))
        cluster = reduce(self._composed, parts)
        if self.subject is None:
            return cluster
        subject = raised(self.subject.derive(self.subject.category), S, FORWARD)
        return Step(Functor(S, facing, wanted), (subject, cluster), 0)

    def _composed(self, further: Derivation, nearer: Derivation) -> Derivation:
        assert isinstance(nearer.category, Functor)
        category = Functor(VERB_PHRASE, nearer.category.slash, nearer.category.argument)
        return Step(category, (further, nearer) if self.slash == BACKWARD else (nearer, further), 0)
