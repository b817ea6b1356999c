"""CCGbank's choices for English that turn on words, so that trees and dependencies get the same analysis.

Each takes words in lower case. `valency.py` has the choice between a prepositional complement and an adjunct.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ccgconv.converters import words
from ccgconv.converters.valency import base_form_is, word_is

_WORDS_OF_A_DATE = 4
_DIGITS_OF_A_DAY = 2
_YEAR = re.compile(r"(1[0-9]|20)[0-9][0-9]s?")


def is_time(spellings: Sequence[str], head: str) -> bool:
    """ "last week", "Monday", "all day" and "May 5", but not "a good year"."""
    if not spellings:
        return False
    if spellings[0] in words.MONTHS:
        return len(spellings) <= _WORDS_OF_A_DATE
    if head in words.FREQUENCY_NOUNS or " ".join(spellings) in words.OCCASIONS:
        return True
    if any(word in words.WHOLE for word in spellings[:2]) and len(spellings) <= _WORDS_OF_A_DATE:
        return word_is(head, "time nouns") or word_is(head, "durations")
    return word_is(head, "time nouns") and (
        word_is(spellings[0], "time nouns") or spellings[0] in words.TIME_DETERMINERS
    )


def says_when_or_how(first: str, head: str) -> bool:
    """Whether this object makes an adjunct of any preposition: "for a week", "from 1990", "for example"."""
    is_date = _YEAR.fullmatch(head) is not None or first in words.MONTHS or word_is(head, "time nouns")
    return is_date or word_is(head, "set phrases")


def takes_day(month: str, number: str) -> bool:
    """A month takes its day as N[num]. A year modifies it."""
    return month in words.MONTHS and len(number) <= _DIGITS_OF_A_DAY


def takes_prepositional_phrase(first: str, is_participle: bool) -> bool:
    """The first word of "because of" or "according to" takes the second's phrase. That of "such as" modifies it."""
    return is_participle or first in words.COMPOUND_PREPOSITIONS


def is_free_relative(wh_word: str, verb: str | None) -> bool:
    """Whether the clause is an NP, and not an S[qem], after this verb or else after a preposition."""
    if wh_word in words.NEVER_QUESTIONS:
        return True
    return wh_word in words.FREE_RELATIVES and not (verb and base_form_is(verb, "questions"))


def asks_for_a_noun_phrase(wh_phrase: str) -> bool:
    """The gap of "where is it _" is an NP, as Rimell and Clark have it."""
    return wh_phrase in words.PLACE_AND_TIME_WH_WORDS
