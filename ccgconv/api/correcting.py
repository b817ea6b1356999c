"""`ccgconv correct` for one sentence."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ccgconv.api.callbacks import OnWarning, pass_on
from ccgconv.core import codes
from ccgconv.core.categories.category import Category, bare
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import UsageError
from ccgconv.rebank.correcting.nearest import corrected


def correct(
    sentence: Sentence,
    categories: Mapping[int, Category | str] | None = None,
    phrases: Iterable[tuple[int, int]] = (),
    on_warning: OnWarning = None,
) -> Sentence:
    """The nearest valid derivation in which the words at these positions, from 0, have these categories.

    Each of `phrases` has the positions of the first and the last word of a constituent. `on_warning` hears of each
    other word that had to change. Raises `AnalysisError` if there is no such derivation.
    """
    wanted = {
        position: bare(parse_category(category) if isinstance(category, str) else category)
        for position, category in (categories or {}).items()
    }
    spans, length = list(phrases), len(leaves(sentence.derivation))
    for first, last in (*spans, *zip(wanted, wanted, strict=True)):
        if not 0 <= first <= last < length:
            raise UsageError(f"the sentence's positions are 0 to {length - 1}, and a phrase starts with its first")
    new, forced = corrected(sentence, wanted, [(first, last + 1) for first, last in spans])
    pass_on([(codes.FORCED_CHANGE, str(change)) for change in forced], on_warning)
    return new
