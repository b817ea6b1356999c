"""Layers that say nothing, and labels and tags that stand on the wrong layer."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.shapes.noun_parts import is_possessive, is_specified, opening
from ccgconv.converters.penn.shapes.shape import END, START, shape
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN, is_numbering
from ccgconv.core.penn_tags import (
    ADJECTIVALS,
    ADJECTIVES,
    ADVERBS,
    CLAUSES,
    CONJUNCTIONS,
    DETERMINERS,
    NOUN_HEADS,
    NOUNS,
    PREPOSITIONS,
    VERBS,
)

_REPEATABLE = CLAUSES | {"NP", "NML", "VP", "ADJP", "ADVP", "PP", "SBAR", "WHNP"}
_WORDS = NOUNS | ADJECTIVES | VERBS | {"CD", "AFX", "RB"}


@shape(within=_REPEATABLE, left=_REPEATABLE, only_if=lambda labels: len(labels) == 1)
def drop_repeated_layer(node: Node, work: Work) -> None:
    """(NP-SBJ (NP the boat))  =>  (NP-SBJ the boat)"""
    inner = node.children[0]
    if inner.label != node.label or inner.null:
        return
    if (inner.index and node.index) or (inner.correlate and node.correlate):
        return
    node.children = inner.children
    node.index, node.correlate = node.index or inner.index, node.correlate or inner.correlate
    node.tags |= inner.tags - ADVERBIAL_TAGS - {"SBJ", "TPC"}


@shape(within=CLAUSES | {"VP", "NP"}, left={"X"})
def dissolve_unknown_word(node: Node, work: Work) -> None:
    """(VP (X is) (ADJP odd))  =>  (VP is (ADJP odd))"""
    for child in node.children[:]:
        if child.label == "X" and len(child.children) == 1 and child.children[0].label in VERBS | NOUNS:
            node.splice(child)


@shape(within={"PP"}, left={"PP"}, right={"NP", "S", "VP", "SBAR", "ADJP"})
def dissolve_bare_preposition(node: Node, work: Work) -> None:
    """(PP (PP around) (NP a rock))  =>  (PP around (NP a rock))"""
    for phrase, following in node.pairs():
        lacks_object = phrase.label == "PP" and phrase.children and phrase.children[-1].label in PREPOSITIONS
        if lacks_object and notes.STRANDED not in phrase.tags and not following.index and not node.is_list():
            node.splice(phrase)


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


@shape(within={"NP"}, left={"VBG"}, right={"NP"})
def relabel_gerund(node: Node, work: Work) -> None:
    """(NP playing (NP the songs))  =>  (S-NOM (VP playing (NP the songs)))"""
    verb, *rest = node.children
    if verb.label == "VBG" and rest[0].label == "NP" and is_specified(rest[0]) and not is_possessive(opening(rest[0])):
        node.group(0, len(node.children), "VP")
        node.label = "S"
        node.tag("NOM")


@shape(within={"NP"}, left=NOUNS, right={"NML"})
def mark_numbering(node: Node, work: Work) -> None:
    """Numbers after a noun say which one, and do not head it.

    (NP pages (NML 1 (PP to 3)))  =>  (NP pages (NML-NUMBERING 1 (PP to 3)))
    """
    noun, last = node.children[-2:]
    if noun.label in NOUNS and last.label == "NML" and not last.null:
        if is_numbering({word.label for word in last.walk() if word.word}):
            last.tag(notes.NUMBERING)


@shape(within={"ADJP"}, left={START, *NOUNS}, right={"POS", "DT", "PRP$"})
def relabel_nominal_adjective_phrase(node: Node, work: Work) -> None:
    """(ADJP Orwell 's)  =>  (NP Orwell 's), and (ADJP this fine film)  =>  (NP this fine film)"""
    first, last = node.children[0], node.content()[-1]
    is_noun_phrase = first.label in DETERMINERS and last.label in NOUNS and node.child(*ADJECTIVES) is not None
    if last.label == "POS" or is_noun_phrase or first.label == "PRP$":
        node.label = "NP"


@shape(within={"UCP"})
def relabel_unlike_phrase(node: Node, work: Work) -> None:
    """With nothing to conjoin them, unlike phrases are a fragment, or else a compound.

    (UCP (NP Note) : (S it leaks))  =>  (FRAG (NP Note) : (S it leaks))
    """
    if node.child("CC", "CONJP", ",", ";", "HYPH", "SYM") is None:
        node.label = "FRAG" if node.child(":", "SBAR", "PP", "VP", "FRAG", *CLAUSES) else "NML"


@shape(within={"NP"}, left={"FRAG"}, right={":", "NP", "DT", "JJ", *NOUNS})
def lift_speaker(node: Node, work: Work) -> None:
    """(NP (REF Bo) : more tea !)  =>  (FRAG (REF Bo) : (NP more tea !))"""
    if notes.LABEL in node.children[0].tags and not node.tags:
        rest = node.content()[1:]
        if rest:
            node.group(node.children.index(rest[0]), len(node.children), "NP")
            node.label = "FRAG"


@shape(within={"NP"}, left={","}, right={"RRC", "FRAG", "NAC"})
def relabel_apposition(node: Node, work: Work) -> None:
    """(NP (NP sailors) , (RRC (ADVP mostly) (NP boys)))  =>  (NP (NP sailors) , (NP (ADVP mostly) (NP boys)))"""
    for comma, phrase in node.pairs():
        if comma.label == "," and phrase.label in ("RRC", "FRAG", "NAC") and not phrase.tags and not phrase.null:
            *before, last = phrase.content()
            if last.label == "NP" and not last.null and all(part.label in ("ADVP", "RB", "PP") for part in before):
                phrase.label = "NP"
                last.untag("PRD")


@shape(within={"ADJP"}, left={"ADJP"}, right=ADJECTIVALS | NOUNS | {"NP"})
def join_stacked_adjectives(node: Node, work: Work) -> None:
    """An adjective in a phrase of its own still takes what follows it.

    (ADJP (ADJP worth) (NP its price))  =>  (ADJP worth (NP its price))
    (ADJP (ADJP dark) red)  =>  (ADJP (ADVP dark) red)
    """
    first, second = node.children[:2]
    if first.label != "ADJP" or first.null or second.null:
        return
    if second.label == "NP" and not first.is_list():
        node.splice(first)
    elif second.word and second.is_overt() and second.label not in CONJUNCTIONS | ADVERBS:
        first.label = "ADVP"


@shape(within={"NP", "NML", "ADJP", "VP", "QP"}, left=_WORDS, right={":"})
def read_dash_as_hyphen(node: Node, work: Work) -> None:
    """Some taggers have no tag for a hyphen that is split off.

    (NP a multi (: -) purpose tool)  =>  (NP a (NML multi (HYPH -) purpose) tool)
    """
    children = node.children
    for position in range(len(children) - 2, 0, -1):
        before, dash, after = children[position - 1 : position + 2]
        if dash.label == ":" and dash.word == "-" and before.label in _WORDS and after.label in _WORDS | {"NML"}:
            dash.label = HYPHEN
            if node.label == "NP" and any(later.label in NOUN_HEADS for later in children[position + 2 :]):
                compound = node.group(position - 1, position + 2, "NML")
                if after.children:
                    compound.splice(after)


@shape(within=CLAUSES | {"VP"}, left={"NP"}, right={"NP", ",", END})
def lift_adverbial_tag(node: Node, work: Work) -> None:
    """(NP (NP-TMP each time) (SBAR it docks))  =>  (NP-TMP (NP each time) (SBAR it docks))"""
    for phrase in node.children:
        if phrase.label == "NP" and not phrase.tags and len(phrase.children) > 1:
            head = phrase.children[0]
            if head.label == "NP" and "TMP" in head.tags and phrase.children[1].label in ("SBAR", "PP", "VP"):
                head.untag("TMP")
                phrase.tag("TMP")


@shape(within={"PP"}, left={"NP"}, right={"ADJP", "VP", "SBAR", "RRC", "NP", "PP"})
def lower_modifier_of_object(node: Node, work: Work) -> None:
    """(PP to (NP a degree) (ADJP unknown here))  =>  (PP to (NP (NP a degree) (ADJP unknown here)))"""
    if len(node.children) < 3 or node.children[0].label not in PREPOSITIONS or node.is_list():
        return
    preposition, noun, modifier = node.children[:3]
    if noun.label == "NP" and preposition.spelling in words.SMALL_CLAUSE_GOVERNORS and modifier.label == "VP":
        noun.tag("SBJ")
        node.group(1, 3, "S")  # "with the gate locked"
    elif noun.label == "NP" and not (noun.null or modifier.null or modifier.tags or modifier.index):
        is_of_noun = modifier.label != "PP" or modifier.first_word() in words.PARTITIVE
        if modifier.label in ("ADJP", "VP", "SBAR", "RRC", "NP", "PP") and is_of_noun and not modifier.correlate:
            node.wrap(1, 3, noun)
            noun.tags = frozenset()
