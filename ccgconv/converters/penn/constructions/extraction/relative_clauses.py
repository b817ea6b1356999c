"""Relative clauses: where they attach, and those that have no wh-word."""

from __future__ import annotations

from ccgconv.converters import conventions, words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.extraction.gap_sites import (
    place_object_gap,
    place_subject_gap,
    stranded_preposition,
)
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import head_word, verb_is
from ccgconv.converters.penn.verb_phrases import is_finite, lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.penn_tags import CONJUNCTIONS, WH_PHRASES


@rule(within={"SBAR"}, having={"WHADVP"})
def read_that_as_complementiser(node: Node, work: Work) -> None:
    """In "the day that we hid", "that" leaves no gap.

    (SBAR (WHADVP-1 that) (S (NP-SBJ we) (VP hid (ADVP *T*-1))))
    =>  (SBAR-WHEN that (S (NP-SBJ we) (VP hid (ADVP *T*))))
    """
    wh = node.children[0]
    if wh.label == "WHADVP" and len(wh.children) == 1 and wh.children[0].spelling in words.DECLARATIVE_COMPLEMENTISER:
        if not any("PRD" in gap.tags for gap in work.traces.get(wh.index, ())):
            work.silence(wh.index)
            wh.children[0].label = "IN"
            node.splice(wh)
            node.tag(notes.ADVERBIAL_RELATIVE)


@rule(within={"VP"}, having={"NP"}, followed_by={"SBAR"})
def attach_stray_relative(node: Node, work: Work) -> None:
    """A relative clause next to an object belongs to that object, unless the clause is a cleft.

    (VP has (NP a lid) (SBAR (WHNP which) (S leaks)))  =>  (VP has (NP (NP a lid) (SBAR (WHNP which) (S leaks))))
    """
    for noun, clause in node.pairs():
        if noun.label != "NP" or noun.null or clause.label != "SBAR" or clause.tags or clause.null or clause.correlate:
            continue
        wh = clause.children[0]
        is_relative = wh.label == "WHNP" and (wh.null or " ".join(wh.words()).lower() in words.RELATIVE_PRONOUNS)
        verb = verb_of(node)
        if is_relative and verb and not verb_is(verb, "copulas") and not verb_is(verb, "object and question"):
            position = node.children.index(noun)
            node.wrap(position, position + 2, noun)
            noun.tags = frozenset()


@rule(within={"NP"}, followed_by={"S", "SBAR"})
def infer_null_wh_word(node: Node, work: Work) -> None:
    """A clause after a noun is a relative clause, if it has room for a gap.

    (NP (NP the book) (SBAR (S (NP-SBJ she) (VP wrote))))
    =>  (NP (NP the book) (SBAR (WHNP-1 0) (S (NP-SBJ she) (VP wrote (NP *T*-1)))))
    """
    for before, relative in node.pairs():
        if not before.is_overt() or before.label in CONJUNCTIONS or relative.tags & adverbial_tags():
            continue
        if relative.label == "S" and is_finite(relative) and not relative.null:
            position = node.children.index(relative)
            relative = node.group(position, position + 1, "SBAR")
        clause = relative.child("S") if relative.label == "SBAR" and not relative.child(*WH_PHRASES) else None
        if clause:
            _place_relative_gap(relative, clause, Node("NP", node.children[: node.children.index(relative)]), work)


def _place_relative_gap(relative: Node, clause: Node, antecedent: Node, work: Work) -> None:
    index, first, noun = work.new_index(), relative.children[0], head_word(antecedent)
    has_gap = not word_is(noun, "adverbial nouns")
    takes_clause = word_is(noun, "nouns with a clause")
    if first.spelling in words.DECLARATIVE_COMPLEMENTISER:
        if place_subject_gap(clause, index, work) or (
            has_gap and not takes_clause and place_object_gap(clause, index, work)
        ):
            relative.group(0, 1, "WHNP").index = index
    elif first is clause or first.spelling in words.INFINITIVE_COMPLEMENTISER:
        is_ranked = any(word.lower() in words.ORDINALS for word in antecedent.words())  # "the first man to fly"
        if is_ranked and not is_finite(clause) and not stranded_preposition(lowest_verb_phrase(clause) or clause):
            return
        if has_gap and place_object_gap(clause, index, work, is_certain=is_finite(clause) and not takes_clause):
            relative.children.insert(0, trace("WHNP", index, kind="0"))


@rule(within={"PP"}, having={"SBAR"})
def infer_free_relative(node: Node, work: Work) -> None:
    """After a preposition, a clause with "what" is nominal.

    (PP for (SBAR (WHNP what) (S she did)))  =>  (PP for (SBAR-NOM (WHNP what) (S she did)))
    """
    for child in node.children:
        if child.label == "SBAR" and conventions.is_free_relative(child.first_word(), None):
            child.tag("NOM")
