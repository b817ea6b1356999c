"""Joins the arguments of two uses of a verb, as in "gave Mary a rose and Sue a tulip"."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ccgconv.core.categories.category import (
    CONJ,
    NP,
    PP,
    VERB_PHRASE,
    Category,
    backward,
    forward,
    is_predicate,
    with_conj,
)
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.models.variations.gaps import raised_over
from ccgconv.models.variations.phrases import Known, short_phrases, with_node

# Any more, and the few verbs that are common with two arguments would teach the construction as their own.
_MOST_OF_A_VERB = 5


class Use(NamedTuple):
    """A verb phrase with two arguments."""

    sentence: Derivation
    phrase: Step
    verb: Leaf
    cluster: Step


def clustered(bank: Sequence[Derivation], known: Known, chance: random.Random) -> Iterator[Derivation]:
    conjunctions = [leaf for sentence in bank for leaf in leaves(sentence) if _is_conjunction(leaf)]
    if not conjunctions:
        return
    uses: dict[tuple[str, Category], list[Use]] = defaultdict(list)
    for sentence in bank:
        for phrase in short_phrases(sentence):
            if use := _use(sentence, phrase):
                uses[use.verb.word, use.verb.category].append(use)
    for found in uses.values():
        drawn = chance.sample(found, min(len(found), _MOST_OF_A_VERB + 1))
        for use, other in pairwise(drawn):
            category = use.cluster.category
            conjunct = Step(with_conj(category), (chance.choice(conjunctions), other.cluster), head=1)
            phrase = Step(use.phrase.category, (use.verb, Step(category, (use.cluster, conjunct))))
            if known.has_all_of(conjunct):
                yield with_node(use.sentence, use.phrase, phrase)


def _is_conjunction(leaf: Leaf) -> bool:
    return leaf.category is CONJ and leaf.tag == "CC"


def _use(sentence: Derivation, phrase: Step) -> Use | None:
    match phrase:
        case Step(children=(Step(children=(Leaf() as verb, first)), second)) if is_predicate(phrase.category):
            is_taken = verb.category is forward(forward(phrase.category, second.category), first.category)
            if is_taken and first.category is NP and second.category in (NP, PP):
                return Use(sentence, phrase, verb, _cluster(first, second))
    return None


def _cluster(first: Derivation, second: Derivation) -> Step:
    lacks_second = forward(VERB_PHRASE, second.category)
    category = backward(VERB_PHRASE, forward(lacks_second, first.category))
    return Step(category, (raised_over(lacks_second, first), raised_over(VERB_PHRASE, second)))
