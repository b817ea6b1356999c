"""Gives noun phrases a determiner, a noun level, and a place for possessives and postmodifiers."""

from __future__ import annotations

from ccgconv.translate.english import ADJECTIVES, ADVERBS, CONJUNCTIONS, NOUNS, WH_PHRASES, word_class
from ccgconv.translate.node import ADJUNCT, COMPLEMENT, DETERMINER, HEAD, PUNCTUATION, Node
from ccgconv.translate.preprocess.coordination import coordination, group_conjuncts
from ccgconv.translate.preprocess.nouns import noun_level
from ccgconv.translate.preprocess.parentheticals import group_brackets, promote_dashes
from ccgconv.translate.work import Work

_NOUN_HEADS = NOUNS | {"NML"}
_DETERMINERS = frozenset({"DT", "PRP$", "WDT", "WP$"})
_PRONOUNS = frozenset({"PRP", "DT", "EX", "WP", "WDT", "PRP$", "PDT"})
_INDEFINITE_PRONOUNS = word_class("indefinite pronouns")
_PREDETERMINERS = (
    ADVERBS | ADJECTIVES | {"PDT", "DT", "CC", "CONJP", "QP", "ADVP", "ADJP", "CD", "LST", "INTJ", "EDITED", "UH", "IN"}
)
_POSTMODIFIERS = frozenset({"PP", "VP", "S", "SBAR", "RRC", "PRN", "SQ", "SBARQ", "SINV", "FRAG", "NP", "ADVP"})
_NOUN_TAILS = frozenset({"CD", "SYM", "FW", "LS", "PRP", "QP", "N", "ADD", "XX", "$", "AFX", "GW"})
_PLAIN = NOUNS | ADJECTIVES | {"NML", "ADJP", "VBN", "VBG"}


def structure_noun_phrase(node: Node, work: Work) -> None:
    children = node.children
    if len(children) == 1 and children[0].word:
        _structure_one_word(node, children[0])
        return
    labels = [child.label for child in children]
    if labels[-1] in NOUNS and _PLAIN.issuperset(labels[1:]) and (labels[0] in _PLAIN or labels[0] == "DT"):
        _structure_base(node, work)  # most noun phrases need nothing else
        return
    if "POS" in labels[1:]:
        _group_possessor(node, len(labels) - labels[::-1].index("POS"), work)
        if "POSS" in node.tags:
            return
    group_brackets(node, work)
    if _is_base(node):
        if not _split_at_second_determiner(node, work):
            _structure_base(node, work)
    else:
        promote_dashes(node, work)
        group_conjuncts(node, work)
        if "EXPL" in children[0].tags:
            node.tag("EXPL")


def group_loose_nouns(node: Node, work: Work) -> None:
    """(FRAG Figure 3 .)  =>  (FRAG (NP (N Figure 3)) .)"""
    end = len(node.children)
    for position in range(end - 1, -2, -1):
        child = node.children[position] if position >= 0 else None
        if child is None or child.label not in _PLAIN | _NOUN_TAILS | _DETERMINERS or child.role:
            if any(part.label in _NOUN_HEADS | {"CD"} for part in node.children[position + 1 : end]):
                structure_noun_phrase(node.group(position + 1, end, "NP"), work)
            end = position


def _structure_one_word(node: Node, word: Node) -> None:
    """(NP it) stays, but (NP tea)  =>  (NP (N tea))"""
    word.role = HEAD
    if word.label == "NN" and word.word.lower() in _INDEFINITE_PRONOUNS:
        word.label = "DT"
    if word.label == "EX":
        node.tag("THR")
    elif word.label not in _PRONOUNS:
        node.children = [Node("N", [word], HEAD)]


def _group_possessor(node: Node, end: int, work: Work) -> None:
    """(NP the dog 's)  =>  (NP-POSS (NP the dog) 's), which becomes a determiner."""
    is_whole = all(child.role == PUNCTUATION for child in node.children[end:])
    possessive = node if is_whole else node.group(0, end, "NP")
    possessive.tag("POSS").children[end - 1].role = HEAD
    if any(child.role != PUNCTUATION and not child.null for child in possessive.children[: end - 1]):
        structure_noun_phrase(possessive.group(0, end - 1, "NP", COMPLEMENT), work)


def _is_base(node: Node) -> bool:
    """Whether the head is a word or a noun group, not a noun phrase or a clause."""
    has_phrase = has_word = False
    for child in node.children:
        if child.role == HEAD:
            return False
        if child.label in _NOUN_HEADS and not (has_phrase and _follows_break(node, child)):
            return True
        if child.label == "NP" and "POSS" not in child.tags and not child.null:
            has_phrase = has_phrase or not (has_word and child.tags)
        elif child.label not in _POSTMODIFIERS and child.role != PUNCTUATION and not child.null:
            has_word = True
    return has_word and not has_phrase


def _follows_break(node: Node, child: Node) -> bool:
    before = node.children[node.children.index(child) - 1]
    return before.label in (",", ";", ":") or before.label in CONJUNCTIONS


def _split_at_second_determiner(node: Node, work: Work) -> bool:
    """(NP the cat and the dog)  =>  (NP (NP the cat) and (NP the dog))"""
    children = node.children
    for position in range(1, len(children) - 2):
        starts_phrase = children[position + 1].label in ("DT", "PRP$") or "POSS" in children[position + 1].tags
        if children[position].label == "CC" and starts_phrase and children[position - 1].label in _NOUN_HEADS:
            left, right = Node("NP", children[:position]), Node("NP", children[position + 1 :])
            structure_noun_phrase(left, work)
            structure_noun_phrase(right, work)
            node.children = coordination([left, children[position], right]).children
            return True
    return False


def _structure_base(node: Node, work: Work) -> None:
    """(NP all the old houses (PP in town))  =>  (NP (NP all (NP the (N old houses))) (PP in town))"""
    children = node.children
    head = _head_position(children)
    if children[head].label == "PRP" or (head == 0 and children[0].word.lower() in _INDEFINITE_PRONOUNS):
        if head == 0 or children[head - 1].label not in CONJUNCTIONS:
            children[head].role = HEAD
            return
    end = _end_of_noun(children, head)
    determiner = _determiner_position(children, head)
    start = determiner + 1
    while children[start].role == PUNCTUATION and determiner < 0:
        start += 1
    if end - start == 1 and determiner < 0 and children[start].label in _PRONOUNS:
        children[start].role = HEAD
    else:
        children[start:end] = [noun_level(children[start:end], head - start, work)]
    if determiner >= 0:
        children[determiner].role = DETERMINER
        for predeterminer in children[:determiner]:
            predeterminer.role = predeterminer.role or ADJUNCT
    if len(children) > start + 1:
        if start > 0 and any(child.role != PUNCTUATION for child in children[start + 1 :]):
            node.group(0, start + 1, "NP", HEAD)
        promote_dashes(node, work)


def _head_position(children: list[Node]) -> int:
    """The last noun before any postmodifier, or failing that the last word."""
    noun = word = -1
    for position, child in enumerate(children):
        label = child.label
        if label in _NOUN_HEADS:
            noun = position
        elif label in ("PP", "SBAR", "VP") and max(noun, word) >= 0 and not _noun_follows(children, position):
            break
        elif label not in _POSTMODIFIERS and child.role != PUNCTUATION and not child.null:
            is_afterthought = (
                label in ADVERBS or label in CONJUNCTIONS or (label == "DT" and children[word].label == "PRP")
            )
            if word < 0 or not is_afterthought:
                word = position
    if noun >= 0 and not any(child.label in CONJUNCTIONS for child in children[noun:word]):
        return noun
    return word


def _noun_follows(children: list[Node], position: int) -> bool:
    rest = [child for child in children[position + 1 :] if child.role != PUNCTUATION]
    return bool(rest) and any(child.label in _NOUN_HEADS for child in rest)


def _end_of_noun(children: list[Node], head: int) -> int:
    """Numbers and complement clauses after the head belong to the noun. Other phrases modify the noun phrase."""
    end = head + 1
    for position in range(end, len(children)):
        child = children[position]
        is_complement = child.label == "S" or (child.label == "SBAR" and not _is_relative(child))
        if child.label in _NOUN_TAILS or (is_complement and position == end and not child.null):
            end = position + 1
        elif child.role != PUNCTUATION:
            break
    return end


def _is_relative(clause: Node) -> bool:
    return (
        bool(clause.tags)
        or any(child.label in WH_PHRASES or child.binds or "REL" in child.tags for child in clause.children)
        or clause.children[0].word.lower() not in ("that", "for", "whether", "")
    )


def _determiner_position(children: list[Node], head: int) -> int:
    """The last determiner before the head that only predeterminers precede, or -1."""
    found = -1
    for position in range(head):
        child = children[position]
        if child.label in _DETERMINERS or "POSS" in child.tags or (child.label == "PRP" and position == 0):
            is_correlative = (
                child.word.lower() in ("both", "either", "neither") and children[position + 1].label == "NML"
            )
            if children[position + 1].label not in ("HYPH", "CC") or is_correlative:
                found = position
        elif child.label == "QP" and "DET" in child.tags:
            found = position
        elif found >= 0 or not (child.label in _PREDETERMINERS or child.role or child.word.lower() == "half"):
            break
    return found
