"""Prepositional phrases: their objects, prepositions of several words, and paths."""

from __future__ import annotations

from ccgconv.converters import conventions, words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.nouns.parts import NOUN_PARTS
from ccgconv.converters.penn.node import COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.rules import END, at_least, rule
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import NOUN_HEADS, PARTICIPLES, PREPOSITIONS


@rule(within={"PP"}, having={"PP"}, followed_by={"NP", "S", "VP", "SBAR", "ADJP"})
def dissolve_bare_preposition(node: Node, work: Work) -> None:
    """A preposition in a phrase of its own still takes the object after it.

    (PP (PP around) (NP a rock))  =>  (PP around (NP a rock))
    """
    for phrase, following in node.pairs():
        lacks_object = (
            phrase.label == "PP" and phrase.children and phrase.children[-1].label in PREPOSITIONS | PARTICIPLES
        )
        if lacks_object and notes.STRANDED not in phrase.tags and not following.index and not node.is_list():
            node.splice(phrase)


@rule(within={"PP"}, having={"NP"}, followed_by={"ADJP", "VP", "SBAR", "RRC", "NP", "PP"})
def lower_modifier_of_object(node: Node, work: Work) -> None:
    """What follows a preposition's object belongs to that object.

    (PP to (NP a degree) (ADJP unknown here))  =>  (PP to (NP (NP a degree) (ADJP unknown here)))
    (PP with (NP the gate) (VP locked))  =>  (PP with (S (NP-SBJ the gate) (VP locked)))
    """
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


@rule(within={"ADVP", "ADJP"}, having={"FW", "IN"}, followed_by={"FW"})
def read_latin_preposition(node: Node, work: Work) -> None:
    """ "in vitro" is a prepositional phrase.

    (ADVP (FW in) (FW vitro))  =>  (PP-MNR in (NP (FW vitro)))
    """
    if len(node.children) == 2 and node.children[0].spelling in words.LATIN_PREPOSITIONS and "PRD" not in node.tags:
        node.children[0].label = "IN"
        node.group(1, 2, "NP")
        node.label = "PP"
        if not node.tags:
            node.tag("MNR")


@rule(within={"PP"}, having={"IN"}, followed_by={"NP"})
def read_adjective_in_set_phrase(node: Node, work: Work) -> None:
    """The adjective of "in particular" is no noun.

    (PP in (NP (JJ particular)))  =>  (PP in (ADJP (JJ particular)))
    """
    complement = node.children[-1]
    if complement.has_only("JJ") and word_is(complement.first_word(), "set phrases"):
        complement.label = "ADJP"


@rule(within={"ADVP"}, having={"IN"}, followed_by={"DT", "NN", "NP", "S", "ADJP", END})
def read_set_phrase(node: Node, work: Work) -> None:
    """A preposition takes its complement in an adverb phrase too.

    (ADVP of course)  =>  (ADVP (PP of (NP course)))
    (ADVP (ADVP faster) than (NP sound))  =>  (ADVP (ADVP faster) (PP than (NP sound)))
    """
    preposition = node.child("IN")
    if preposition is None:
        return
    if not node.after(preposition):
        if preposition.spelling in words.PARTITIVE:
            preposition.label = "RB"  # "kind of messy"
        return
    position, rest = node.children.index(preposition), node.after(preposition)
    if all(part.label in NOUN_PARTS for part in rest):
        node.group(position + 1, len(node.children), "NP")
    elif position == 0 or not rest[0].children or preposition.spelling not in words.STANDARDS:
        return
    node.group(position, len(node.children), "SBAR" if rest[0].label == "S" else "PP")


@rule(within={"NP", "NML", "ADJP"}, having=NOUN_HEADS | {"CD", "NP", HYPHEN}, followed_by=PREPOSITIONS)
def split_at_preposition(node: Node, work: Work) -> None:
    """A preposition among the words of a noun phrase starts a phrase of its own.

    (NP a place in time)  =>  (NP (NP a place) (PP in (NP time)))
    """
    children = node.children
    for position in range(1, len(children) - 1):
        before = [child for child in children[:position] if child.is_overt()]
        rest = [child for child in children[position + 1 :] if child.is_overt()]
        if children[position].label not in PREPOSITIONS or not before or not rest:
            continue
        if before[-1].label not in NOUN_HEADS | {"CD", "NP"} or any(child.null for child in children):
            continue
        if node.label == "NP" and children[position - 1].label == HYPHEN and len(rest) > 1:
            return  # "a hand - to - mouth life": only a part of the phrase is a compound
        is_in_a_name = before[-1].label == rest[0].label == "NNP" or rest[0].label == "FW"
        if is_in_a_name and children[position].spelling not in words.NEVER_ADVERBS:
            continue
        if rest[0].label not in NOUN_PARTS | PARTICIPLES | {"NP", "ADJP", "UCP"} or rest[-1].label == "POS":
            return
        end = children.index(rest[-1]) + 1
        phrase = node.group(position, end, "PP")
        phrase.group(phrase.children.index(rest[0]), len(phrase.children), "NP")
        node.group(0, children.index(before[-1]) + 1, "NP" if node.label == "NP" else "NML")
        return


@rule(within={"PP", "SBAR"}, having={"NN", "NNS"}, followed_by=PREPOSITIONS)
def nest_complex_preposition(node: Node, work: Work) -> None:
    """The noun inside a preposition of several words is the object of the first.

    (PP in front of (NP the shed))  =>  (PP in (NP (NP front) (PP of (NP the shed))))
    """
    children = node.children
    first = next((position for position, child in enumerate(children) if child.label in PREPOSITIONS), 0)
    second = next((at for at in range(first + 2, len(children) - 1) if children[at].label in PREPOSITIONS), None)
    if second is None or not all(child.label in NOUN_PARTS for child in children[first + 1 : second]):
        return
    if f"{children[first].spelling} {children[first + 1].spelling}" in words.PURPOSE_SUBORDINATORS:
        return
    if node.label == "SBAR" and children[second].spelling in words.SUBORDINATORS | words.COMPLEMENTISERS:
        node.group(first, second, "PP")  # "in part because"
    else:
        node.group(second, len(children), "PP")
        node.group(first + 1, second, "NP")
        node.group(first + 1, first + 3, "NP")
        node.label = "PP"


@rule(within={"VP"}, having={"PP"})
def separate_path(node: Node, work: Work) -> None:
    """In "from Rome to Paris" the first phrase modifies the second, but three or more each modify the verb.

    (VP went (PP (PP from Rome) (PP by Turin) (PP to Paris)))  =>  (VP went (PP from Rome) (PP by Turin) (PP to Paris))
    """
    for path in node.children[:]:
        if path.label == "PP" and len(path.children) > 2 and all(step.label == "PP" for step in path.children):
            for step in path.children:
                step.tags |= path.tags
            node.splice(path)


@rule(within={"PP"}, followed_by=PREPOSITIONS, only_if=at_least(3))
def nest_compound_preposition(node: Node, work: Work) -> None:
    """The first word of a compound preposition takes the phrase of the second.

    (PP because of (NP rain))  =>  (PP because:head (PP:complement of (NP rain)))
    """
    children = node.children
    for position in range(len(children) - 2):
        first, second = children[position : position + 2]
        if second.label in PREPOSITIONS and second.word and not first.role and not second.role:
            if first.word and conventions.takes_prepositional_phrase(first.spelling, first.label in PARTICIPLES):
                first.role = HEAD
                node.group(position + 1, len(children), "PP", COMPLEMENT)
                return


@rule(within={"ADVP"}, having={"ADVP"}, followed_by={"NP"} | PREPOSITIONS)
def dissolve_bare_adverb(node: Node, work: Work) -> None:
    """An adverb in a phrase of its own still takes the object after it.

    (ADVP (ADVP out) (NP the gate))  =>  (ADVP out (NP the gate))
    (ADVP (ADVP out) to (NP the gate))  =>  (ADVP out (PP to (NP the gate)))
    """
    adverb, *rest = node.content()
    if adverb.label != "ADVP" or adverb.null or adverb.is_list() or not rest or rest[-1].label != "NP":
        return
    if len(rest) == 2 and rest[0].label in PREPOSITIONS and rest[0].spelling not in words.STANDARDS:
        position = node.children.index(rest[0])
        node.group(position, position + 2, "PP")
        node.splice(adverb)
    elif node.after(adverb)[:1] == rest and not rest[0].tags:
        node.splice(adverb)


@rule(within={"PP"}, having=PREPOSITIONS, followed_by={"ADVP"})
def read_trace_of_adverb_as_object(node: Node, work: Work) -> None:
    """ "Where" stands for a noun phrase in "where is it from".

    (PP from (ADVP *T*-1))  =>  (PP from (NP-THING *T*-1))
    """
    gap = node.children[-1]
    if gap.null == "*T*" and gap.label == "ADVP" and len(work.traces.get(gap.index, ())) <= 1:
        gap.label, gap.tags = "NP", frozenset({notes.ASKS_FOR_A_THING})
