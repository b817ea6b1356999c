"""Complementisers and subordinating conjunctions."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.translate.english import BE, FINITE_VERBS, HAVE, VERBS, WH_PHRASES
from ccgconv.translate.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.translate.preprocess.clauses import flatten_into
from ccgconv.translate.preprocess.verbs import main_verbs, make_finite
from ccgconv.translate.work import Work

_COMPLEMENTISERS = ("that", "whether", "if", "for", "like", "")
_PLURAL_PRONOUNS = frozenset({"i", "you", "we", "they"})


def make_clause_finite(node: Node, work: Work) -> None:
    """A clause after "that" or a wh-word has a tense, unless it is a subjunctive: "that she be told"."""
    clause = node.child("S", "SQ")
    if clause is None:
        return
    word = node.children[0].word.lower()
    if word in ("for", "with"):
        return
    if word in ("that", "lest") and (subject := clause.tagged("SBJ")) and not _is_plural(subject):
        if all(verb.label == "VB" for verb in main_verbs(clause)):
            return
    make_finite(clause)


def _is_plural(subject: Node) -> bool:
    return subject.first_word() in _PLURAL_PRONOUNS


def group_subordinators(node: Node, work: Work) -> None:
    """(SBAR given that (S ...))  =>  (SBAR given (SBAR that (S ...))); and "in" of "in order to" takes the noun."""
    children = node.children
    for position in range(len(children) - 2):
        first, second = children[position : position + 2]
        pair = (first.word.lower(), second.word.lower())
        if first.role or second.role or not all(pair):
            continue
        if pair == ("in", "order"):
            first.role = HEAD
            children[position + 1] = Node("N", [second.playing(HEAD)], COMPLEMENT)
            if children[position + 2].word:
                flatten_clause(node.group(position + 2, len(children), "SBAR"), work)
            for child in children[position + 2 :]:
                child.role = child.role or (COMPLEMENT if child.label in ("S", "SBAR") else ADJUNCT)
            return
        is_as_if = pair in (("as", "if"), ("as", "though"))
        if is_as_if or (pair[1] == "that" and first.label in ("IN", "VBN", "VBG") and pair[0] != "so"):
            first.role = HEAD
            inner = node.group(position + 1, len(children), "SBAR", COMPLEMENT)
            if is_as_if:
                inner.tag("POSS")
                node.tag("AS")
            return


def flatten_clause(node: Node, work: Work) -> None:
    """ "for" takes a subject and an infinitive; so does the auxiliary in "had she known".

    (SBAR for (S (NP-SBJ her) (VP to go)))  =>  (SBAR for (NP her) (VP to go))
    """
    clause = node.child("S", "SINV", "SQ")
    if clause is None or clause.null or clause.is_coordination() or not (subject := clause.tagged("SBJ")):
        return
    verbs, first = main_verbs(clause), node.children[0]
    if clause.label != "S":
        if first is clause and clause.children[0].label in VERBS and not clause.binds and "ADV" in node.tags:
            clause.children[0].role = HEAD
            flatten_into(node, clause)
        elif first.word.lower() in ("as", "than"):
            subject.tag("INV")
    elif first.word.lower() in ("for", "with") and not any(verb.label in FINITE_VERBS for verb in verbs):
        if not clause.binds and not subject.null:
            first.role = HEAD
            flatten_into(node, clause)


def unmark_question(node: Node, work: Work) -> None:
    """The treebank calls "how it works" nominal after a preposition, but it is a question, not a free relative."""
    if "NOM" in node.tags and "SBJ" not in node.tags and node.first_word() in ("how", "why", "whether", "who"):
        node.untag("NOM")
    elif "PRD" in node.tags and node.first_word() in ("what", "whatever"):
        node.tag("NOM")


def mark_adverbial_clauses(node: Node, work: Work) -> None:
    """A clause with "because" or "although" is an adjunct even where the treebank gives it no tag. So is a
    relative clause or a participle that a comma sets off."""
    for before, child in pairwise(node.children):
        if child.label not in ("SBAR", "S", "VP") or child.tags or child.role or child.null:
            continue
        first, is_set_off = child.children[0], before.label == ","
        if child.label == "SBAR":
            is_adverbial = first.word.lower() not in _COMPLEMENTISERS or (is_set_off and first.label in WH_PHRASES)
        else:
            is_participle = any(verb.label in ("VBG", "VBN") for verb in main_verbs(child))
            is_adverbial = (
                is_set_off and is_participle and not _is_auxiliary(node.children[0]) and before is not node.children[1]
            )
        if is_adverbial:
            child.tag("ADV")


def _is_auxiliary(node: Node) -> bool:
    return node.word.lower() in BE | HAVE
