"""Runs of words that lack the brackets of their phrases."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.shapes.shape import END, shape
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import (
    ADJECTIVES,
    ADVERBS,
    CLAUSES,
    DETERMINERS,
    NOUN_HEADS,
    NOUNS,
    PARTICIPLES,
    PREPOSITIONS,
    VERBS,
)

_NOUN_WORDS = NOUNS | {"CD", "SYM", "FW", "ADD", "XX", "$", "PRP", "EX"}
_NOUN_PARTS = _NOUN_WORDS | ADJECTIVES | DETERMINERS | {"NML", "QP", "JJP", "AFX", "GW", "LS", "POS", "#"}
_GOVERNORS = (VERBS - {"TO"}) | ADJECTIVES | {"VP"}
_LINKS = ("CC", HYPHEN, ",", ";")
_FRAGMENTS = frozenset({"FRAG", "X", "EDITED", "PRN"})
# More loose words than this are a clause that nobody has bracketed, and any analysis of it is a guess.
_MOST_LOOSE_WORDS = 12


@shape(within={"ADVP"}, left={"IN"}, right={"DT", "NN", "NP", "S", "ADJP", END})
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
    if all(part.label in _NOUN_PARTS for part in rest):
        node.group(position + 1, len(node.children), "NP")
    elif position == 0 or not rest[0].children or preposition.spelling not in words.STANDARDS:
        return
    node.group(position, len(node.children), "SBAR" if rest[0].label == "S" else "PP")


@shape(within={"NP", "NML", "ADJP"}, left=NOUN_HEADS | {"CD", "NP", HYPHEN}, right=PREPOSITIONS)
def split_at_preposition(node: Node, work: Work) -> None:
    """(NP a place in time)  =>  (NP (NP a place) (PP in (NP time)))"""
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
        if rest[0].label not in _NOUN_PARTS | PARTICIPLES | {"NP", "ADJP", "UCP"} or rest[-1].label == "POS":
            return
        end = children.index(rest[-1]) + 1
        phrase = node.group(position, end, "PP")
        phrase.group(phrase.children.index(rest[0]), len(phrase.children), "NP")
        node.group(0, children.index(before[-1]) + 1, "NP" if node.label == "NP" else "NML")
        return


@shape(within={"S", "VP", "SBAR"}, left={"SYM"})
def read_formula(node: Node, work: Work) -> None:
    """The sign of a relation is the verb of its formula.

    (S n > 2)  =>  (S (NP-SBJ n) (VP > (NP 2)))
    """
    sign = next((child for child in node.children if child.word in words.RELATION_SIGNS), None)
    if sign is None or node.label != "S" or node.child("VP", *VERBS, *CLAUSES):
        return
    position, content = node.children.index(sign), node.content()
    if sign in (content[0], content[-1]):
        return
    end = len(node.children) - 1 if node.children[-1].label == "." else len(node.children)
    sign.label = "VBZ"
    phrase = node.group(position, end, "VP")
    phrase.group(1, len(phrase.children), "NP")
    node.group(0, position, "NP").tag("SBJ")


@shape(within={"S"}, left={"NP"}, right={"NP", "ADJP"}, only_if=lambda labels: len(labels) == 2)
def lift_relation_sign(node: Node, work: Work) -> None:
    """(S (NP n) (NP-PRD > 2))  =>  (S (NP-SBJ n) (VP > (NP 2)))"""
    subject, value = node.children
    if value.children and value.children[0].label == "QP":
        if value.children[0].children[0].word in words.RELATION_SIGNS:
            value.splice(value.children[0])
    if len(value.children) > 1 and value.children[0].word in words.RELATION_SIGNS:
        subject.tag("SBJ")
        value.children[0].label = "VBZ"
        value.group(1, len(value.children), "NP")
        value.label = "VP"
        value.untag("PRD")


@shape(within={"PP", "SBAR"}, left={"NN", "NNS"}, right=PREPOSITIONS)
def nest_complex_preposition(node: Node, work: Work) -> None:
    """(PP in front of (NP the shed))  =>  (PP in (NP (NP front) (PP of (NP the shed))))"""
    children = node.children
    first = next((position for position, child in enumerate(children) if child.label in PREPOSITIONS), 0)
    second = next((at for at in range(first + 2, len(children) - 1) if children[at].label in PREPOSITIONS), None)
    if second is None or not all(child.label in _NOUN_PARTS for child in children[first + 1 : second]):
        return
    if (children[first].spelling, children[first + 1].spelling) in words.PURPOSE_SUBORDINATORS:
        return
    if node.label == "SBAR" and children[second].spelling in words.SUBORDINATORS | words.COMPLEMENTISERS:
        node.group(first, second, "PP")  # "in part because"
    else:
        node.group(second, len(children), "PP")
        node.group(first + 1, second, "NP")
        node.group(first + 1, first + 3, "NP")
        node.label = "PP"


@shape(within=CLAUSES | _FRAGMENTS | {"VP", "PP", "SBAR", "RRC"}, left=_NOUN_WORDS | {"NML"})
def group_loose_words(node: Node, work: Work) -> None:
    """(FRAG surveyed by Quill 1990)  =>  (FRAG (VP surveyed (PP by (NP Quill 1990))))"""
    loose = [child for child in node.content() if child.word]
    if node.label in CLAUSES and len(loose) > _MOST_LOOSE_WORDS:
        work.fall_back(node, "has no brackets inside")
    for start, end in reversed(_runs_of_nouns(node)):
        is_adverbial = node.label not in _FRAGMENTS and all(_is_sign(part) for part in node.children[start:end])
        phrase = node.group(start, end, "ADVP" if is_adverbial else "NP")
        if node.label != "PP" or start > 1:
            _join_governors(node, phrase)


@shape(within={"VP", "S", "FRAG", "RRC"}, left=ADJECTIVES)
def group_loose_adjective(node: Node, work: Work) -> None:
    """(VP are very talented)  =>  (VP are (ADJP very talented))"""
    for word in node.children[:]:
        if word.label in ADJECTIVES and word.word and not word.role and len(node.content()) > 1:
            start = end = node.children.index(word)
            while start > 0 and node.children[start - 1].label in ADVERBS:
                if node.children[start - 1].spelling in words.NEGATORS:
                    break
                start -= 1
            node.group(start, end + 1, "ADJP")


@shape(within={"VP", "ADJP", "FRAG", "RRC", "S"}, left=PREPOSITIONS, right={"NP", "VP", "S"})
def group_loose_preposition(node: Node, work: Work) -> None:
    """(VP live up to (NP it))  =>  (VP live up (PP to (NP it))), and (VP want to (VP row))  =>  (VP want (S to row))"""
    for preposition, complement in node.pairs():
        position = node.children.index(preposition) if preposition in node.children else 0
        has_governor = any(child.label in _GOVERNORS for child in node.children[:position])
        if preposition.label not in PREPOSITIONS or not has_governor or complement.null:
            continue
        if complement.label == "NP" and "SBJ" not in complement.tags:
            node.group(position, position + 2, "PP")
        elif complement.label == "S" and preposition.label == "IN":
            node.group(position, position + 2, "SBAR")
        elif complement.label == "VP" and preposition.label == "TO" and not node.is_list():
            node.group(position, position + 2, "VP")
            node.group(position, position + 1, "S")


@shape(
    within=CLAUSES | {"FRAG"}, left={"NNP", "NN", "JJ", "NP", "X"}, only_if=lambda labels: labels[:2] != ("NP", "VP")
)
def read_interjection(node: Node, work: Work) -> None:
    """(S (NP yeah) (S it sank))  =>  (S (INTJ yeah) (S it sank))"""
    for position, child in enumerate(node.children):
        word = child.children[0] if len(child.children) == 1 else child
        if word.spelling in words.INTERJECTIONS and word.label in NOUNS | {"JJ", "UH"} and not child.tags:
            word.label = "UH"
            node.children[position] = Node("INTJ", [word])


def _is_sign(word: Node) -> bool:
    """A symbol, a foreign tag such as "etc." or a broken word, none of which is an argument."""
    return word.label in ("SYM", "FW", "XX") or word.role == PUNCTUATION


def _runs_of_nouns(node: Node) -> list[tuple[int, int]]:
    children = node.children
    runs: list[tuple[int, int]] = []
    for position, child in enumerate(children):
        if child.role or child.null or child.index or not _is_noun_part(node, position):
            continue
        if runs and all(link.label in _LINKS + _links_inside(node) for link in children[runs[-1][1] : position]):
            runs[-1] = (runs[-1][0], position + 1)
        else:
            runs.append((position, position + 1))
    return [
        (start, end)
        for start, end in runs
        if any(part.label in _NOUN_WORDS | {"NML"} for part in children[start:end]) and not _is_governor(node, start)
    ]


def _links_inside(node: Node) -> tuple[str, ...]:
    """A formula has brackets among its words."""
    return ("LRB", "RRB") if "FRM" in node.tags else ()


def _is_noun_part(node: Node, position: int) -> bool:
    child, following = node.children[position], node.children[position + 1 : position + 2]
    if child.label in PARTICIPLES | {"ADJP"}:  # "the infiltrating cells", but not "printed 1990"
        is_between = position > 0 and node.children[position - 1].label in _NOUN_PARTS - _NOUN_WORDS
        return (is_between or child.label == "ADJP") and any(part.label in NOUNS for part in following)
    return child.label in _NOUN_PARTS


def _is_governor(node: Node, position: int) -> bool:
    """Whether the word has the place of the phrase's head, whatever its tag: the "plus" of "plus tax"."""
    if (
        position > 0
        and (node.children[position - 1].spelling, node.children[position].spelling) in words.PURPOSE_SUBORDINATORS
    ):
        return True
    return node.label in ("PP", "SBAR") and position == 0 and not node.child(*PREPOSITIONS)


def _join_governors(node: Node, phrase: Node) -> None:
    """A loose preposition before a new noun phrase takes it, and in a fragment a loose verb takes either."""
    position = node.children.index(phrase)
    if position > 0 and node.children[position - 1].label in PREPOSITIONS and node.label not in ("PP", "SBAR"):
        position -= 1
        node.group(position, position + 2, "PP")
    if position > 0 and node.children[position - 1].label in VERBS and node.label in _FRAGMENTS:
        node.group(position - 1, position + 1, "VP")
