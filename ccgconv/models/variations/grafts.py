"""Puts another phrase with a gap where a sentence has one. In CCG any phrase can stand for another of its category."""

from __future__ import annotations

import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from ccgconv.core.categories.category import FORWARD, NP, Category, Functor, forward
from ccgconv.core.derivation import Derivation, Leaf
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.spans import rule_of
from ccgconv.models.variations.gaps import Gap, Gapped, gapped_forms
from ccgconv.models.variations.phrases import Known, head_of, short_phrases, with_node

_GRAFTS_ON_A_SENTENCE = 3
_SHARES = {Gap.OBJECT: 0.5, Gap.AFTER_PREPOSITION: 0.15, Gap.FIRST_OBJECT: 0.15, Gap.EMBEDDED_SUBJECT: 0.2}


class Need(NamedTuple):
    """What a phrase must be like to stand in a place."""

    category: Category
    tag: str
    """That of its head word, so that it agrees with its subject."""
    gap_at_end: bool


class Stock:
    """The phrases that meet one need. Within a kind of gap, a word's share goes by the root of its count."""

    def __init__(self, forms: Sequence[Gapped]) -> None:
        counts = Counter((form.gap, form.taker) for form in forms)
        totals: dict[Gap, float] = defaultdict(float)
        for (gap, _), count in counts.items():
            totals[gap] += math.sqrt(count)
        weights = (_SHARES[form.gap] / totals[form.gap] / math.sqrt(counts[form.gap, form.taker]) for form in forms)
        self.forms, self.bounds = forms, list(accumulate(weights))

    def draw(self, chance: random.Random) -> Derivation:
        return chance.choices(self.forms, cum_weights=self.bounds)[0].phrase


def grafted(bank: Sequence[Derivation], known: Known, chance: random.Random) -> Iterator[Derivation]:
    hosts = [(sentence, places) for sentence in bank if (places := list(_places(sentence)))]
    stocks = _stocks(bank, {need for _, places in hosts for _, need in places}, known)
    for sentence, places in hosts:
        stocked = [(node, stocks[need]) for node, need in places if need in stocks]
        if not stocked:
            continue
        for node, stock in chance.choices(stocked, k=_GRAFTS_ON_A_SENTENCE):
            yield with_node(sentence, node, stock.draw(chance))


def _stocks(bank: Sequence[Derivation], needs: set[Need], known: Known) -> dict[Need, Stock]:
    categories = {need.category for need in needs}
    forms: dict[Need, list[Gapped]] = defaultdict(list)
    for phrase in chain.from_iterable(map(short_phrases, bank)):
        if (category := forward(phrase.category, NP)) not in categories:
            continue
        tag = head_of(phrase).tag
        for form in gapped_forms(phrase):
            if form.phrase.category is category and known.has_all_of(form.phrase):
                forms[Need(category, tag, gap_at_end=False)].append(form)
                if form.is_at_end:
                    forms[Need(category, tag, gap_at_end=True)].append(form)
    return {need: Stock(found) for need, found in forms.items() if need in needs}


def _places(node: Derivation, gap_at_end: bool | None = None) -> Iterator[tuple[Derivation, Need]]:
    """The phrases with a gap. `gap_at_end` is None where no gap comes down from above."""
    if not _takes_an_object(node.category):
        gap_at_end = None
    elif gap_at_end is not None:
        yield node, Need(node.category, head_of(node).tag, gap_at_end)
    if isinstance(node, Leaf):
        return
    rule = rule_of(node)
    for position, child in enumerate(node.children):
        is_argument = rule is Rule.FORWARD_APPLICATION and position == 1 and not node.children[0].category.is_modifier
        if is_argument or len(node.children) == 1:
            yield from _places(child, gap_at_end=False)  # the boat [she built]; what [she built]
        elif rule is Rule.COORDINATION and gap_at_end is None:
            yield from _places(child, gap_at_end=True)  # [built] and [sold] the boat
        else:
            yield from _places(child, gap_at_end)


def _takes_an_object(category: Category) -> bool:
    is_verbal = category.target.name == "S" and bool(category.target.feature)
    return is_verbal and isinstance(category, Functor) and category.slash == FORWARD and category.argument is NP
