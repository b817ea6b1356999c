"""Makes further examples of the constructions that a bank has too few of, out of its own phrases."""

from __future__ import annotations

import random
from collections.abc import Sequence

from ccgconv.core.derivation import Derivation, leaves
from ccgconv.models.variations.clusters import clustered
from ccgconv.models.variations.grafts import grafted
from ccgconv.models.variations.phrases import Known

_MOST_WORDS_IN_A_SENTENCE = 35
_LARGEST_SHARE_OF_THE_BANK = 0.12


def variations(bank: Sequence[Derivation], seed: int) -> list[Derivation]:
    """Their derivations are valid, but they seldom make sense."""
    known, chance = Known(bank), random.Random(seed)
    made = [*grafted(bank, known, chance), *clustered(bank, known, chance)]
    short = [sentence for sentence in made if len(leaves(sentence)) <= _MOST_WORDS_IN_A_SENTENCE]
    return chance.sample(short, min(len(short), int(_LARGEST_SHARE_OF_THE_BANK * len(bank))))
