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
def _listed_under(heading: str) -> dict[str, dict[str, Row]]:
    """For each preposition, the row of each word that is listed under it."""
    listed: dict[str, dict[str, Row]] = {}
    for row in reversed(rows(_TABLE, heading)):
        listed.setdefault(row.fields[0], {}).update(dict.fromkeys(row.fields[1:], row))
    return listed


def _is_paired(heading: str, word: str, preposition: str) -> bool:
    listed = _listed_under(heading).get(preposition, {})
    forms = listed.keys() & base_forms(word)
    if watchers:
        form = min(forms, default=word)
        cite_entry(_TABLE, heading, f"{form} {preposition}", listed.get(form))
    return bool(forms)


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
