"""Looks words up in `grammars/valency.txt`."""

from __future__ import annotations

from functools import cache

from ccgconv.core.spelling import base_forms
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import cite_entry, rows, watchers, word_list

_TABLE = "valency.txt"


def word_is(word: str, kind: str) -> bool:
    return word.lower() in word_list(_TABLE, kind)


def base_form_is(word: str, kind: str) -> bool:
    return word_list(_TABLE, kind).has_any(base_forms(word), word)


@cache
def _selections() -> dict[tuple[str, str], Row]:
    """The row of each preposition with a word that takes it."""
    return {(row.fields[0], word): row for row in reversed(rows(_TABLE, "prepositions")) for word in row.fields[1:]}


def selects_preposition(word: str, preposition: str) -> bool:
    """Whether the table lists the verb or the adjective under this preposition."""
    selections = _selections()
    form = min((form for form in base_forms(word) if (preposition, form) in selections), default=None)
    if watchers:
        row = selections[preposition, form] if form else None
        cite_entry(_TABLE, "prepositions", f"{form or word} {preposition}", row)
    return form is not None


def takes_prepositional_complement(word: str, preposition: str, follows_its_object: bool) -> bool:
    """Whether a phrase with this preposition is a complement of the verb or the adjective that it follows."""
    is_usual = word_is(preposition, "complement after an object" if follows_its_object else "complement after a verb")
    return is_usual or selects_preposition(word, preposition)
