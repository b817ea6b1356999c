"""Finds the object that controls an open complement. Where there is none, the subject does."""

from __future__ import annotations

from ccgconv.converters.explained import Finding, explained_by
from ccgconv.converters.universal.word import COMPLEMENT, MARKER, SUBJECT, VERB, Word
from ccgconv.converters.universal.work import Work


def mark_controllers(work: Work) -> None:
    for word in work.words:
        if word.relation == "xcomp" and word.head and (controller := controller_of(word, word.head, work)):
            word.controller = controller
            for marker in controller.all_having(MARKER):
                marker.passes_head_on = True


def _as_controller(controller: Word | None, predicate: Word, *others: object) -> Finding:
    return Finding(
        [predicate.token.word],
        f'is controlled by "{controller.token.word}"' if controller else "is controlled by the subject",
    )


@explained_by(_as_controller)
def controller_of(predicate: Word, verb: Word, work: Work) -> Word | None:
    """By the enhanced arcs, or else the object, or else a dative."""
    arguments = [word for word in verb.dependants if word.role in (SUBJECT, COMPLEMENT)]
    if marked := next((word for word in arguments if word.enhanced_label(predicate).startswith("nsubj")), None):
        return None if marked.role == SUBJECT else marked
    if verb.is_in("subject control"):
        return None
    if direct := verb.related("obj"):
        return direct
    if predicate.kind != VERB:
        return verb.related("iobj") if verb.language.is_english else None  # "it seems right to her"
    indirect = verb.related("iobj") or next((word for word in arguments if word.label == "obl:arg"), None)
    if indirect and verb.having(SUBJECT) and not verb.language.is_english:
        work.doubt("controller", predicate, f"is guessed to have {indirect.token.word} for its subject")
    return indirect
