"""Joins the evidence about each word, and ranks the words by it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline

_REASONS_SHOWN = 3


class Evidence(NamedTuple):
    position: int
    weight: float
    """Weights add up, roughly as the log-odds that the word's category is wrong."""
    reason: str = ""
    """Evidence with no reason changes a suspect's rank, but makes no word a suspect."""
    suggestion: str = ""


class Suspect(NamedTuple):
    """A word whose category may be wrong."""

    id: str
    position: int
    """From 0, as in PARG."""
    word: str
    category: str
    suggestion: str
    """Empty if no evidence points to another category."""
    reason: str
    score: float
    """The higher, the likelier an error. It is no probability."""
    source_id: str
    text: str


def suspects_in(sentence: Outline, evidence: Iterable[Evidence]) -> Iterator[Suspect]:
    totals, reasoned = [0.0] * len(sentence.words), defaultdict(list)
    for piece in evidence:
        totals[piece.position] += piece.weight
        if piece.reason:
            reasoned[piece.position].append(piece)
    text, padded = sentence.text, [0, *totals, 0]
    for position, pieces in sorted(reasoned.items()):
        pieces.sort(key=attrgetter("weight"), reverse=True)
        reason = "; ".join(list(dict.fromkeys(piece.reason for piece in pieces))[:_REASONS_SHOWN])
        suggestion = next((piece.suggestion for piece in pieces if piece.suggestion), "")
        score = totals[position] + weights.NEIGHBOUR * max(padded[position], padded[position + 2])
        word, id, source_id = sentence.words[position], sentence.id, sentence.source_id
        yield Suspect(id, position, word.text, word.category, suggestion, reason, score, source_id, text)


def ranked(suspects: Iterable[Suspect]) -> list[Suspect]:
    """The likeliest error first. Equals keep the bank's order."""
    return sorted(suspects, key=attrgetter("score"), reverse=True)


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")
