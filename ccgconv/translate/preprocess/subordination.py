"""Complementisers and subordinating conjunctions."""

from __future__ import annotations

from ccgconv.translate.english import ADVERBIAL_TAGS, FINITE_VERBS, VERBS, WH_PHRASES, word_class
from ccgconv.translate.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.translate.preprocess.clauses import flatten_into
from ccgconv.translate.preprocess.verbs import main_verbs, make_finite
from ccgconv.translate.work import Work

_ADVERBIAL = word_class("adverbial subordinators")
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
    """(SBAR so that (S ...))  =>  (SBAR so (SBAR that (S ...))); and "in" of "in order to" takes the noun."""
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
        if is_as_if or (pair[1] == "that" and pair[0] not in ("only", "just", "not", "even", "also")):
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


def mark_adverbial_clauses(node: Node, work: Work) -> None:
    """A clause with "because" or "although" is an adjunct even where the treebank gives it no tag."""
    for child in node.children:
        if child.label == "SBAR" and not child.tags and not child.null:
            first = child.children[0]
            if first.word.lower() in _ADVERBIAL or (first.label in WH_PHRASES and _follows_comma(node, child)):
                child.tag("ADV")
        elif child.label == "SBAR" and "PRD" in child.tags and not child.tags & ADVERBIAL_TAGS:
            if child.first_word() in ("what", "whatever"):
                child.tag("NOM")


def _follows_comma(node: Node, child: Node) -> bool:
    position = node.children.index(child)
    return position > 1 and node.children[position - 1].label == ","
