"""A noun phrase or a number that says which one the noun before it means."""

from __future__ import annotations

import re

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.nouns.parts import is_bare, is_possessive
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import ADJUNCT, HEAD, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import head_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import is_numbering
from ccgconv.core.penn_tags import CONJUNCTIONS, DETERMINERS, NOUN_HEADS, NOUNS

_ROMAN_NUMERAL = re.compile("[IVX]{1,4}")


@rule(within={"NP"}, having={","}, followed_by={"RRC", "FRAG", "NAC"})
def relabel_apposition(node: Node, work: Work) -> None:
    """A noun phrase with adverbs before it, after a comma, is an apposition.

    (NP (NP sailors) , (RRC (ADVP mostly) (NP boys)))  =>  (NP (NP sailors) , (NP (ADVP mostly) (NP boys)))
    """
    for comma, phrase in node.pairs():
        if comma.label == "," and phrase.label in ("RRC", "FRAG", "NAC") and not phrase.tags and not phrase.null:
            *before, last = phrase.content()
            if last.label == "NP" and not last.null and all(part.label in ("ADVP", "RB", "PP") for part in before):
                phrase.label = "NP"
                last.untag("PRD")


@rule(within={"NP"}, having=NOUNS, followed_by={"NML"})
def mark_numbering(node: Node, work: Work) -> None:
    """Numbers after a noun say which one, and do not head it.

    (NP pages (NML 1 (PP to 3)))  =>  (NP pages (NML-NUMBERING 1 (PP to 3)))
    """
    noun, last = node.children[-2:]
    if noun.label in NOUNS and last.label == "NML" and not last.null:
        if is_numbering({word.label for word in last.walk() if word.word}):
            last.tag(notes.NUMBERING)


@rule(within={"NP"}, having={"NNP", "NP"}, followed_by={"DT", "PRP"})
def split_off_apposition(node: Node, work: Work) -> None:
    """An epithet or a reflexive is a noun phrase of its own.

    (NP Peter the Great)  =>  (NP (NP Peter) (NP the Great))
    (NP (NP the net) itself)  =>  (NP (NP the net) (NP itself))
    """
    for before, word in node.pairs():
        position, rest = node.children.index(word), node.after(word)
        if word.label == "PRP" and before.label == "NP" and not rest:
            node.group(position, position + 1, "NP")
        elif word.spelling in words.DEFINITE_ARTICLE and before.label == "NNP" and rest and rest[-1].label in NOUNS:
            node.group(position, len(node.children), "NP")
            node.group(0, position, "NP")
            return


@rule(
    within={"NP", "NML", "FRAG"},
    having=NOUN_HEADS | {"NP", "PP", "PRN", "CD", "RRB", "SYM", "FW", "XX"},
    followed_by={"NP"},
)
def mark_appositions(node: Node, work: Work) -> None:
    """A name, a number or a pronoun can follow a noun phrase with no comma. What follows it modifies the two together.

    (NP (NP the pilot) (NP (NP Mira) (SBAR who left)))  =>  (NP (NP the pilot) (NP-APP Mira) (SBAR who left))
    """
    for before, phrase in node.pairs():
        if phrase.label != "NP" or phrase.null or not adverbial_tags().isdisjoint(phrase.tags):
            continue
        if not before.is_overt() or before.label in CONJUNCTIONS | DETERMINERS or is_possessive(phrase):
            continue
        is_name = head_of(phrase).label in ("NNP", "NNPS", "CD", "PRP", "DT") or phrase.tags & {"TTL", "FRM"}
        if is_name or is_bare(phrase) or head_of(before).label in ("NNP", "PRP"):
            head = phrase.children[0]
            if head.label == "NP" and phrase.child("SBAR", "VP") and not phrase.is_list() and not phrase.index:
                node.splice(phrase)
                phrase = head
            phrase.tag(notes.APPOSITION)


@rule(within={"FRAG"}, having={"NP"}, followed_by={","})
def read_definition(node: Node, work: Work) -> None:
    """A symbol and its meaning, with a comma between them, are an apposition.

    (FRAG (NP-SBJ g) , (NP-PRD gravity))  =>  (FRAG (NP g) , (NP gravity))
    """
    subject, predicate = node.tagged("SBJ"), node.tagged("PRD")
    if subject and predicate and subject.label == predicate.label == "NP" and len(node.content()) == 2:
        subject.untag("SBJ")
        predicate.untag("PRD")


@rule(within={"NP", "NML"}, having=NOUNS, followed_by={"CD", "NN", "NNP"})
def group_classifier(node: Node, work: Work) -> None:
    """A numeral modifies "type" or "class", and the two modify the noun beside them.

    (NP class II boats)  =>  (NP (NML-NUMBERING class:head II:adjunct) boats)
    """
    for word, numeral in node.pairs():
        is_numeral = numeral.label == "CD" or _ROMAN_NUMERAL.fullmatch(numeral.word)
        if is_numeral and word.spelling in words.CLASSIFIERS and not (work.options.flat_nps or node.is_list()):
            position = node.children.index(word)
            if node.after(numeral) or (position and node.children[position - 1].label in NOUNS):
                word.role, numeral.role = HEAD, ADJUNCT
                node.group(position, position + 2, "NML").tag(notes.NUMBERING)
