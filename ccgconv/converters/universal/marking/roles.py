"""Settles what each phrase is built as, and the roles that a label alone does not give."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT
from ccgconv.converters.universal.marking.complements import complement_or_adjunct
from ccgconv.converters.universal.marking.function_words import role_of_auxiliary, role_of_determiner, role_of_marker
from ccgconv.converters.universal.marking.phrase_kinds import kind_of_phrase
from ccgconv.converters.universal.marking.subjects import choose_subject
from ccgconv.converters.universal.word import AUXILIARY, DETERMINER, MARKER, REMNANT, SUBJECT, VERB, Word
from ccgconv.converters.universal.work import Work


def assign_roles(work: Work) -> None:
    """From the root down, since a dependant's role depends on what its head is built as."""
    for word in work.root.walk():
        word.kind = kind_of_phrase(word)
        subjects = []
        for dependant in word.dependants:
            role = dependant.role
            if role == ADJUNCT:
                complement_or_adjunct(dependant, word, work)
            elif role == SUBJECT or dependant.label == "expl":
                subjects.append(dependant)
            elif role == MARKER:
                dependant.role = role_of_marker(dependant, word)
            elif role == AUXILIARY:
                dependant.role = role_of_auxiliary(dependant, word, work.habits)
            elif role == DETERMINER:
                dependant.role = role_of_determiner(dependant, word)
            elif role == REMNANT and not _lacks_verb(word):
                dependant.role = ADJUNCT
                work.fall_back(dependant, "is left by an ellipsis, and modifies its neighbour")
        if subjects:
            choose_subject(subjects, word)


def _lacks_verb(conjunct: Word) -> bool:
    """Whether it is what gapping leaves of a clause: "and Ravi rice"."""
    first = conjunct.head
    return conjunct.role == CONJUNCT and first is not None and (first.kind == VERB or bool(first.related("cop")))
