"""Degree words, comparisons and superlatives in adjective and adverb phrases."""

from __future__ import annotations

from ccgconv.translate.english import ADJECTIVES, ADVERBS
from ccgconv.translate.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.translate.work import Work

_SUPERLATIVES = frozenset({"least", "most", "best", "worst", "first", "last"})
_GRADABLE = ADJECTIVES | ADVERBS | {"ADJP", "VBN"}


def group_superlative(node: Node, work: Work) -> None:
    """(QP at least 5)  =>  (QP (ADVP at (ADJP-SUP least)) 5), in which "least" is S[asup]\\NP."""
    children = node.children
    for position in range(len(children) - 1):
        at, superlative = children[position : position + 2]
        if at.label in ("IN", "RB") and at.word.lower() == "at" and len(words := superlative.words()) == 1:
            if words[0].lower() in _SUPERLATIVES:
                word = next(part for part in superlative.walk() if part.word)
                children[position + 1] = Node("ADJP", [word.playing(HEAD)], COMPLEMENT).tag("SUP")
                at.role = HEAD
                if len(children) > 2:
                    following = children[position + 2 : position + 3]
                    precedes_word = any(child.is_overt() and child.word for child in following)
                    node.group(position, position + 2, "ADVP", ADJUNCT if precedes_word else "")
                return


def attach_hyphen(node: Node, work: Work) -> None:
    """(ADJP (NP two years) - old)  =>  (ADJP (NP (NP two years) -) old)"""
    if len(node.children) > 2 and node.children[0].label == "NP" and node.children[1].label == "HYPH":
        node.wrap(0, 2, node.children[0].playing(HEAD))


def mark_comparison(node: Node, work: Work) -> None:
    """The standard of a comparison, "than Kim" or "as Kim", is an adjunct."""
    for child in node.children[1:]:
        if child.label in ("PP", "SBAR") and not child.null:
            word = child.first_word()
            if word == "than" or (word == "as" and (child.label == "SBAR" or node.first_word() in ("as", "so"))):
                child.tag("CMP")


def promote_degree_word(node: Node, work: Work) -> None:
    """ "too" and "so" license the clause in "too old to run", so they take the adjective and then the clause."""
    if len(node.children) < 2 or node.children[-1].label not in ("S", "SBAR") or "CMP" in node.children[-1].tags:
        return
    first = node.children[0]
    parts = [*(first.children if first.label == node.label else [first]), *node.children[1:]]
    if len(parts) == 3 and parts[0].word.lower() in ("too", "so") and parts[1].label in _GRADABLE:
        degree, adjective, clause = parts
        complement = Node("ADJP", [adjective.playing(HEAD)], COMPLEMENT)
        node.children = [degree.playing(HEAD), complement, clause.playing(COMPLEMENT)]
