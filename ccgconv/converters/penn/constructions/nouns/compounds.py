"""Noun phrases inside noun phrases. Some treebanks write NP where the Penn Treebank has NML, or no bracket at all."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.nouns.parts import (
    LIST_SEPARATORS,
    NOUN_PHRASES,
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
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import head_of, head_word
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import ADJECTIVALS, DETERMINERS, NOUN_HEADS, NOUNS

_LETTERS_OF_A_SYMBOL = 2
_COMMON_NOUNS = ("NN", "NNS")


@rule(
    within=NOUN_PHRASES,
    having=PREMODIFIERS | {"NP", "PRN", "RB", "ADVP", HYPHEN},
    followed_by=NOUN_HEADS | ADJECTIVALS | {"NP", "FW"},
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
            and noun_follows(children, position + 1)
        ):
            node.splice(phrase)
        elif noun_follows(children, position + 1, phrase.is_list()) and opening(phrase).label != "PRP":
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
    if len(before) > 1 and before[-1].label in LIST_SEPARATORS and before[-2].label in ADJECTIVALS:
        before.pop()  # "the old , (grey boat)"
    if len(before) > 1 and before[0].spelling in words.ARTICLES and before[-1].label in ("RB", "ADVP"):
        before.pop()  # "the only (licensed pilot)"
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


@rule(within=NOUN_PHRASES, having={"ADJP"}, followed_by=NOUN_HEADS | ADJECTIVALS | {"NP"})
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


def noun_follows(children: list[Node], position: int, after_list: bool = False) -> bool:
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
