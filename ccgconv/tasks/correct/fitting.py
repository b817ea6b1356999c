"""Finds a row's words in its sentence as that is today."""

from __future__ import annotations

from collections.abc import Sequence
from difflib import SequenceMatcher

from ccgconv.core.escapes import letters, spelling
from ccgconv.formats.corrections import Keyword, Row
from ccgconv.tasks.correct.finding import Claim

# Less than this in common, and a source ID has passed to another sentence.
_LEAST_LIKENESS = 0.6


class UnfitError(Exception):
    """The row cannot be applied, and the message says why."""


def fitted(claim: Claim, words: Sequence[str]) -> Row:
    """The row with today's positions. Raises `UnfitError`."""
    row, new = claim.row, list(map(spelling, words))
    old = list(map(spelling, row.text.split())) or new
    is_about_all = row.correction in (Keyword.OK, Keyword.WRONG, Keyword.DROP)
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    is_revision = claim.has_source_id and not is_about_all and matcher.ratio() >= _LEAST_LIKENESS
    if letters(old) != letters(new) and not is_revision:
        raise UnfitError("the sentence with its ID has other words")
    if row.position is None:
        return row
    first, last = row.position, row.position if row.last is None else row.last
    _check_word(row, old[first : last + 1], last + 1 - first)
    if old == new:
        return row
    places = _places_kept(matcher)
    if is_about_all:
        return row._replace(position=places.get(first), last=None)
    if first not in places or last not in places:
        raise UnfitError("the sentence has changed at its word")
    return row._replace(position=places[first], last=None if row.last is None else places[last])


def _check_word(row: Row, spellings: Sequence[str], length: int) -> None:
    """A span's row may have all its words, the first of them, or none."""
    if len(spellings) < length:
        raise UnfitError(f"the sentence has no word at {row.place}: positions count from 0")
    if spelling(row.word) not in ("", spellings[0], "".join(spellings)):
        raise UnfitError(f'the sentence has "{" ".join(spellings)}" at {row.place}, and not "{row.word}"')


def _places_kept(matcher: SequenceMatcher[str]) -> dict[int, int]:
    """Each old position's new one. A word with neither of its old neighbours may be another use of it."""
    blocks = [block for block in matcher.get_matching_blocks() if block.size > 1]
    return {block.a + offset: block.b + offset for block in blocks for offset in range(block.size)}
