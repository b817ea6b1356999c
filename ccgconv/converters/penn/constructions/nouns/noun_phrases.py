"""Gives noun phrases a determiner, a noun level, and a place for possessives and postmodifiers."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.explained import cite_code, explained
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.coordination.conjuncts import SEPARATORS
from ccgconv.converters.penn.constructions.coordination.lists import coordination, group_conjuncts
from ccgconv.converters.penn.constructions.nouns.base_nouns import (
    NO_DETERMINER,
    determiner_position,
    end_of_noun,
    is_base,
)
from ccgconv.converters.penn.constructions.nouns.noun_level import noun_level
from ccgconv.converters.penn.constructions.parentheticals import promote_dashes
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, DETERMINER, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import noun_head
from ccgconv.core.penn_tags import ADJECTIVALS, ADVERBS, NOUN_HEADS, NOUNS
from ccgconv.core.tables.lookup import watchers

_PRONOUNS = frozenset({"PRP", "DT", "EX", "WP", "WDT", "PRP$", "PDT"})
_PREMODIFIERS = NOUN_HEADS | ADJECTIVALS
_PLAIN_POSTMODIFIERS = frozenset({"PP", "SBAR", "VP", "PRN"})
_SPECIAL_WORDS = words.INDEFINITE_PRONOUNS | words.OUTER_MODIFIERS


@rule(within={"NP", "NML", "NAC"})
def structure_noun_phrase(node: Node, work: Work) -> None:
    """The last noun is the head. It makes an N with the words before it, which the determiner takes.

    (NP tea)  =>  (NP (N:head tea:head))
    (NP the old houses)  =>  (NP the:determiner (N:head old:adjunct houses:head))
    (NP all the houses (PP in town))  =>  (NP (NP:head all:adjunct the:determiner (N:head houses:head)) (PP in town))
    (NP the dog 's)  =>  (NP-POSS (NP:complement the:determiner (N:head dog:head)) 's:head)
    (NP the cat and the dog)
    =>  (NP (NP:head the:determiner (N:head cat:head)) and:conjunction (NP:conjunct the:determiner (N:head dog:head)))
    """
    children = node.children
    if len(children) == 1 and children[0].word:
        _structure_one_word(node, children[0])
        return
    labels = [child.label for child in children]
    if _structure_plain_noun_phrase(node, labels):
        return
    if "POS" in labels[1:] and _group_possessor(node, len(labels) - labels[::-1].index("POS"), work):
        return
    if labels[-1] == "QP" and len(labels) > 1 and children[-1].first_word() in words.AMOUNT_CONJUNCTIONS:
        node.children[-1:] = [part.playing("") for part in children[-1].walk() if part.word]  # "a year or so"
    if _coordinate_possessors(node):
        return
    if is_base(node) and not _split_into_phrases(node, work):
        _structure_base_noun_phrase(node, work)
    else:
        promote_dashes(node, work)
        group_conjuncts(node, work)
        if notes.EXPLETIVE in children[0].tags:
            node.tag(notes.EXPLETIVE)


@explained
def _structure_one_word(node: Node, word: Node) -> None:
    """A pronoun is a noun phrase as it stands. Any other word is a noun first."""
    word.role = HEAD
    if word.label == "NN" and word.spelling in words.INDEFINITE_PRONOUNS:
        word.label = "DT"
    if word.label == "EX":
        node.tag(notes.EXISTENTIAL)
    elif word.label not in _PRONOUNS:
        node.children = [Node("N", [word], HEAD)]


@explained
def _structure_plain_noun_phrase(node: Node, labels: list[str]) -> bool:
    """Most noun phrases are "the old houses", or a noun phrase with phrases after it. Returns whether this is one."""
    children = node.children
    if labels[0] == "NP":
        return _PLAIN_POSTMODIFIERS.issuperset(labels[1:]) and not children[0].tags
    start = 1 if labels[0] in ("DT", "PRP$") else 0
    if labels[-1] not in NOUNS or not _PREMODIFIERS.issuperset(labels[start:]):
        return False
    if children[0].role or children[0].spelling in _SPECIAL_WORDS:
        return False
    noun = node.group(start, len(children), "N", HEAD)
    for modifier in noun.children:
        modifier.role = ADJUNCT
    noun.children[-1].role = HEAD
    if watchers:
        cite_code(noun_head, f'the last noun, "{noun.children[-1].word}", is the head')
    if start:
        children[0].role = DETERMINER
    return True


@explained
def _group_possessor(node: Node, end: int, work: Work) -> bool:
    """The "'s" takes its possessor, and the two become a determiner. Returns whether that is all."""
    is_whole = all(child.role == PUNCTUATION for child in node.children[end:])
    possessive = node if is_whole else node.group(0, end, "NP")
    possessive.tag(notes.POSSESSIVE).children[end - 1].role = HEAD
    if any(child.is_overt() for child in possessive.children[: end - 1]):
        structure_noun_phrase(possessive.group(0, end - 1, "NP", COMPLEMENT), work)
    return is_whole


@explained
def _coordinate_possessors(node: Node) -> bool:
    """In "Kim's and Lee's boats", the possessives together are the determiner. Returns whether that is all."""
    children, end = node.children, 1
    while _is_possessor(children[end - 1]) and end + 1 < len(children) and children[end].label in SEPARATORS:
        if not _is_possessor(children[end + 1]):
            break
        end += 2
    if end == 1:
        return False
    children[:end] = [coordination(children[:end], "NP").tag(notes.POSSESSIVE)]
    if len(children) == 1:
        node.tag(notes.POSSESSIVE)
    return len(children) == 1


def _is_possessor(node: Node) -> bool:
    return notes.POSSESSIVE in node.tags or node.label == "PRP$"


@explained
def _split_into_phrases(node: Node, work: Work) -> bool:
    """Pronouns, nouns with a determiner each, and lists with semicolons are noun phrases. Returns whether any are."""
    children, size = node.children, len(node.children)
    end = size
    for position in range(size - 2, 0, -1):
        before, separator, after = children[position - 1 : position + 2]
        if separator.label not in SEPARATORS or (separator.label == ";" and node.label != "NP"):
            continue
        has_determiner = (after.label in ("DT", "PRP$") or notes.POSSESSIVE in after.tags) and position + 2 < end
        starts_phrase = (has_determiner or after.spelling in words.NEGATION) and before.label in NOUN_HEADS
        if separator.label == ";" or "PRP" in (before.label, after.label) or starts_phrase:
            if any(child.is_overt() for child in children[position + 1 : end]):
                structure_noun_phrase(node.group(position + 1, end, "NP"), work)
                end = position - 1 if before.label == "," else position
    if end < size and any(child.is_overt() for child in children[:end]):
        structure_noun_phrase(node.group(0, end, "NP"), work)
    return end < size


@explained
def _structure_base_noun_phrase(node: Node, work: Work) -> None:
    """Predeterminers modify the noun phrase from the left, and the phrases after the noun from the right."""
    children = node.children
    head = node.noun_head()
    if watchers:
        cite_code(noun_head, f'chooses "{" ".join(children[head].words())}" as the head')
    has_only_adverbs_before = all(child.label in ADVERBS for child in children[:head])  # "almost everyone"
    if children[head].label == "PRP" or (
        has_only_adverbs_before and children[head].spelling in words.INDEFINITE_PRONOUNS
    ):
        children[head].role = HEAD
        return
    end, determiner = end_of_noun(children, head), determiner_position(children, head)
    start = determiner + 1
    while determiner == NO_DETERMINER and start < head and _stands_outside_noun(children[start]):
        start += 1
    if end - start == 1 and determiner == NO_DETERMINER and children[start].label in _PRONOUNS:
        children[start].role = HEAD
    else:
        children[start:end] = [noun_level(children[start:end], head - start, work)]
    for predeterminer in children[:start]:
        predeterminer.role = predeterminer.role or ADJUNCT
    if determiner != NO_DETERMINER:
        children[determiner].role = DETERMINER
    if determiner == 1 and children[0].label == "QP":
        children[1].role = HEAD  # "twice the size": the quantifier composes with the determiner
        node.group(0, 2, "QP", DETERMINER)
        start -= 1
    if len(children) > start + 1 and start > 0:
        node.group(0, start + 1, "NP", HEAD)
    if len(children) > 2:
        promote_dashes(node, work)


def _stands_outside_noun(child: Node) -> bool:
    return child.role == PUNCTUATION or child.label in ("LST", "CC") or child.spelling in words.OUTER_MODIFIERS
