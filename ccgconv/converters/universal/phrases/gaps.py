"""Passes gaps up by composition, with raising where the functor has them."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import BlockedGapError
from ccgconv.core import codes
from ccgconv.core.categories.category import BACKWARD, FORWARD, Category, Functor, spine
from ccgconv.core.categories.modifiers import featureless
from ccgconv.core.derivation import Derivation, Step
from ccgconv.core.errors import AnalysisError

OPPOSITE = {FORWARD: BACKWARD, BACKWARD: FORWARD}


def joined_gaps(one: tuple[Word, ...], other: tuple[Word, ...]) -> tuple[Word, ...]:
    """The gaps of two sisters. Composition passes up those of only one; losing a modifier's gap does least harm."""
    if one and other:
        raise BlockedGapError(min((*one, *other), key=lambda gap: (gap.is_trace, gap.role != ADJUNCT)))
    return one or other


def with_gaps_of(category: Category, gapped: Category, count: int) -> Category:
    """The category with the last `count` arguments of another."""
    for functor in spine(gapped)[-count:] if count else ():
        category = Functor(category, functor.slash, functor.argument)
    return category


def raised(argument: Derivation, over: Category, slash: str) -> Step:
    """The argument as a functor that looks to the side of `slash` for what would have taken it."""
    return Step(Functor(over, slash, Functor(over, OPPOSITE[slash], argument.category)), (argument,), 0)


def combined(
    category: Category,
    functor: Derivation,
    slash: str,
    argument: Derivation,
    functor_gaps: int,
    argument_gaps: int,
    functor_heads: bool,
) -> Step:
    """The step in which a functor takes its argument on the side of `slash`, and gives `category` with the gaps."""
    if functor_gaps:
        if len(spine(functor.category)) <= functor_gaps:
            raise AnalysisError(codes.NO_DERIVATION, "a function word heads a phrase of its own", "phrases")
        result = spine(functor.category)[-functor_gaps - 1].result
        argument = raised(argument, featureless(result), OPPOSITE[slash])
        category = with_gaps_of(category, functor.category, functor_gaps)
    elif argument_gaps:
        category = with_gaps_of(category, argument.category, argument_gaps)
    if slash == FORWARD:
        return Step(category, (functor, argument), 0 if functor_heads else 1)
    return Step(category, (argument, functor), 1 if functor_heads else 0)
