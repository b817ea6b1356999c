"""A copula and its one predicate."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import at_least, rule
from ccgconv.converters.penn.valency import is_time, verb_is
from ccgconv.converters.penn.verb_phrases import is_finite, lowest_verb_phrase, main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.penn_tags import PARTICIPLES, VERBS


def tag_predicate(candidates: list[Node]) -> None:
    if candidates and candidates[0].label == "ADVP" and candidates[0].child("NP") and len(candidates[0].children) == 2:
        if candidates[0].children[0].word:
            candidates[0].tag("PRD")  # "was up 5 % in May"
            return
    for labels in (("NP", "ADJP", "UCP"), ("PP",), ("SBAR", "S"), ("ADVP",)):
        for child in candidates:
            if child.label in labels and _can_be_predicate(child, candidates):
                child.tag("PRD")
                return


def _can_be_predicate(phrase: Node, candidates: list[Node]) -> bool:
    if phrase.label == "NP":
        return len(candidates) == 1 or not is_time(phrase)
    if phrase.label == "ADVP":
        adverb = phrase.words()[-1].lower() if phrase.children else ""
        return not adverb.endswith("ly") and not word_is(adverb, "no predicate")
    if phrase.label in ("S", "SBAR"):
        return all(other.label == "ADVP" for other in candidates[: candidates.index(phrase)])
    return True


@rule(within={"VP"}, having=VERBS)
def infer_predicate(node: Node, work: Work) -> None:
    """A copula with no other complement takes the likeliest phrase after it as its predicate.

    (VP is (PP in town))  =>  (VP is (PP-PRD in town))
    """
    verb = verb_of(node)
    if verb is None:
        return
    has_complement = node.tagged("PRD") or node.child("VP") or (node.child("S") and not node.child("NP", "ADJP"))
    if verb_is(verb, "copulas") and not has_complement:
        tag_predicate([child for child in node.after(verb) if child.children and not child.tags])


@rule(within={"VP"}, having={"S", "SBAR", "ADJP", "UCP", "FRAG", "NP", "VP"}, only_if=at_least(3))
def limit_copula(node: Node, work: Work) -> None:
    """A copula takes one predicate. What follows that is an adjunct, but for a clause that may be extraposed.

    (VP was (NP-PRD a pilot) , (S (VP earning more)))  =>  (VP was (NP-PRD a pilot) , (S-ADV (VP earning more)))
    """
    if len(node.children) < 3 or node.children[0].spelling not in words.BE:
        return
    predicate = node.tagged("PRD") or node.child("ADJP", "NP")
    if predicate is None or (predicate.label == "PP" and node.child("NP")):
        return
    for before, child in pairwise([predicate, *node.after(predicate)]):
        if child.null or child.role or child.tags - {notes.BARE_RELATIVE}:
            continue
        if child.label in ("S", "SBAR") and before.label != "," and _may_be_extraposed(child):
            has_relative_pronoun = child.child("WHNP") and child.first_word() in words.RELATIVE_PRONOUNS
            if has_relative_pronoun or notes.BARE_RELATIVE in child.tags:
                child.tag("ADV")
            child.tag(notes.AFTER_PREDICATE)
        elif child.label in ("S", "SBAR", "VP", "ADJP", "UCP", "FRAG") or child.label == predicate.label == "NP":
            child.tag("ADV")


def _may_be_extraposed(clause: Node) -> bool:
    is_participle = any(verb.label in PARTICIPLES for verb in main_verbs(clause))
    return not is_participle and clause.first_word() not in words.SUBORDINATORS | words.SUBORDINATORS_OR_QUESTIONS


@rule(within={"S"}, having={"VP"})
def settle_infinitive_after_predicate(node: Node, work: Work) -> None:
    """Where no "it" stands for it, the infinitive belongs to the adjective, or else is an adjunct.

    (S (NP-SBJ we) (VP are (ADJP-PRD ready) (S-LATE (VP to row))))
    =>  (S (NP-SBJ we) (VP are (ADJP-PRD ready (S (VP to row)))))
    """
    phrase = lowest_verb_phrase(node)
    clause = phrase.tagged(notes.AFTER_PREDICATE) if phrase else None
    if not (phrase and clause) or clause.label != "S" or is_finite(clause):
        return
    subject = node.tagged("SBJ")
    if subject is None or subject.null or not subject.tags.isdisjoint((notes.EXPLETIVE, notes.EXISTENTIAL)):
        return
    position = phrase.children.index(clause.untag(notes.AFTER_PREDICATE))
    adjective = phrase.children[position - 1]
    if adjective.label == "ADJP" and adjective.children and not adjective.is_coordination():
        adjective.children.append(phrase.children.pop(position))
    else:
        clause.tag("ADV")
