"""Direct and embedded questions."""

from __future__ import annotations

from itertools import takewhile

from ccgconv.converters import words
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.verb_phrases import is_auxiliary, is_finite
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADVERBS, FINITE_VERBS, VERBS


@rule(within={"S"}, having={"VP"}, only_if=lambda labels: "NP" not in labels)
def relabel_question(node: Node, work: Work) -> None:
    """An auxiliary before its subject makes a question.

    (S (VP did n't (NP she) (VP row)))  =>  (SQ did n't (NP-SBJ she) (VP row))
    """
    phrase = node.child("VP")
    if phrase is None or phrase.null or node.tagged("SBJ") or node.child("NP") or node.is_list():
        return
    parts = [part for part in phrase.children if part.label not in ADVERBS]
    if [part.label for part in parts[1:3]] == ["NP", "VP"] and parts[0].label in FINITE_VERBS:
        if parts[0].label == "MD" or parts[0].spelling in words.DO:
            node.splice(phrase)
            node.label = "SQ"
            parts[1].tag("SBJ")


@rule(within={"SQ"}, having=FINITE_VERBS, followed_by={"S", "RB"})
def dissolve_clause_after_auxiliary(node: Node, work: Work) -> None:
    """The subject and the verb after an inverted auxiliary make no clause of their own.

    (SQ did (S (NP she) (VP row)))  =>  (SQ did (NP-SBJ she) (VP row))
    """
    auxiliary, *rest = [part for part in node.content() if part.spelling not in words.NEGATORS]
    if [part.label for part in rest] != ["S"] or not (auxiliary.label == "MD" or auxiliary.spelling in words.DO):
        return
    subject, phrase = rest[0].child("NP"), rest[0].child("VP")
    if subject and phrase and subject.is_overt() and not rest[0].tags and not is_finite(phrase):
        subject.tag("SBJ")
        node.splice(rest[0])


@rule(within={"SQ"}, having={"VP"})
def even_out_question(node: Node, work: Work) -> None:
    """The auxiliary and the subject of a question are sisters, and the verb phrase holds its own adverbs.

    (SQ (VP did (NP she) (VP row)))  =>  (SQ did (NP-SBJ she) (VP row))
    (SQ (VP is n't (NP it) (ADJP odd)))  =>  (SQ is n't (NP-SBJ it) (ADJP odd))
    (SQ did (NP she) (ADVP first) (VP row) (PP in May))  =>  (SQ did (NP she) (VP (ADVP first) row (PP in May)))
    """
    phrase = node.child("VP")
    if phrase is None or phrase.null or node.is_list():
        return
    if not node.child(*VERBS):
        if not node.child("NP") and (subject := _subject_inside(phrase, node)):
            subject.tag("SBJ")
            node.splice(phrase)
        return
    if phrase.is_list():
        return
    position = node.children.index(phrase)
    while position > 2 and node.children[position - 1].label == "ADVP" and node.children[position - 1].children:
        position -= 1
        if not node.children[position].tags & {"PRD", "SBJ"}:
            phrase.children.insert(0, node.children.pop(position))
            continue
        return
    adjuncts = list(takewhile(lambda sister: sister.label in ("PP", "ADVP"), node.after(phrase)))
    node.adopt(phrase, position + 1 + len(adjuncts))


def _subject_inside(phrase: Node, question: Node) -> Node | None:
    """The noun phrase after the auxiliary, if a predicate follows that. In "who is the pilot" none does."""
    verb, *rest = phrase.children
    rest = [part for part in rest if part.spelling not in words.NEGATORS]
    if not is_auxiliary(verb) or len(rest) < 2 or rest[0].label != "NP" or rest[0].null:
        return None
    is_yes_or_no = question.children[-1].word == "?"
    is_predicate = rest[1].null or rest[1].label in ("NP", "ADJP") or (is_yes_or_no and rest[1].label == "PP")
    has_copula = verb.spelling in words.BE and is_predicate and not rest[1].tags & adverbial_tags()
    return rest[0] if has_copula or phrase.child("VP") else None


@rule(within={"S"}, having={"VP", "NP", "PP", "ADJP"}, followed_by={"."})
def front_wh_phrase_in_place(node: Node, work: Work) -> None:
    """A wh-phrase that ends a question takes all that comes before it, as Rimell and Clark have it.

    (S (NP-SBJ it) (VP is (PP in (WHNP what town))) ?)
    =>  (SBARQ (S (NP-SBJ it) (VP is (PP in (NP *T*-1)))) (WHNP-1 what town) ?)
    """
    if node.children[-1].word != "?" or not is_finite(node):
        return
    path = [node.children[-2]]
    while path[-1].children and path[-1].label != "WHNP" and path[-1].label not in ("SBAR", "SBARQ"):
        path.append(path[-1].children[-1])
    wh = path.pop()
    if wh.label != "WHNP" or wh.null or not path or any(part.is_list() for part in path):
        return
    for part in path:
        part.label = "PP" if part.label == "WHPP" else part.label
    if len(path) > 1 and len(path[-1].children) == 1:
        path.pop()  # (NP (WHNP what))
    wh.index = work.new_index()
    path[-1].children[-1] = work.add_trace(trace("NP", wh.index))
    node.group(0, len(node.children) - 1, "S")
    node.children.insert(1, wh)
    node.label = "SBARQ"


@rule(within={"SBAR"})
def unmark_question(node: Node, work: Work) -> None:
    """The treebank calls "how it works" nominal after a preposition, but it is a question, not a free relative.

    (SBAR-NOM how it works)  =>  (SBAR how it works)
    (SBAR-PRD what we hid)  =>  (SBAR-NOM-PRD what we hid)
    """
    word = node.first_word()
    if "NOM" in node.tags and "SBJ" not in node.tags and word in words.QUESTION_WORDS:
        node.untag("NOM")
    is_predicate = "PRD" in node.tags and word in words.FREE_RELATIVES
    if is_predicate or (not node.tags and word in words.NEVER_QUESTIONS):
        node.tag("NOM")
