"""Finds the parts of a base noun phrase: one whose head is a word, not another noun phrase."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import HEAD, PUNCTUATION, Node
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CONJUNCTIONS, DETERMINERS, NOUN_HEADS, POSTMODIFIERS, WH_PHRASES

# What can follow the head and still be part of the noun: "Figure 3".
_NOUN_TAILS = frozenset({"CD", "SYM", "FW", "LS", "PRP", "QP", "N", "ADD", "XX", "$", "AFX", "GW"})
_PREDETERMINERS = (
    ADVERBS | ADJECTIVES | CONJUNCTIONS | {"PDT", "QP", "ADVP", "ADJP", "CD", "LST", "INTJ", "EDITED", "UH", "IN"}
)


_SEPARATORS = CONJUNCTIONS | {",", ";", ":"}
NO_DETERMINER = -1


def is_base(node: Node) -> bool:
    """Whether a word heads the phrase, as in "the old boat", and no inner noun phrase, as in "(the boat) in town"."""
    has_inner_phrase = has_loose_word = follows_separator = False
    for child in node.children:
        if child.role == HEAD:
            return False  # an earlier rule has chosen
        is_appended = has_inner_phrase and follows_separator  # "(the boat) , a ferry"
        if child.label in NOUN_HEADS and not is_appended:
            return True
        if _is_inner_phrase(child):
            is_modifier_of_word = has_loose_word and bool(child.tags)  # "those (NP-TMP today)"
            has_inner_phrase = has_inner_phrase or not is_modifier_of_word
        elif _is_loose_word(child):
            has_loose_word = True  # "the poor", "three"
        follows_separator = child.label in _SEPARATORS
    return has_loose_word and not has_inner_phrase


def _is_inner_phrase(child: Node) -> bool:
    """A possessive is none: it is a determiner."""
    return child.label == "NP" and notes.POSSESSIVE not in child.tags and not child.null


def _is_loose_word(child: Node) -> bool:
    return child.label not in POSTMODIFIERS and child.label not in CONJUNCTIONS and child.is_overt()


def end_of_noun(children: list[Node], head: int) -> int:
    """Numbers and complement clauses after the head belong to the noun. Other phrases modify the noun phrase."""
    end = head + 1
    for position in range(end, len(children)):
        child = children[position]
        if child.label in _NOUN_TAILS or notes.NUMBERING in child.tags:
            end = position + 1  # "Figure 3", "pages 1 to 3"
        elif position == end and _is_noun_complement(child):
            end = position + 1  # "the plan to row", "the fact that it sank"
        elif child.role != PUNCTUATION:
            break
    return end


def _is_noun_complement(clause: Node) -> bool:
    if clause.null or clause.label not in ("S", "SBAR"):
        return False
    if clause.label == "S":
        return True
    opener = clause.children[0]
    if clause.tags or opener.label in WH_PHRASES:
        return False  # an adverbial clause, or a relative clause
    return not opener.word or opener.spelling in words.NOUN_COMPLEMENTISERS


def determiner_position(children: list[Node], head: int) -> int:
    """The last determiner before the head that only predeterminers precede, or `NO_DETERMINER`."""
    found = NO_DETERMINER
    for position, child in enumerate(children[:head]):
        if not _can_determine(child, position, head):
            if found == NO_DETERMINER and _is_predeterminer(child):
                continue  # "nearly half the boats"
            break
        if children[position + 1].label in ("HYPH", "CC"):
            continue  # the letter in "A - type"
        found = position
        if child.label == "PRP$" or child.spelling in words.ARTICLES:
            break  # a possessive after it is a modifier: "a children 's book"
    return found


def _can_determine(child: Node, position: int, head: int) -> bool:
    if child.label == "PRP":
        return position == 0  # "you people"
    if child.label == "PDT":
        return position + 1 == head  # "all boats"
    return child.label in DETERMINERS or notes.POSSESSIVE in child.tags or notes.ENDS_IN_DETERMINER in child.tags


def _is_predeterminer(child: Node) -> bool:
    return child.label in _PREDETERMINERS or bool(child.role) or child.spelling in words.MULTIPLIERS
