"""What a tree says about its arguments, noted before any repair, and held against the categories afterwards."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ccgconv.core.categories.category import BACKWARD, is_predicate, spine
from ccgconv.core.penn_tags import VERBS, WH_PHRASES
from ccgconv.translate import notes, words
from ccgconv.translate.doubt import Claim, Doubt, doubt_about
from ccgconv.translate.labels import ADVERBIAL_TAGS
from ccgconv.translate.node import ADJUNCT, Node
from ccgconv.translate.verb_phrases import is_auxiliary, main_verbs


def note_claims(root: Node) -> list[Claim]:
    claims: list[Claim] = []
    phrases = [root]
    for node in phrases:
        phrases += [child for child in node.children if child.children and child.label != "EDITED"]
        if read := _READERS.get(node.label):
            claims += read(node)
    return claims


def unmet_claims(claims: list[Claim]) -> Iterator[Doubt]:
    for check, node, dependant in claims:
        # A phrase that a repair has dissolved has no category. Its words are checked all the same.
        if hasattr(node, "category") and (problem := _CHECKS[check](node, dependant)):
            yield doubt_about(check, node, problem)


def _claims_of_clause(clause: Node) -> Iterator[Claim]:
    subjects = [child for child in clause.children if "SBJ" in child.tags]
    if subjects and not subjects[-1].null and clause.child("VP"):
        yield Claim("subject", subjects[-1], clause)


def _claims_of_governor(phrase: Node) -> Iterator[Claim]:
    """Those of a verb phrase or a prepositional phrase."""
    governor = None
    for child in phrase.children:
        if child.label in VERBS or child.label == "IN":
            governor = child
        elif child.label in ("S", "NP", "ADJP") and governor and governor.spelling in words.HAVE and not child.null:
            return  # "has a cold" is no auxiliary
        elif governor is None or not ADVERBIAL_TAGS.isdisjoint(child.tags):
            continue
        elif child.label == "NP" and child.null == "*T*":
            yield Claim("trace", governor, child)
        elif child.label == "NP" and not child.null:
            yield Claim("object", child, governor)
        elif child.label == "VP" and not child.null and is_auxiliary(governor) and not phrase.child("CC", "CONJP"):
            yield Claim("auxiliary", governor, child)


def _claims_of_question(question: Node) -> Iterator[Claim]:
    if (wh := question.child(*WH_PHRASES)) and not wh.null and question.child("SQ"):
        yield Claim("question", wh, question)


def _is_argument(phrase: Node, governor: Node) -> str:
    return "is a modifier" if phrase.role == ADJUNCT else ""


def _has_slot_for_trace(governor: Node, gap: Node) -> str:
    if gap.gaps or notes.COMPARISON in gap.tags or notes.PASSIVE in governor.tags:
        return ""
    # A fronted quotation or predicate leaves no gap: the verb looks for it on its left, besides its subject.
    is_fronted = not gap.index and len(spine(governor.category)) > 1 and governor.label in VERBS
    return "" if is_fronted else "has no slot for its trace"


def _takes_only_its_verb_phrase(auxiliary: Node, phrase: Node) -> str:
    if not hasattr(phrase, "category") or not main_verbs(phrase):
        return ""  # the verb is elided
    arguments = [functor.argument for functor in spine(auxiliary.category) if functor.slash != BACKWARD]
    if not any(map(is_predicate, arguments)):
        return "does not take its verb phrase"
    has_dummy_subject = any(part.argument.target.feature in ("expl", "thr") for part in spine(auxiliary.category))
    is_inverted = not is_predicate(spine(auxiliary.category)[0])
    is_sole = len(arguments) == 1 or has_dummy_subject or is_inverted
    return "" if is_sole else "takes more than its verb phrase"


def _heads_a_question(wh: Node, question: Node) -> str:
    return "" if wh.category.target.feature == "wq" else "does not head an S[wq]"


_READERS: dict[str, Callable[[Node], Iterator[Claim]]] = {
    **dict.fromkeys(("S", "SINV", "SQ"), _claims_of_clause),
    **dict.fromkeys(("VP", "PP"), _claims_of_governor),
    "SBARQ": _claims_of_question,
}
_CHECKS: dict[str, Callable[[Node, Node], str]] = {
    "subject": _is_argument,
    "object": _is_argument,
    "trace": _has_slot_for_trace,
    "auxiliary": _takes_only_its_verb_phrase,
    "question": _heads_a_question,
}
