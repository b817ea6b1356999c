"""Degree words, comparisons and superlatives in adjective and adverb phrases."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import ADJECTIVALS, ADJECTIVES, ADVERBS, CONJUNCTIONS, NOUNS, PARTICIPLES

_GRADABLE = ADJECTIVES | ADVERBS | {"ADJP", "VBN"}


def group_superlative(node: Node, work: Work) -> None:
    """(QP at least 5)  =>  (QP (ADVP at (ADJP-SUP least)) 5), in which "least" is S[asup]\\NP."""
    children = node.children
    for position in range(len(children) - 1):
        at, superlative = children[position : position + 2]
        if at.label in ("IN", "RB") and at.spelling in words.BEFORE_A_SUPERLATIVE:
            if " ".join(superlative.words()).lower() in words.SUPERLATIVES:
                word = next(part for part in superlative.walk() if part.word)
                children[position + 1] = Node("ADJP", [word.playing(HEAD)], COMPLEMENT).tag(notes.SUPERLATIVE)
                at.role = HEAD
                if len(children) > 2:
                    following = children[position + 2 : position + 3]
                    precedes_word = any(child.is_overt() and child.word for child in following)
                    node.group(position, position + 2, "ADVP", ADJUNCT if precedes_word else "")
                return


def attach_hyphen(node: Node, work: Work) -> None:
    """A measure takes its hyphen, and a noun after a hyphen heads its compound.

    (ADJP (NP two years) - old)  =>  (ADJP (NP (NP two years) -) old)
    (ADJP small - scale)  =>  (ADJP small - scale:head)
    """
    children = node.children
    if len(children) > 2 and children[0].label == "NP" and children[1].label == HYPHEN:
        node.wrap(0, 2, children[0].playing(HEAD))
    elif node.label == "ADJP" and children[-1].label in NOUNS and children[0].label in ADJECTIVES | PARTICIPLES:
        if all(child.word and child.role != HEAD for child in children) and not node.is_list():
            children[-1].role = HEAD


def attach_aside(node: Node, work: Work) -> None:
    """An aside in the middle of a phrase modifies the word before it.

    (ADJP tar (PRN T) -coated)  =>  (ADJP (ADVP tar (PRN T)) -coated)
    """
    for position in range(len(node.children) - 2, 0, -1):
        before, aside, after = node.children[position - 1 : position + 2]
        if aside.label == "PRN" and before.is_overt() and not before.role and before.label not in CONJUNCTIONS:
            if after.label in ADJECTIVALS | ADVERBS:
                before.role, aside.role = HEAD, ADJUNCT
                node.group(position - 1, position + 1, "ADVP", ADJUNCT)


def mark_comparison(node: Node, work: Work) -> None:
    """The standard of a comparison is an adjunct.

    (ADJP older (PP than Kim))  =>  (ADJP older (PP-CMP than Kim))
    """
    for child in node.children[1:]:
        if child.label in ("PP", "SBAR") and not child.null and _is_standard(child, node):
            child.tag(notes.COMPARISON)


def _is_standard(phrase: Node, parent: Node) -> bool:
    word = phrase.first_word()
    if word in words.EQUATIVE_STANDARD:  # "as old as Kim", but not "useful as a tool"
        return phrase.label == "SBAR" or parent.first_word() in words.EQUATIVE_DEGREE
    return word in words.COMPARATIVE_STANDARD


def promote_degree_word(node: Node, work: Work) -> None:
    """The degree word licenses the clause, so it takes the adjective and then the clause.

    (ADJP (ADJP too old) (S to run))  =>  (ADJP too (ADJP old) (S to run))
    """
    if (
        len(node.children) < 2
        or node.children[-1].label not in ("S", "SBAR")
        or notes.COMPARISON in node.children[-1].tags
    ):
        return
    first = node.children[0]
    parts = [*(first.children if first.label == node.label else [first]), *node.children[1:]]
    if len(parts) == 3 and parts[0].spelling in words.DEGREE_WITH_A_CLAUSE and parts[1].label in _GRADABLE:
        degree, adjective, clause = parts
        complement = Node("ADJP", [adjective.playing(HEAD)], COMPLEMENT)
        node.children = [degree.playing(HEAD), complement, clause.playing(COMPLEMENT)]
