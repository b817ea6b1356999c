"""Reads trees with the labels of spaCy or of UD 1 as Universal Dependencies of today."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.tables.lookup import WordList, name_of_entry

_TABLE = "older_labels.txt"
_PREPOSITIONS = WordList(_TABLE, "prepositions")
_OBJECTS = WordList(_TABLE, "objects of a preposition")
_PREDICATES = WordList(_TABLE, "predicates")
_COPULAS = WordList(_TABLE, "lemmas of a copula")
_NOUNS = WordList(_TABLE, "nouns")


@lru_cache(maxsize=10_000)
def modern_label(label: str) -> str:
    label = label.lower()
    return name_of_entry(_TABLE, "labels").get(label, label)


def modernised(tree: DependencyTree) -> DependencyTree:
    """The tree itself if it has only labels of today. Words keep their positions."""
    if all(modern_label(token.label) == token.label for token in tree.tokens):
        return tree
    tokens = [replace(token, label=token.label.lower()) for token in tree.tokens]
    below: list[list[int]] = [[] for _ in range(len(tokens) + 1)]
    for number, token in enumerate(tokens, 1):
        below[token.head].append(number)
    depths = tree.depths()
    for number in sorted(range(1, len(tokens) + 1), key=lambda number: -depths[number - 1]):
        _preposition(number, tokens, below)
        _copula(number, tokens, below)
    for token in tokens:
        token.label = _label_under(modern_label(token.label), tokens, token.head, below)
    for number in range(1, len(tokens) + 1):
        _conjunctions(number, tokens, below)
    return DependencyTree(tokens)


def _turn_round(head: int, dependant: int, label: str, tokens: list[Token], below: list[list[int]]) -> None:
    """The dependant takes the head's place and its other dependants. The head gets `label` under it."""
    old, new = tokens[head - 1], tokens[dependant - 1]
    new.head, new.label = old.head, old.label
    below[new.head] = [dependant if number == head else number for number in below[new.head]]
    moved = [head, *(number for number in below[head] if number != dependant)]
    for number in moved:
        tokens[number - 1].head = dependant
    old.label, below[head], below[dependant] = label, [], sorted(below[dependant] + moved)


def _preposition(number: int, tokens: list[Token], below: list[list[int]]) -> None:
    """keep -prep-> in -pobj-> tins    =>    keep -obl-> tins -case-> in"""
    taken = next((other for other in below[number] if tokens[other - 1].label in _OBJECTS), None)
    if taken is None:
        return
    is_clause = tokens[taken - 1].label == "pcomp" and tokens[taken - 1].coarse_tag in ("VERB", "AUX")
    if tokens[number - 1].label in _PREPOSITIONS and tokens[number - 1].label != "agent":
        tokens[number - 1].label = "advcl" if is_clause else "obl"
    _turn_round(number, taken, "mark" if is_clause else "case", tokens, below)


def _copula(number: int, tokens: list[Token], below: list[list[int]]) -> None:
    """is -attr-> foreman    =>    foreman -cop-> is. In "there is a boat" the noun is the subject."""
    labels = {tokens[other - 1].label: other for other in reversed(below[number])}
    predicate = next((other for label, other in labels.items() if label in _PREDICATES), None)
    if predicate is None or tokens[number - 1].lemma not in _COPULAS:
        return
    if "expl" in labels:
        tokens[predicate - 1].label = "nsubj"
    else:
        _turn_round(number, predicate, "cop", tokens, below)


def _label_under(label: str, tokens: list[Token], head: int, below: list[list[int]]) -> str:
    """The older schemes do not tell a modifier of a noun from one of a verb."""
    if not head or label not in ("obl", "nmod", "advcl", "nmod:tmod", "nmod:npmod"):
        return label
    if tokens[head - 1].coarse_tag not in _NOUNS:
        return label.replace("nmod", "obl")
    is_predicate = any(tokens[other - 1].label == "cop" for other in below[head])
    return label if label == "advcl" and is_predicate else {"obl": "nmod", "advcl": "acl"}.get(label, label)


def _conjunctions(number: int, tokens: list[Token], below: list[list[int]]) -> None:
    """Each conjunct hangs on the first, and a conjunction on the conjunct after it."""
    first = number
    while tokens[first - 1].label == "conj" and tokens[first - 1].head:
        first = tokens[first - 1].head
    conjunct = None
    for other in reversed(below[number]):
        token = tokens[other - 1]
        if token.label == "conj":
            conjunct, token.head = other, first
        elif token.label == "cc" and conjunct and other > number:
            token.head = conjunct
