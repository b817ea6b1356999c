"""How far a derivation is from the old one. The unit is one new bracket."""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import Category, Functor, is_atom, spine
from ccgconv.core.rules.combinators import Rule

NEW_BRACKET = 1.0
FORCED_CHANGE = 10.0
"""For a word that nobody corrected. Nearly any change of brackets is nearer than that."""
FORCED_CONJUNCT = 5.0
"""In its place, for a conjunct that follows its partner."""
FURTHER_WORD = 3.0
"""For each other word that follows it, as its modifiers and conjuncts do."""
SAME_RULE = 0.5
"""For a rule that the old derivation had over the same words."""
NOMINAL_MODIFIER = 7.0
"""For a noun phrase that modifies: "the kinase" + "Lck", or "sailed" + "last week"."""
ODD_STEP = 14.0
"""Some type changes let nearly anything combine, and must not hide the change that a correction really forces."""
MOST_FOR_A_CORRECTION = 2 * FORCED_CHANGE
"""With two forced changes or odd steps for each correction, even a slip of the keyboard would find a derivation."""

_BY_RULE = {
    Rule.FORWARD_APPLICATION: 0.0,
    Rule.BACKWARD_APPLICATION: 0.0,
    Rule.RIGHT_PUNCTUATION: 0.0,
    Rule.COORDINATION: 0.0,
    Rule.CONJUNCTION: 0.0,
    Rule.LEFT_PUNCTUATION: 0.25,
    Rule.FORWARD_COMPOSITION: 2.0,
    Rule.BACKWARD_CROSSED_COMPOSITION: 2.0,
    Rule.BACKWARD_COMPOSITION: 3.0,
    Rule.FORWARD_RAISING: 2.0,
    Rule.GENERALISED_FORWARD_COMPOSITION: 4.0,
    Rule.GENERALISED_BACKWARD_COMPOSITION: 4.0,
    Rule.BACKWARD_CROSSED_SUBSTITUTION: 12.0,
    Rule.FLAT_CONJUNCTION: 6.0,
    Rule.TOPICALISATION: 9.0,
    Rule.COMMA_TYPE_CHANGE: 12.0,
}


@cache
def step_cost(rule: Rule, parent: Category, *children: Category) -> float:
    if rule is Rule.TYPE_CHANGE:
        return _type_change_cost(parent, *children)
    if rule is Rule.CONJUNCTION and not is_atom(children[0], "conj"):
        return 0.5  # a comma is more often absorbed
    return _BY_RULE.get(rule, ODD_STEP)


def _type_change_cost(parent: Category, child: Category) -> float:
    if is_atom(child, "N"):
        return 0.1
    if parent.is_modifier and not child.marks.conj and _is_modifying_clause(child):
        return 4.0
    return 11.0 if is_atom(parent, "NP") else ODD_STEP


def _is_modifying_clause(category: Category) -> bool:
    """As in "houses built last year" and "the house she built"."""
    if len(spine(category)) != 1 or not isinstance(category, Functor) or not is_atom(category.argument, "NP"):
        return False
    return category.slash == "/" or category.target.feature not in ("dcl", "b")


def for_distance(words: int) -> float:
    """Of two words that might follow a correction, the nearer should."""
    return min(0.1 * words, 1.5)


def root_cost(old: Category, new: Category, has_new_verbs: bool) -> float | None:
    """None if the words are not yet a whole, or if a clause has stopped being one while its verbs are as they were."""
    if new is old:
        return 0.0
    if new.marks.conj or (isinstance(new, Functor) and new.slash == "/" and not new.is_modifier):
        return None
    if is_atom(new, "S"):
        return 3.0
    if not is_atom(old, "S"):
        return 8.0
    return 18.0 if has_new_verbs and not new.is_modifier else None
