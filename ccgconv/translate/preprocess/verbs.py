"""Repairs verb tags, and tells passive participles from perfect ones. Both decide the verb's feature."""

from __future__ import annotations

from ccgconv.core.penn_tags import ADVERBS, CLAUSES, CONJUNCTIONS, FINITE_VERBS, VERBS
from ccgconv.translate import notes, words
from ccgconv.translate.node import CONJUNCT, Node
from ccgconv.translate.regroup import is_verbless
from ccgconv.translate.verb_phrases import main_verbs
from ccgconv.translate.work import Work

_MISTAGGED_AUXILIARIES = words.IS_OR_HAS | words.INFINITIVE_MARKER
_NEVER_VERBS = ADVERBS | CONJUNCTIONS | {"UH", "DT"}


def repair_verb_tag(node: Node, work: Work) -> None:
    """(VP (NNS rises))  =>  (VP (VBZ rises)). A participle is passive until an auxiliary says otherwise."""
    has_verb = False
    for child in node.children:
        if child.label in VERBS or child.label == "VP":
            has_verb = True
            if notes.PASSIVE in child.tags and child.label in ("VBN", "VBD"):
                _make_participle(child.tag(notes.TRACED))
            elif child.label == "VBN":
                _make_participle(child)
    first = node.children[0]
    is_mistagged_auxiliary = first.label in ("POS", "IN") and first.spelling in _MISTAGGED_AUXILIARIES
    if has_verb and not is_mistagged_auxiliary:
        return
    verb = next((child for child in node.content() if child.word and child.label not in _NEVER_VERBS), None)
    if verb and not any(child.correlate for child in node.children):
        verb.label = _tag_by_spelling(verb)
        if verb.label == "VBN":
            verb.tag(notes.PASSIVE)


def _tag_by_spelling(verb: Node) -> str:
    word = verb.spelling
    if word in words.INFINITIVE_MARKER:
        return "TO"
    if word.endswith("ing"):
        return "VBG"
    if word.endswith("ed") or (verb.label == "JJ" and word.endswith(("n", "t"))):
        return "VBN"
    return "VBZ" if verb.label == "SYM" or (word.endswith("s") and not word.endswith("ss")) else "VB"


def absorb_elided_verb_phrase(node: Node, work: Work) -> None:
    """(VP did (VP (PP in May)))  =>  (VP did (PP in May))"""
    if node.children[0].label in VERBS and not node.is_coordination():
        for child in node.children[1:]:
            if child.label == "VP" and not child.is_coordination() and is_verbless(child):
                node.splice(child)


def agree_with_auxiliary(node: Node, work: Work) -> None:
    """(VP has (VP (VBD risen)))  =>  (VP has (VP (VBN risen))), and that participle is not passive."""
    auxiliary = None
    for child in node.children:
        if child.label in VERBS and child.word and child.role != CONJUNCT:
            auxiliary = child
        elif child.label == "VP" and auxiliary and child.role != CONJUNCT:
            for verb in main_verbs(child):
                _agree(auxiliary, verb, child)


def _agree(auxiliary: Node, verb: Node, phrase: Node) -> None:
    word = auxiliary.spelling
    if auxiliary.label in ("MD", "TO") or word in words.DO:
        if verb.label in FINITE_VERBS or (verb.label == "VBN" and notes.TRACED not in verb.tags):
            verb.label = "VB"
        return
    if (word in words.HAVE or word in words.BE) and (
        verb.label in ("VBD", "VBP") or (verb.label == "VB" and word in words.HAVE)
    ):
        _make_participle(verb)
    is_passive_auxiliary = (word in words.BE or word in words.GET) and word not in words.IS_OR_HAS
    if word in words.HAVE or not (is_passive_auxiliary or _looks_passive(verb, phrase)):
        verb.untag(notes.PASSIVE)


def _looks_passive(verb: Node, phrase: Node) -> bool:
    if verb.spelling in words.NEVER_PASSIVE:
        return False
    return bool(verb.tags & {notes.TRACED, notes.OBJECTLESS} or phrase.child("S"))


def _make_participle(verb: Node) -> None:
    verb.label = "VBN"
    verb.tag(notes.PASSIVE)


def repair_reduced_relative(node: Node, work: Work) -> None:
    """(NP (NP the plan) (VP (VBD approved) in May))  =>  (NP (NP the plan) (VP (VBN approved) in May))"""
    if len(node.children) > 1 and (phrase := node.child("VP")):
        for verb in main_verbs(phrase):
            if verb.label == "VBD" and verb.spelling not in words.BE | words.HAVE:
                _make_participle(verb)


def make_finite(node: Node, needs_subject: bool = True) -> None:
    """(S (NP-SBJ prices) (VP (VBN fell)))  =>  (S (NP-SBJ prices) (VP (VBD fell))), where a tense is needed."""
    if node.label not in CLAUSES and node.label != "FRAG":
        return
    subject = node.tagged("SBJ")
    if subject is None:
        for child in node.children:
            if child.label in CLAUSES and not child.tags - {"TPC"}:
                make_finite(child)
        if needs_subject:
            return
    elif topic := node.tagged("TPC"):
        make_finite(topic)
    for verb in main_verbs(node):
        is_passive = notes.TRACED in verb.tags and verb.original_tag == "VBN"
        if verb.spelling in words.NEVER_FINITE:
            continue
        if verb.label == "VBN" and not is_passive:
            verb.label = "VBD"
        elif verb.label == "VB":
            verb.label = "VBP"
