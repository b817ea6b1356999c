"""Passive participles, and the prepositions that they strand."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.extraction.gap_sites import stranded_preposition
from ccgconv.converters.penn.node import COMPLEMENT, Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import verb_is
from ccgconv.converters.penn.verb_phrases import main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import VERBS


@rule(within={"VP"}, having={"VBD", "VBG", "VBN"})
def repair_verb_tag(node: Node, work: Work) -> None:
    """A participle is passive if it lacks its object, until an auxiliary says otherwise.

    (VP (VBD-PSS sold))  =>  (VP (VBN-PSS-TRACED sold))
    (VP (VBG called) (S Bo))  =>  (VP (VBN-PSS called) (S Bo))
    """
    for verb in node.children:
        if verb.label == "VBG" and verb.spelling.endswith("ed"):
            verb.label = "VBN"
        if notes.PASSIVE in verb.tags and verb.label in ("VBN", "VBD"):
            make_participle(verb.tag(notes.TRACED))
        elif verb.label == "VBN" and verb.spelling not in words.NEVER_PASSIVE and not _keeps_its_object(verb, node):
            make_participle(verb)


def _keeps_its_object(verb: Node, phrase: Node) -> bool:
    """ "seen it", but not "given a chance"."""
    following = phrase.after(verb)
    has_object = bool(following) and following[0].label == "NP" and not following[0].tags
    return has_object and not verb_is(verb, "two objects")


def make_participle(verb: Node) -> None:
    verb.label = "VBN"
    verb.tag(notes.PASSIVE)


@rule(within={"VP"}, having={"VBN"})
def infer_passive(node: Node, work: Work) -> None:
    """A participle with no object is passive even after "'s".

    (VP broken (PP by Kim))  =>  (VP (VBN-OBJECTLESS broken) (PP by Kim))
    """
    verb = verb_of(node)
    if verb is None or verb.label != "VBN" or verb.spelling in words.NEVER_PASSIVE:
        return
    if not node.child("NP", "SBAR", "VP"):
        verb.tag(notes.OBJECTLESS)


@rule(within={"VP"}, having={"VP"})
def infer_stranding_in_passive(node: Node, work: Work) -> None:
    """The object of the preposition has become the subject.

    (VP was (VP looked (PP at)))  =>  (VP was (VP looked (PP-STRANDED at)))
    """
    phrase = node.child("VP")
    verb = verb_of(phrase) if phrase else None
    if phrase and verb and verb.label == "VBN" and verb_is(verb_of(node), "copulas"):
        preposition = stranded_preposition(phrase)
        if preposition in phrase.children and preposition:
            preposition.tag(notes.STRANDED)


@rule(within={"VP"}, having={"PP"})
def bind_stranded_preposition(node: Node, work: Work) -> None:
    """A passive participle takes the preposition without its object, as PP/NP.

    (VP looked (PP-STRANDED at))  =>  (VP (VBN-TRACED looked) (PP-STRANDED/1:complement at (NP:complement *T*-1)))
    """
    preposition = node.tagged(notes.STRANDED)
    if preposition and node.children[0].label in VERBS:
        preposition.binds, preposition.role = work.new_index(), COMPLEMENT
        preposition.children.append(work.add_trace(trace("NP", preposition.binds, COMPLEMENT)))
        for verb in main_verbs(node):
            verb.tag(notes.TRACED)
