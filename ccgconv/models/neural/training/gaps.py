"""A network gives too little to a phrase with a gap, as in "the boat that [she built]", since it has seen so few."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ccgconv.core.categories.category import FORWARD, NP, Functor, bare, is_atom, is_predicate
from ccgconv.core.categories.parser import parse_category
from ccgconv.models.neural.network import PHRASE, RARE, Network
from ccgconv.models.neural.training.examples import Lesson

# In log odds. docs/results/parsers.md says how it was chosen.
GAP_BONUS = 5.0
# Where the verb comes before its subject, such phrases are common, and have no gap.
_RARE_SHARE = 0.02


def with_gaps_favoured(network: Network, lessons: Sequence[Lesson]) -> Network:
    counts = Counter(label for lesson in lessons for label in (lesson.phrases or {}).values())
    labels = network.labels[PHRASE]
    gapped = [number for number, label in enumerate(labels) if number > RARE and _lacks_an_object(label)]
    if sum(counts[labels[number]] for number in gapped) >= _RARE_SHARE * counts.total():
        return network
    weights, bias = network.layers[PHRASE]
    bias = bias.copy()
    bias[gapped] += GAP_BONUS
    return replace(network, layers={**network.layers, PHRASE: (weights, bias)})


def _lacks_an_object(label: str) -> bool:
    category = bare(parse_category(label))
    if not (isinstance(category, Functor) and category.slash == FORWARD and category.argument is NP):
        return False
    is_question = category.target.feature == "q"  # its wh-word announces the gap already
    return not is_question and (is_atom(category.result, "S") or is_predicate(category.result))
