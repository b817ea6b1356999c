"""spaCy's tagger and parser do not consult each other. Where they disagree in English, the parser is believed."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.dependency_tree import Token
from ccgconv.core.penn_tags import ADJECTIVES, NOUNS
from ccgconv.core.tables.lookup import word_class

_BE = word_class("be")
_HAVE = word_class("have")
_RELATIVE_PRONOUNS = word_class("relative pronouns")
_SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass", "expl")
_ARGUMENTS = ("nsubj", "nsubjpass", "dobj", "pobj", "attr")


def retag(tokens: Sequence[Token]) -> None:
    dependants: dict[int, list[Token]] = {}
    for token in tokens:
        dependants.setdefault(token.head, []).append(token)
    for number, token in enumerate(tokens, 1):
        own = dependants.get(number, [])
        if token.tag in NOUNS | ADJECTIVES and (tag := _tag_of_verb(token, own)):
            token.tag, token.coarse_tag, token.features = tag, "VERB", {}
        elif _is_relative_pronoun(token, number):
            token.tag, token.coarse_tag, token.features = "WDT", "PRON", {}
        elif _is_imperative(token, own):
            token.features = {"Mood": "Imp", "VerbForm": "Fin"}


def _is_relative_pronoun(token: Token, number: int) -> bool:
    """A subordinator is no argument: "the boat that|IN Mira built"."""
    return token.tag == "IN" and token.label in _ARGUMENTS and number < token.head and token.word in _RELATIVE_PRONOUNS


def _is_imperative(token: Token, dependants: Sequence[Token]) -> bool:
    """spaCy calls it an infinitive."""
    is_bare = not any(one.label in _SUBJECTS or one.tag in ("TO", "MD") for one in dependants)
    return token.tag == "VB" and not token.head and is_bare


def _tag_of_verb(token: Token, dependants: Sequence[Token]) -> str | None:
    """In spaCy's scheme a copula heads its clause, so these are verbs: "Mira is rowing|NN", "ferries dock|NN"."""
    labels = {dependant.label for dependant in dependants}
    if "cop" in labels:  # a pipeline with the labels of UD
        return None
    if "auxpass" in labels:
        return "VBN"
    if auxiliaries := [dependant.word.lower() for dependant in dependants if dependant.label == "aux"]:
        return "VBG" if auxiliaries[-1] in _BE else "VBN" if auxiliaries[-1] in _HAVE else "VB"
    if not token.head and "nsubj" in labels:
        return "VBZ" if token.tag == "NNS" else "VBP"
    return None
