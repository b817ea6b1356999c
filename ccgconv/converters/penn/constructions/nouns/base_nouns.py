"""Finds the parts of a base noun phrase: one whose head is a word, not another noun phrase."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import HEAD, PUNCTUATION, Node
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CONJUNCTIONS, DETERMINERS, NOUN_HEADS, POSTMODIFIERS, WH_PHRASES

# What can follow the head and still be part of the noun: "Figure 3".
NOUN_TAILS = frozenset({"CD", "SYM", "FW", "LS", "PRP", "QP", "N", "ADD", "XX", "$", "AFX", "GW"})
_PREDETERMINERS = (
    ADVERBS | ADJECTIVES | CONJUNCTIONS | {"PDT", "QP", "ADVP", "ADJP", "CD", "LST", "INTJ", "EDITED", "UH", "IN"}
)


def is_base(node: Node) -> bool:
    has_phrase = has_word = is_set_off = False
    for child in node.children:
        label = child.label
        if child.role == HEAD:
            return False
        if label in NOUN_HEADS and not (has_phrase and is_set_off):
            return True
        if label == "NP" and notes.POSSESSIVE not in child.tags and not child.null:
            has_phrase = has_phrase or not (has_word and child.tags)
        elif label not in POSTMODIFIERS and label not in CONJUNCTIONS and child.is_overt():
            has_word = True
        is_set_off = label in (",", ";", ":") or label in CONJUNCTIONS
    return has_word and not has_phrase


def end_of_noun(children: list[Node], head: int) -> int:
    """Numbers and complement clauses after the head belong to the noun. Other phrases modify the noun phrase."""
    end = head + 1
    for position in range(end, len(children)):
        child = children[position]
        if (
            child.label in NOUN_TAILS
            or notes.NUMBERING in child.tags
            or (position == end and _is_noun_complement(child))
        ):
            end = position + 1
        elif child.role != PUNCTUATION:
            break
    return end


def _is_noun_complement(clause: Node) -> bool:
    if clause.null or clause.label != "SBAR":
        return clause.label == "S" and not clause.null
    first = clause.children[0]
    if clause.tags or first.label in WH_PHRASES:
        return False
    return not first.word or first.spelling in words.NOUN_COMPLEMENTISERS


def determiner_position(children: list[Node], head: int) -> int:
    """The last determiner before the head that only predeterminers precede, or -1."""
    found = -1
    for position in range(head):
        child = children[position]
        if _is_determiner(child, position) or (child.label == "PDT" and position + 1 == head):
            if children[position + 1].label not in ("HYPH", "CC"):  # the letter in "A - type"
                found = position
                if child.label == "PRP$" or child.spelling in words.ARTICLES:
                    break  # a possessive after it is a modifier: "a children 's book"
        elif found >= 0 or not (child.label in _PREDETERMINERS or child.role or child.spelling in words.MULTIPLIERS):
            break
    return found


def _is_determiner(child: Node, position: int) -> bool:
    is_pronoun_before_noun = child.label == "PRP" and position == 0  # "you people"
    return (
        child.label in DETERMINERS
        or is_pronoun_before_noun
        or notes.POSSESSIVE in child.tags
        or notes.ENDS_IN_DETERMINER in child.tags
    )
