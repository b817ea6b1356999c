"""Pairs the sentences of the banks that `eval` has read, and scores them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from typing import Any

from ccgconv.analysis.scoring.agreement import percent
from ccgconv.analysis.scoring.attachment import mcnemar
from ccgconv.analysis.scoring.pairing import Pairing, pair
from ccgconv.analysis.scoring.score_text import differences
from ccgconv.analysis.scoring.scores import Scores
from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.printing import printable
from ccgconv.corpus.report import Notice
from ccgconv.formats.sniff import TREES
from ccgconv.tasks.shared.scorable import Side, Stored, facts_of

# A small gold sample is often scored against a whole bank.
_EXTRA_SENTENCES_NAMED = 5
_SAMPLE = 50
_TESTED = {"arcs": "uas", "labelled_arcs": "las", "supertags": "supertags", "labelled": "dependencies"}


def _shared_measures(gold: Side, test: Side) -> set[str]:
    """What both banks have, to go by their first sentences."""
    if len({TREES in entry.content.records for entry in (*gold, *test)}) > 1:
        raise InputError(codes.WRONG_FORMAT, "bracketed trees can be scored only against bracketed trees")
    in_gold, in_test = (
        {measure for entry in side[:_SAMPLE] for measure in facts_of(entry, ())} for side in (gold, test)
    )
    if gold and test and not in_gold & in_test:
        raise InputError(codes.WRONG_FORMAT, "the two banks have no kind of annotation in common")
    return in_gold & in_test


@dataclass(frozen=True)
class Evaluation:
    parsed_only: bool = False
    ignored_labels: Collection[str] = ()

    def score(
        self, gold: Side, test: Side, show: Callable[[Notice], None], on_difference: Callable[[str], None] | None = None
    ) -> dict[str, Any]:
        """Raises `InputError` if there is nothing to compare. `show` is told of each sentence that has no partner."""
        scores, pairing = Scores(_shared_measures(gold, test)), pair(gold, test)
        if not pairing.pairs:
            message = "the two banks have no sentence in common, by ID and words or by words alone"
            raise InputError(codes.NOTHING_IN_COMMON, message)
        for notice in _notices(pairing):
            show(notice)
        for entry in gold:
            partner = pairing.pairs.get(entry)
            if partner or not self.parsed_only:
                right, found = facts_of(entry, self.ignored_labels), partner and facts_of(partner, self.ignored_labels)
                scores.add(right, found or None)
                lines = differences(entry.words, right, found) if found else ["- the whole sentence"]
                if on_difference and (text := "".join(line + "\n" for line in lines)):
                    on_difference(f"{printable(entry.id)}\n{text}\n")
        sentences = {
            "gold": len(gold),
            "paired": len(pairing.pairs),
            "by_words": pairing.by_words,
            "missing": len(pairing.missing),
            "retokenised": len(pairing.retokenised),
            "extra": len(pairing.extra),
        }
        return {
            "sentences": sentences,
            "unparsed": "left out" if self.parsed_only else "misses",
            "coverage": percent(len(pairing.pairs), len(gold)),
            **scores.figures(),
        }

    def compare(self, gold: Side, test: Side, other: Side) -> dict[str, Any]:
        """McNemar's test, on the gold facts that only one of two outputs has."""
        shared = _shared_measures(gold, test) & _shared_measures(gold, other)
        measures = {name: title for name, title in _TESTED.items() if name in shared}
        pairings, counts = [pair(gold, side).pairs for side in (test, other)], Counter[tuple[str, int]]()
        for entry in gold:
            right, *found = (
                facts_of(one, self.ignored_labels) if one else {}
                for one in (entry, *(pairs.get(entry) for pairs in pairings))
            )
            for measure in measures if all(found) or not self.parsed_only else ():
                ours, theirs = (right.get(measure, set()) & facts.get(measure, set()) for facts in found)
                counts.update({(measure, 0): len(ours - theirs), (measure, 1): len(theirs - ours)})
        return {
            title: {
                "only_test": counts[name, 0],
                "only_other": counts[name, 1],
                "p": mcnemar(counts[name, 0], counts[name, 1]),
            }
            for name, title in measures.items()
        }


def _notices(pairing: Pairing[Stored]) -> Iterator[Notice]:
    for entries, code, message in (
        (pairing.missing, codes.MISSING_SENTENCE, "the test bank has no analysis of this sentence"),
        (pairing.retokenised, codes.WORDS_DIFFER, "the test bank has other tokens under this ID"),
        (pairing.extra[:_EXTRA_SENTENCES_NAMED], codes.EXTRA_SENTENCE, "the gold bank does not have this sentence"),
    ):
        for entry in entries:
            line = next(iter(entry.content.records.values())).line
            yield Notice(entry.content.file, line, entry.id, "eval", code, message, "warning")
