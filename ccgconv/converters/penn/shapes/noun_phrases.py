"""Noun phrases inside noun phrases. Some treebanks write NP where the Penn Treebank has NML, or no bracket at all."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import HEAD, Node
from ccgconv.converters.penn.shapes.noun_parts import (
    PREMODIFIERS,
    as_nominal,
    is_bare,
    is_number,
    is_plural,
    is_possessive,
    is_premodifier,
    is_specified,
    lift_determiner,
    opening,
)
from ccgconv.converters.penn.shapes.shape import shape
from ccgconv.converters.penn.valency import head_of, head_word
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import ADJECTIVALS, CONJUNCTIONS, DETERMINERS, NOUN_HEADS, NOUNS, PARTICIPLES
from ccgconv.core.spelling import possible_tags

_NOUN_PHRASES = frozenset({"NP", "NML", "WHNP"})
_SEPARATORS = CONJUNCTIONS | {","}
_LETTERS_OF_A_SYMBOL = 2
_COMMON_NOUNS = ("NN", "NNS")


@shape(within=_NOUN_PHRASES, left=_SEPARATORS, right={"NP"})
def group_inner_list(node: Node, work: Work) -> None:
    """Conjuncts that share a word on either side get a bracket of their own.

    (NP (NP cotton) and (NP nylon) (NP sails))  =>  (NP (NP (NP cotton) and (NP nylon)) (NP sails))
    (NP the engine (NP noise) and (NP smoke))  =>  (NP the engine (NP (NP noise) and (NP smoke)))
    """
    children = node.children
    start, end = _first_list(children)
    conjuncts = [child for child in children[start:end] if child.label == "NP"]
    if len(conjuncts) < 2 or end - start == len(children):
        return
    has_premodifier = start > 0 and is_premodifier(children[start - 1])
    is_shared = all(map(is_bare, conjuncts[1:]))
    if has_premodifier and not is_shared:
        node.group(0, start + 1, "NP")  # "the old (boat) and (the new raft)"
    elif has_premodifier or (is_shared and _noun_follows(children, end, after_list=True)):
        node.group(start, end, "NP")


def _first_list(children: list[Node]) -> tuple[int, int]:
    """Where the first run of noun phrases with separators between them starts and ends."""
    start = end = 0
    for position, child in enumerate(children):
        if child.label != "NP" or child.null or is_possessive(child):
            continue
        between = [other.label for other in children[end:position]]
        if end and between and _SEPARATORS.issuperset(between):
            end = position + 1
        elif end - start > 1:
            break
        else:
            start, end = position, position + 1
    return start, end


def _noun_follows(children: list[Node], position: int, after_list: bool = False) -> bool:
    """Whether the children from this position on go on with a noun that has begun."""
    for child in children[position:]:
        if child.label in NOUN_HEADS and not child.null:
            return True
        if is_bare(child):
            return _goes_on_with(children[position - 1], child, after_list)
        if child.label not in ADJECTIVALS | {"CD", "FW", "PRN"} and child.word != "-":
            return False
    return False


def _goes_on_with(first: Node, second: Node, is_list: bool) -> bool:
    """Whether two noun phrases side by side are one compound, "low budget film", and not "the word chair"."""
    if is_number(second) or opening(second).label in ("CD", "QP", "$"):
        return False
    if is_number(first):
        return True
    if first.content()[-1].label == "CD" and first.child(","):
        return False  # a date, and then a time
    if head_of(second).label not in _COMMON_NOUNS or (is_plural(first) and not is_list):
        return False
    if opening(second).label == "NNP" and head_of(first).label in ("NN", "JJ") and not is_list:
        return False  # "rival Quill magazine"
    if any(part.label in ("PP", "SBAR", "VP") for part in first.children):
        return False
    if is_list or is_plural(second) or not is_specified(first):
        return True
    is_symbol = not (word := head_of(second).word).isalpha() or len(word) <= _LETTERS_OF_A_SYMBOL  # "each edge e"
    return not is_symbol and not word_is(head_word(first), "naming nouns")


@shape(
    within=_NOUN_PHRASES,
    left=PREMODIFIERS | {"NP", "PRN", HYPHEN},
    right=NOUN_HEADS | ADJECTIVALS | {"NP", "FW"},
    only_if=lambda labels: "NP" in labels,
)
def join_compounds(node: Node, work: Work) -> None:
    """An inner phrase before the head is a nominal modifier, and one that holds the head needs no bracket.

    (NP (NP sea ice) thickness)  =>  (NP (NML sea ice) thickness)
    (NP the (NP wooden jetty))  =>  (NP the wooden jetty)
    """
    children, position = node.children, 0
    while position < len(children):
        phrase = children[position]
        if phrase.label != "NP" or phrase.null or phrase.tags or is_possessive(phrase):
            position += 1
        elif (
            len(phrase.children) == 1
            and phrase.children[0].label in DETERMINERS
            and _noun_follows(children, position + 1)
        ):
            node.splice(phrase)
        elif _noun_follows(children, position + 1, phrase.is_list()) and opening(phrase).label != "PRP":
            if position == 0:
                lift_determiner(node, phrase)
            if is_bare(phrase):
                as_nominal(phrase)
            position = children.index(phrase) + 1
        elif not _is_due(phrase, children[:position]):
            position += 1
        elif _is_coordination(phrase):
            as_nominal(phrase)
        else:
            node.splice(phrase)


def _is_due(phrase: Node, earlier: list[Node]) -> bool:
    """Whether the phrase is the noun that these words still lack, and no apposition as in "the letters A and B"."""
    before = [child for child in earlier if child.label != "PRN" and child.word != "-"]
    if len(before) > 1 and before[-1].label in _SEPARATORS and before[-2].label in ADJECTIVALS:
        before.pop()  # "the old , (grey boat)"
    if not before or not is_premodifier(before[-1]) or phrase.correlate:
        return False
    if not is_bare(phrase):  # "a (really good film)", "the (St Mark 's square)"
        lacks_noun = before[0].label in ("DT", "PRP$") and all(part.label not in NOUN_HEADS for part in before)
        is_whole = opening(phrase).label in DETERMINERS | {"PRP"}
        return lacks_noun and not is_whole and before[0].spelling in words.ARTICLES | words.POSSESSIVE_PRONOUNS
    is_amount = opening(phrase).label in ("CD", "QP", "$") and not is_number(phrase)  # "Spain 9 %"
    return before[-1].label not in (NOUNS if is_amount else ("NNS", "NNPS"))


def _is_coordination(phrase: Node) -> bool:
    conjuncts = [child for child in phrase.children if child.label == "NP"]
    return len(conjuncts) > 1 and phrase.is_list()


@shape(within={"NP"}, left=_SEPARATORS | NOUN_HEADS, right={"NP", ",", "CC"})
def bracket_loose_conjunct(node: Node, work: Work) -> None:
    """(NP tea and (NP a bun))  =>  (NP (NP tea) and (NP a bun))"""
    segments: list[list[Node]] = [[]]
    for child in node.children:
        if child.label in _SEPARATORS:
            segments.append([])
        elif child.is_overt():
            segments[-1].append(child)
    segments = [segment for segment in segments if segment]
    is_bracketed = [segment[0].label == "NP" and not is_possessive(segment[0]) for segment in segments]
    if not any(is_bracketed) or all(is_bracketed) or any(child.role == HEAD for child in node.children):
        return
    loose = [segment for segment, has_bracket in zip(segments, is_bracketed, strict=True) if not has_bracket]
    is_appended = any(segment[0].tags for segment in segments[1:])  # "the town , (NP-LOC Ohio)"
    if not is_appended and all(_is_noun_group(segment) for segment in loose):
        for segment in loose:
            node.group(node.children.index(segment[0]), node.children.index(segment[-1]) + 1, "NP")


def _is_noun_group(parts: list[Node]) -> bool:
    nouns = [part for part in parts if part.label != "PRN"]
    return bool(nouns) and nouns[-1].label in NOUN_HEADS | {"CD"} and all(map(is_premodifier, nouns))


@shape(within=_NOUN_PHRASES, left={"ADJP"}, right=NOUN_HEADS | ADJECTIVALS)
def release_adjectives(node: Node, work: Work) -> None:
    """Each of a row of adjectives modifies the noun, and the article belongs to the noun too.

    (NP a (ADJP (ADJP cheap) (ADJP wooden)) raft)  =>  (NP a (ADJP cheap) (ADJP wooden) raft)
    (NP (ADJP the most) votes)  =>  (NP the (ADJP most) votes)
    """
    for phrase in node.children[:-1]:
        if phrase.label != "ADJP" or len(phrase.children) < 2:
            continue
        if all(part.label == "ADJP" for part in phrase.children):
            node.splice(phrase)
        elif phrase is node.children[0] and phrase.children[0].spelling in words.DEFINITE_ARTICLE:
            lift_determiner(node, phrase)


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


@shape(within={"NP"}, left={"NNP", "NP"}, right={"DT", "PRP"})
def split_off_apposition(node: Node, work: Work) -> None:
    """(NP Peter the Great)  =>  (NP (NP Peter) (NP the Great)), and likewise for "the net itself"."""
    for before, word in node.pairs():
        position, rest = node.children.index(word), node.after(word)
        if word.label == "PRP" and before.label == "NP" and not rest:
            node.group(position, position + 1, "NP")
        elif word.spelling in words.DEFINITE_ARTICLE and before.label == "NNP" and rest and rest[-1].label in NOUNS:
            node.group(position, len(node.children), "NP")
            node.group(0, position, "NP")
            return


@shape(
    within={"NP", "NML", "FRAG"}, left=NOUN_HEADS | {"NP", "PP", "PRN", "CD", "RRB", "SYM", "FW", "XX"}, right={"NP"}
)
def mark_appositions(node: Node, work: Work) -> None:
    """A name, a number or a pronoun can follow a noun phrase with no comma. What follows it modifies the two together.

    (NP (NP the pilot) (NP (NP Mira) (SBAR who left)))  =>  (NP (NP the pilot) (NP-APP Mira) (SBAR who left))
    """
    for before, phrase in node.pairs():
        if phrase.label != "NP" or phrase.null or not ADVERBIAL_TAGS.isdisjoint(phrase.tags):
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
