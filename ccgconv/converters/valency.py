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
def _pairs(heading: str) -> dict[tuple[str, str], Row]:
    """The row of each preposition with a word that is listed under it."""
    return {(row.fields[0], word): row for row in reversed(rows(_TABLE, heading)) for word in row.fields[1:]}


def _is_paired(heading: str, word: str, preposition: str) -> bool:
    pairs = _pairs(heading)
    form = min((form for form in base_forms(word) if (preposition, form) in pairs), default=None)
    if watchers:
        cite_entry(_TABLE, heading, f"{form or word} {preposition}", pairs[preposition, form] if form else None)
    return form is not None


def selects_preposition(word: str, preposition: str) -> bool:
    """Whether the table lists the verb or the adjective under this preposition."""
    return _is_paired("prepositions", word, preposition)


def takes_prepositional_complement(word: str, preposition: str, follows_its_object: bool) -> bool:
    """Whether a phrase with this preposition is a complement of the verb or the adjective that it follows."""
    if selects_preposition(word, preposition):
        return True
    if not word_is(preposition, "complement after an object" if follows_its_object else "complement after a verb"):
        return False
    is_path = word_is(preposition, "paths") and (base_form_is(word, "motion") or base_form_is(word, "change"))
    return not is_path and not _is_paired("no complement", word, preposition)


def adjective_takes(adjective: str, preposition: str) -> bool:
    """Whether the phrase is its complement. One that says where or when is not, unless the adjective selects it."""
    return not word_is(preposition, "places") or selects_preposition(adjective, preposition)
