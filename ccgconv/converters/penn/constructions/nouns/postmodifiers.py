"""Phrases and participles that follow their noun."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.verbs.passives import make_participle
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.shape import shape
from ccgconv.converters.penn.verb_phrases import main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CONJUNCTIONS, NOUN_HEADS, NOUNS, PARTICIPLES
from ccgconv.core.spelling import possible_tags


@shape(within={"NP"}, left=NOUN_HEADS | {"NP"}, right={"NP"})
def unwrap_postmodifier(node: Node, work: Work) -> None:
    """(NP (NP a net) (NP (SBAR that tore)))  =>  (NP (NP a net) (SBAR that tore))"""
    for before, phrase in node.pairs():
        if phrase.label == "NP" and before.is_overt() and len(phrase.children) == 1 and not phrase.tags:
            if (
                phrase.children[0].label in ("SBAR", "PP", "VP")
                and before.label not in CONJUNCTIONS
                and not phrase.index
            ):
                node.splice(phrase)


@shape(within={"NP", "NML"}, left={"NN", "NNS"}, right=PARTICIPLES | {"VBD"})
def read_final_participle(node: Node, work: Work) -> None:
    """(NP the method used)  =>  (NP the method (VP used)), but (NP the data (VBN set))  =>  (NP the data (NN set))"""
    noun, word = node.children[-2:]
    if noun.label not in NOUNS or word.label not in PARTICIPLES | {"VBD"} or node.label == "NML":
        return
    if "VB" in possible_tags(word.spelling):
        word.label = "NN"
    elif word.label != "VBG" or noun.label == "NNS":
        node.group(len(node.children) - 1, len(node.children), "VP")


def repair_reduced_relative(node: Node, work: Work) -> None:
    """(NP (NP the plan) (VP (VBD approved) in May))  =>  (NP (NP the plan) (VP (VBN approved) in May))"""
    if len(node.children) > 1 and (phrase := node.child("VP")):
        for verb in main_verbs(phrase):
            if verb.label in ("VBD", "VBN") and verb.spelling not in words.BE | words.HAVE:
                make_participle(verb)
