"""Infinitives and gerunds."""

from __future__ import annotations

from ccgconv.converters.penn.constructions.nouns.parts import is_possessive, is_specified, opening
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.verb_phrases import main_verbs
from ccgconv.converters.penn.work import Work


@rule(within={"SBAR", "PP"}, having={"TO"}, followed_by={"S", "VP"})
def join_infinitive_marker(node: Node, work: Work) -> None:
    """ "To" is part of its infinitive's clause.

    (SBAR in order to (VP save fuel))  =>  (SBAR in order (S (VP to (VP save fuel))))
    """
    for marker, clause in node.pairs():
        if marker.label == "TO" and clause.label in ("S", "VP") and not clause.tagged("SBJ"):
            if any(verb.label in ("VB", "VBP") for verb in main_verbs(clause)):
                position = node.children.index(marker)
                clause.label = "VP"
                node.group(position, position + 2, "VP")
                if len(node.children) == 1:
                    node.label = "S"
                else:
                    node.group(position, position + 1, "S")
                    node.label = "SBAR"


@rule(within={"VP"}, having={"TO"}, followed_by={"ADVP"})
def lower_split_infinitive(node: Node, work: Work) -> None:
    """An adverb after "to" modifies the verb after it.

    (VP to (ADVP boldly) (VP go))  =>  (VP to (VP (ADVP boldly) go))
    """
    if [child.label for child in node.children[:3]] == ["TO", "ADVP", "VP"]:
        adverb, phrase = node.children[1:3]
        if adverb.children and phrase.children and not phrase.is_list():
            phrase.children.insert(0, node.children.pop(1))


@rule(within={"NP"}, having={"VBG"}, followed_by={"NP"})
def relabel_gerund(node: Node, work: Work) -> None:
    """A gerund with an object is a clause.

    (NP playing (NP the songs))  =>  (S-NOM (VP playing (NP the songs)))
    """
    verb, *rest = node.children
    if verb.label == "VBG" and rest[0].label == "NP" and is_specified(rest[0]) and not is_possessive(opening(rest[0])):
        node.group(0, len(node.children), "VP")
        node.label = "S"
        node.tag("NOM")
