"""Negation and coordination, for terms of any category."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache

from ccgconv.core.categories.category import BACKWARD, Category, bare, is_atom, spine
from ccgconv.meaning.boxes import Box, Either, merged, negation, saying
from ccgconv.meaning.phrases import Head, Phrase, Term, applied, arity, bind_all, closed, curried, extended, lifted

Connective = Callable[[Sequence[Box]], Box]


def either(boxes: Sequence[Box]) -> Box:
    return saying(Either(*boxes))


def neither(boxes: Sequence[Box]) -> Box:
    return negation(either(boxes))


def but_not(boxes: Sequence[Box]) -> Box:
    return boxes[0] + negation(boxes[1])


def _not(boxes: Sequence[Box]) -> Box:
    return negation(merged(boxes))


def coordinated(category: Category, connective: Connective, one: Term, other: Term) -> Term:
    """What the conjuncts share is quantified once: "peeled and sliced an onion" has one onion."""
    return _combined(category, connective, (one, other), _shared_arguments(category))


def negated(category: Category, term: Term, negates_clause: bool = False) -> Term:
    """The subject stays outside. Of a noun's modifier only the modifier is negated, unless `negates_clause`."""
    has_subject = category.target.name == "S" and arity(category) > 0 and spine(category)[0].slash == BACKWARD
    subject = [at for at in _shared_arguments(category) if has_subject and at == arity(category) - 1]
    if negates_clause:
        return _outside(category, _not, (term,), subject)
    return _combined(category, _not, (term,), subject)


@cache
def _shared_arguments(category: Category) -> list[int]:
    """Which of its arguments, counted as they are taken, are noun phrases that it does not modify. Leftmost first."""
    taken = list(enumerate(reversed(spine(bare(category)))))
    shared = [(at, functor) for at, functor in taken if is_atom(functor.argument, "NP") and not functor.is_modifier]
    before = [at for at, functor in shared if functor.slash == BACKWARD]
    return [*reversed(before), *(at for at, _ in shared if at not in before)]


def _combined(category: Category, connective: Connective, terms: Sequence[Term], shared: Sequence[int]) -> Term:
    functors = spine(bare(category))
    if not (functors and functors[0].is_modifier and is_atom(functors[0].argument, "N", "NP")):
        return _outside(category, connective, terms, shared)

    def describing_one_thing(arguments: tuple[Term, ...]) -> Phrase:
        *others, noun = arguments

        def description(head: Head) -> Box:
            return connective([closed(applied(term, others)(lifted(head.bound()))) for term in terms])

        return extended(noun, description)

    return curried(len(functors), describing_one_thing)


def _outside(category: Category, connective: Connective, terms: Sequence[Term], shared: Sequence[int]) -> Term:
    def phrase(arguments: tuple[Term, ...]) -> Phrase:
        def with_scope(scope: Callable[[Head], Box]) -> Box:
            def joined(heads: list[Head]) -> Box:
                bound = dict(zip(shared, map(lifted, heads), strict=True))
                given = [bound.get(at, argument) for at, argument in enumerate(arguments)]
                return connective([applied(term, given)(scope) for term in terms])

            return bind_all([arguments[at] for at in shared], joined)

        return with_scope

    return curried(arity(category), phrase)
