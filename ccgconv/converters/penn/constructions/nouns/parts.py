"""Tells what kind of thing a part of a noun phrase is, from its edges."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.valency import head_of
from ccgconv.core.penn_tags import ADJECTIVALS, ADJECTIVES, CONJUNCTIONS, DETERMINERS, NOUN_HEADS, NOUNS, POSTMODIFIERS

NOUN_WORDS = NOUNS | {"CD", "SYM", "FW", "ADD", "XX", "$", "PRP", "EX"}
NOUN_PARTS = NOUN_WORDS | ADJECTIVES | DETERMINERS | {"NML", "QP", "JJP", "AFX", "GW", "LS", "POS", "#"}
_SPECIFIERS = DETERMINERS | {"PRP", "PDT", "EX", "WP"}
_NUMBERS = frozenset({"CD", "QP", "LS", "SYM"})
PREMODIFIERS = NOUN_HEADS | ADJECTIVALS | DETERMINERS | {"CD", "QP", "FW", "AFX", "UCP", "VBD"}
NOUN_PHRASES = frozenset({"NP", "NML", "WHNP"})
LIST_SEPARATORS = CONJUNCTIONS | {","}


def is_possessive(node: Node) -> bool:
    """ "Kim 's", or "Kim 's and Lee 's"."""
    if node.label != "NP" or len(node.children) < 2:
        return False
    first, last = node.children[0], node.content()[-1]
    return last.label == "POS" or (is_possessive(first) and is_possessive(last))


def opening(phrase: Node) -> Node:
    """The word or the phrase with which a noun phrase starts, below any layers of NP."""
    while phrase.label == "NP" and phrase.children and not is_possessive(phrase):
        phrase = phrase.content()[0]
    return phrase


def is_specified(phrase: Node) -> bool:
    """Whether it starts with a determiner, a possessive or a pronoun, and so is a whole noun phrase."""
    first = opening(phrase)
    return first.label in _SPECIFIERS or is_possessive(first) or first.spelling in words.INDEFINITE_PRONOUNS


def is_bare(node: Node) -> bool:
    """A noun phrase with no determiner and no function of its own. It may be no more than a part of a noun."""
    if node.label != "NP" or node.null or node.tags or node.correlate:
        return False
    return not is_specified(node) and opening(node).label not in POSTMODIFIERS | {"RB", "CC"}


def is_number(phrase: Node) -> bool:
    """ "40", "4 to 17" or "1 and 2"."""
    if phrase.word or phrase.label == "QP":
        return phrase.label in _NUMBERS
    return not phrase.null and all(is_number(part) or part.label in CONJUNCTIONS for part in phrase.content())


def is_premodifier(node: Node) -> bool:
    """Whether a noun is due after it."""
    if is_possessive(node):
        return True
    return node.label in PREMODIFIERS and not node.null and node.spelling not in words.PREDETERMINERS


def is_plural(node: Node) -> bool:
    return head_of(node).label in ("NNS", "NNPS")


def as_nominal(phrase: Node) -> None:
    """Relabel a noun phrase as a part of a noun, with its conjuncts or its inner head."""
    for child in phrase.children:
        if is_bare(child):
            as_nominal(child)
    phrase.label = "NML"


def lift_determiner(parent: Node, phrase: Node) -> None:
    """Move the determiner with which a part of the noun starts to its left, if more than that is in the part."""
    holder = phrase
    while holder.children[0].label == "NP" and holder.children[0].children and not is_possessive(holder.children[0]):
        holder = holder.children[0]
    first = holder.children[0]
    if (first.label in DETERMINERS or is_possessive(first)) and any(part.is_overt() for part in holder.children[1:]):
        parent.children.insert(parent.children.index(phrase), holder.children.pop(0))
