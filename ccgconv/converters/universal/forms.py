"""The form of a verb phrase, once each verb has its own."""

from __future__ import annotations

from ccgconv.converters.universal.word import AUXILIARY, Word

FINITE = "dcl"
PARTICIPLE = "participle"
"""What the table says of a verb whose form depends on its voice and its tense."""


def outermost_verb(predicate: Word) -> Word:
    """The finite auxiliary, or else the furthest, or else the predicate itself."""
    auxiliaries = predicate.all_having(AUXILIARY)
    if not auxiliaries:
        return predicate
    auxiliaries = [word.having(AUXILIARY) or word for word in auxiliaries]
    return max(auxiliaries, key=lambda word: (word.form == FINITE, abs(word.position - predicate.position)))


def outermost_form(predicate: Word) -> str:
    verb = outermost_verb(predicate)
    return FINITE if verb.lacks_copula else verb.form
