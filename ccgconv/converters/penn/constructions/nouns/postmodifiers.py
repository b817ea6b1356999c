"""Phrases and participles that follow their noun."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.verbs.passives import make_participle
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import is_time
from ccgconv.converters.penn.verb_phrases import main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CONJUNCTIONS, NOUN_HEADS, NOUNS, PARTICIPLES, WH_PHRASES
from ccgconv.core.spelling import possible_tags


@rule(within={"NP"}, having=NOUN_HEADS | {"NP"}, followed_by={"NP"})
def unwrap_postmodifier(node: Node, work: Work) -> None:
    """What modifies a noun phrase is no noun phrase itself.

    (NP (NP a net) (NP (SBAR that (S (VP tore)))))  =>  (NP (NP a net) (SBAR that (S (VP tore))))
    """
    for before, phrase in node.pairs():
        if phrase.label == "NP" and before.is_overt() and len(phrase.children) == 1 and not phrase.tags:
            if (
                phrase.children[0].label in ("SBAR", "PP", "VP")
                and before.label not in CONJUNCTIONS
                and not phrase.index
            ):
                node.splice(phrase)


@rule(within={"NP", "NML"}, having={"NN", "NNS"}, followed_by=PARTICIPLES | {"VBD"})
def read_final_participle(node: Node, work: Work) -> None:
    """A participle at the end of a noun phrase modifies it, unless it can be a noun.

    (NP the method used)  =>  (NP the method (VP used))
    (NP the data (VBN set))  =>  (NP the data (NN set))
    """
    noun, word = node.children[-2:]
    if noun.label not in NOUNS or word.label not in PARTICIPLES | {"VBD"} or node.label == "NML":
        return
    if "VB" in possible_tags(word.spelling):
        word.label = "NN"
    elif word.label != "VBG" or noun.label == "NNS":
        node.group(len(node.children) - 1, len(node.children), "VP")


@rule(within={"NP", "NML", "NAC"}, having={"VP"})
def repair_reduced_relative(node: Node, work: Work) -> None:
    """A past form that modifies a noun is a passive participle.

    (NP (NP the plan) (VP (VBD approved) (PP in May)))  =>  (NP (NP the plan) (VP (VBN-PSS approved) (PP in May)))
    """
    if len(node.children) > 1 and (phrase := node.child("VP")):
        for verb in main_verbs(phrase):
            if verb.label in ("VBD", "VBN") and verb.spelling not in words.BE | words.HAVE:
                make_participle(verb)


@rule(within={"NP"}, followed_by={"NP"})
def infer_time_after_noun(node: Node, work: Work) -> None:
    """A time that follows a noun phrase modifies it.

    (NP (NP the rain) (NP Monday))  =>  (NP (NP the rain) (NP-TMP Monday))
    """
    for before, phrase in node.pairs():
        if before.label in ("NP", "PP", "ADVP") and not phrase.tags and is_time(phrase):
            phrase.tag("TMP")


@rule(within={"NP"}, having={"NP"}, followed_by={"S", "VP"})
def lower_clause_with_a_gap(node: Node, work: Work) -> None:
    """No gap passes the rule that makes a clause a modifier, so the noun takes such a clause as its complement.

    (NP (NP the plan) (S (VP to (VP lift (NP *T*-1)))))
    =>  (NP the plan (SBAR (S (VP to (VP lift (NP *T*-1))))))
    """
    if not work.traces or len(node.children) != 2:
        return
    noun, clause = node.children
    parts = list(clause.walk())
    fillers = {part.index for part in parts if not part.null or part.label in WH_PHRASES}
    gaps = [part for part in parts if part.null == "*T*" and part.label == "NP" and part.index not in fillers]
    if noun.children and noun.children[-1].label in NOUNS and any("SBJ" not in gap.tags for gap in gaps):
        node.group(1, 2, "SBAR")
        node.splice(noun)
