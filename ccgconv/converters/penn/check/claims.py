"""What a tree says about its arguments, noted before any repair, and held against the categories afterwards."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.check.word_categories import has_dummy_subject
from ccgconv.converters.penn.doubt import Claims, doubt_about
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import ADJUNCT, Node
from ccgconv.converters.penn.verb_phrases import is_auxiliary, main_verbs
from ccgconv.core.categories.category import FORWARD, Category, is_predicate, spine
from ccgconv.core.penn_tags import CLAUSES, VERBS, WH_PHRASES

_GOVERNORS = VERBS | {"IN"}
_PREDICATES = ("S", "NP", "ADJP")


def note_claims(root: Node) -> Claims:
    claims = Claims()
    phrases = [root]
    for node in phrases:
        label = node.label
        if label == "EDITED":
            continue
        for child in node.children:
            if child.children:
                phrases.append(child)
        if label == "VP" or label == "PP":
            _note_complements(node, claims)
        elif label in CLAUSES:
            _note_clause(node, claims)
    return claims


def _note_clause(clause: Node, claims: Claims) -> None:
    subject = None
    for child in clause.children:
        if "SBJ" in child.tags:
            subject = child
        elif child.label in WH_PHRASES and clause.label == "SBARQ" and clause.child("SQ") and not child.null:
            claims.questions.append(child)
    if subject and not subject.null and clause.child("VP"):
        claims.arguments.append(subject)


def _note_complements(phrase: Node, claims: Claims) -> None:
    governor, has_predicate = None, False
    for child in phrase.children:
        label = child.label
        if label in _GOVERNORS:
            governor = child
        elif governor is None or (child.tags and not adverbial_tags().isdisjoint(child.tags)):
            continue
        elif label == "NP" and child.null == "*T*":
            claims.traces.append((governor, child))
        elif label in _PREDICATES and not child.null:
            has_predicate = True  # "has a cold" is no auxiliary
            if label == "NP":
                claims.arguments.append(child)
        elif label == "VP" and is_auxiliary(governor) and not (child.null or has_predicate or phrase.is_list()):
            claims.auxiliaries.append((governor, child))


def unmet_claims(claims: Claims) -> Iterator[Doubt]:
    for argument in claims.arguments:
        if argument.role == ADJUNCT and _has_category(argument):
            yield doubt_about("argument", argument, "is a subject or an object, and yet a modifier")
    for governor, gap in claims.traces:
        if _has_category(governor) and not _has_slot(governor, gap):
            yield doubt_about("trace", governor, "has no slot for its trace")
    for auxiliary, phrase in claims.auxiliaries:
        if _has_category(auxiliary) and (problem := _fault_of_auxiliary(auxiliary.category)):
            if _has_category(phrase) and main_verbs(phrase):  # else the verb is elided
                yield doubt_about("auxiliary", auxiliary, problem)
    for wh in claims.questions:
        if _has_category(wh) and wh.category.target.feature != "wq":
            yield doubt_about("question", wh, "does not head an S[wq]")


def _has_category(node: Node) -> bool:
    """A phrase that a repair has dissolved has none. Its words are checked all the same."""
    return hasattr(node, "category")


def _has_slot(governor: Node, gap: Node) -> bool:
    if gap.gaps or notes.COMPARISON in gap.tags or notes.PASSIVE in governor.tags:
        return True
    # A fronted quotation or predicate leaves no gap: the verb looks for it on its left, besides its subject.
    return not gap.index and len(spine(governor.category)) > 1 and governor.label in VERBS


@cache
def _fault_of_auxiliary(category: Category) -> str:
    arguments = [functor.argument for functor in spine(category) if functor.slash == FORWARD]
    if not any(map(is_predicate, arguments)):
        return "does not take its verb phrase"
    is_inverted = not is_predicate(spine(category)[0])
    return (
        "" if len(arguments) == 1 or has_dummy_subject(category) or is_inverted else "takes more than its verb phrase"
    )
