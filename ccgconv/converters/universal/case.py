"""The features of `--features case`."""

from __future__ import annotations

import re

from ccgconv.converters.universal.word import COMPLEMENT, SUBJECT, Word
from ccgconv.converters.universal.work import Work
from ccgconv.core.categories.category import NP, Atom, Category

_FUNCTIONS = {"nsubj": "subj", "csubj": "subj", "obj": "obj", "iobj": "iobj"}
_CASES_OF_AN_AGENT = ("nom", "erg")


def with_case(category: Category, word: Word, work: Work) -> Category:
    """NP[acc], NP[obj] where there is no case, and NP[nom.obj] where the case does not tell the function."""
    if not work.features or category is not NP:
        return category
    case, function = _case(word), _FUNCTIONS.get(word.relation, "")
    if word.head is None or word.head.pos == "ADP":
        return NP
    needs_function = not case or _is_ambiguous(word, case, word.head)
    return Atom("NP", ".".join(filter(None, [case, function if needs_function else ""])))


def _case(word: Word) -> str:
    """A noun's own, or else that of its article or its particle. A word that could have several has none."""
    bearers = (word, *(other for other in word.dependants if other.relation in ("det", "case")))
    case = next((bearer.features["Case"] for bearer in bearers if "Case" in bearer.features), "")
    is_of_the_clause = word.is_trace and word.pos == "VERB"
    return case.lower() if re.fullmatch("[A-Za-z]+", case) and not is_of_the_clause else ""


def _is_ambiguous(argument: Word, case: str, verb: Word) -> bool:
    """Two arguments share the case, or an object has that of a subject, or the subject of a transitive verb has not."""
    others = [word for word in verb.dependants if word.role in (SUBJECT, COMPLEMENT) and word is not argument]
    others = [word for word in others if word.relation in _FUNCTIONS]
    if case in map(_case, others):
        return True
    if argument.relation == "nsubj":
        return case not in _CASES_OF_AN_AGENT and any(word.relation == "obj" for word in others)
    return case in _CASES_OF_AN_AGENT
