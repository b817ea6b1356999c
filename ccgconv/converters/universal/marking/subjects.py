"""Chooses a predicate's subject among its `nsubj`, `csubj` and `expl`."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.word import COMPLEMENT, MODIFIER, SUBJECT, VERB, Word
from ccgconv.core.categories.category import Atom


@explained
def choose_subject(candidates: list[Word], predicate: Word) -> None:
    """A predicate has one subject, and a second only for a copula of its own: "the trouble is that it leaks"."""
    expletives = [word for word in candidates if word.relation == "expl"]
    subjects = [word for word in candidates if word.relation != "expl"]
    if len(subjects) > 1 and not is_under_copula(predicate):
        subjects = [_keep_nearest(subjects, predicate)]
    for word in expletives:
        word.category = Atom("NP", "thr" if word.is_in("existential") else "expl")
    if expletives and predicate.kind != MODIFIER and all(_is_postponed(word, predicate) for word in subjects):
        expletives[0].role = SUBJECT  # "there is a boat", "it is hard to row"
        for word in subjects:
            word.role = COMPLEMENT


def _keep_nearest(subjects: list[Word], predicate: Word) -> Word:
    """The others are topics, which modify the clause: Japanese "zou wa hana ga nagai"."""
    inner = [word for word in subjects if not word.label.endswith(":outer")] or subjects
    nearest = min(inner, key=lambda word: abs(word.position - predicate.position))
    for word in subjects:
        word.role = SUBJECT if word is nearest else ADJUNCT
    return nearest


def is_under_copula(clause: Word) -> bool:
    """ "the trouble is that it leaks" """
    return any(word.label.endswith(":outer") for word in clause.dependants) and bool(clause.related("cop"))


def _is_postponed(subject: Word, predicate: Word) -> bool:
    is_heavy = subject.relation == "csubj" or subject.pos != "PRON"
    return predicate.precedes(subject) and (is_heavy or predicate.kind == VERB)
