"""Repairs part-of-speech tags that disagree with the category, where one of the two is verbal."""

from __future__ import annotations

from functools import cache, lru_cache

from ccgconv.core.categories.category import FORWARD, Category, Functor, bare, is_atom
from ccgconv.rebank.inflection.lemmas import can_have_tag, is_auxiliary
from ccgconv.rebank.inflection.verbs import NOUN_MODIFIER, TAGS_BY_FEATURE, is_verbal


@cache
def disagrees(category: Category, tag: str) -> bool:
    if is_verbal(category):
        return tag != "MD" and tag not in TAGS_BY_FEATURE[category.target.feature]
    return tag.startswith("VB") and not (category is NOUN_MODIFIER and tag in ("VBG", "VBN"))


@lru_cache(maxsize=10_000)
def repaired_tag(word: str, category: Category, tag: str) -> str:
    """The tag that the word and its category call for. Where none is clear, the tag stays."""
    category = bare(category)
    if is_verbal(category):
        return next((fit for fit in TAGS_BY_FEATURE[category.target.feature] if can_have_tag(word, fit)), tag)
    if is_auxiliary(word):
        return tag  # it heads a clause that modifies, or a fragment
    if tag == "VBD" and category is NOUN_MODIFIER:
        return "VBN"
    if tag in ("VBG", "VBN"):
        return _tag_of_participle(category) or tag
    # Other forms are still verbs if they take a complement.
    is_nominal = is_atom(category, "N", "NP") or (category.is_modifier and category.target.name in ("N", "NP"))
    return {"VBZ": "NNS", "VBD": "JJ"}.get(tag, "NN") if is_nominal else tag


def _tag_of_participle(category: Category) -> str | None:
    """The tag of most words with the category."""
    if is_atom(category, "N", "NP"):
        return "NN"
    target = category.target
    if target.feature == "adj" or target.name == "N":
        return "JJ"
    if category.is_modifier and target.name in ("NP", "S"):
        return "JJ" if target.name == "NP" else "RB"
    takes_complement = isinstance(category, Functor) and category.slash == FORWARD
    return "IN" if takes_complement and target.name in ("PP", "NP", "S") and not target.feature else None
