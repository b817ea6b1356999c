"""Finds the sentence that each row is about, though the treebank may have changed since the row was written."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from ccgconv.core.escapes import letters, spelling
from ccgconv.formats.corrections import Row

_NUMBERED_ID = re.compile(r"(.*)\.([0-9]{1,9})")


class Candidate(NamedTuple):
    """A sentence of the input."""

    key: Hashable
    id: str
    source_id: str
    words: Sequence[str]


class Claim(NamedTuple):
    """A row, for the sentence that it has found."""

    row: Row
    has_source_id: bool
    """Whether the treebank's own ID names the sentence, so that it is the same one even if a word has changed."""


class Findings(NamedTuple):
    claims: dict[Hashable, list[Claim]]
    """By the sentence's key."""
    lost: list[tuple[Row, str]]
    """The rows that found no sentence, each with the reason."""


def find(rows: Sequence[Row], sentences: Iterable[Candidate]) -> Findings:
    """Only the sentences that some row might mean are held in memory."""
    by_letters: dict[str, list[Candidate]] = {letters(row.text.split()): [] for row in rows if row.text}
    by_name: dict[str, list[Candidate]] = {name: [] for row in rows for name in (row.id, row.source_id) if name}
    for sentence in sentences:
        if by_letters:
            by_letters.get(letters(sentence.words), []).append(sentence)
        for name in {sentence.id, sentence.source_id}:
            by_name.get(name, []).append(sentence)
    found, lost = [], []
    for row in rows:
        alike = by_letters[letters(row.text.split())] if row.text else []
        meant = _among_alike(row, alike) if alike else by_name.get(row.source_id) or by_name.get(row.id, [])
        if len(meant) == 1:
            found.append((row, meant[0]))
        else:
            lost.append((row, _why_lost(row, meant)))
    return _as_claims(found, lost)


def _as_claims(found: Sequence[tuple[Row, Candidate]], lost: list[tuple[Row, str]]) -> Findings:
    """A row with nothing but a position for an ID is not trusted where other rows show that positions have shifted."""
    shifted = {_stem(row.id) for row, sentence in found if row.text and row.id != sentence.id}
    claims = defaultdict(list)
    for row, sentence in found:
        has_source_id = _has_source_id(row, sentence)
        if not (row.word or row.text or has_source_id) and _stem(row.id) in shifted:
            lost.append((row, "its file's IDs have shifted, and it has no word or text to find its sentence by"))
        else:
            claims[sentence.key].append(Claim(row, has_source_id))
    return Findings(dict(claims), lost)


def _stem(id: str) -> str:
    return found[1] if (found := _NUMBERED_ID.fullmatch(id)) else id


def _among_alike(row: Row, alike: list[Candidate]) -> list[Candidate]:
    """Of the sentences with the row's letters, the likeliest. There are several if nothing tells them apart."""
    words = list(map(spelling, row.text.split()))

    def remoteness(sentence: Candidate) -> tuple[bool, bool, float]:
        has_other_marks = list(map(spelling, sentence.words)) != words
        return not _has_source_id(row, sentence), has_other_marks, _distance(row.id, sentence.id)

    least = min(map(remoteness, alike))
    return [sentence for sentence in alike if remoteness(sentence) == least]


def _has_source_id(row: Row, sentence: Candidate) -> bool:
    return bool(sentence.source_id) and sentence.source_id == (row.source_id or row.id)


def _distance(old_id: str, new_id: str) -> float:
    """How many sentences apart two IDs are, if they are of one file."""
    old, new = _NUMBERED_ID.fullmatch(old_id), _NUMBERED_ID.fullmatch(new_id)
    if old and new and old[1] == new[1]:
        return abs(int(old[2]) - int(new[2]))
    return 0 if old_id == new_id else float("inf")


def _why_lost(row: Row, meant: Sequence[Candidate]) -> str:
    if meant:
        return f"{len(meant)} sentences fit it equally, among them {meant[0].id} and {meant[1].id}"
    return "no sentence has its ID or its words" if row.text else "no sentence has its ID"
