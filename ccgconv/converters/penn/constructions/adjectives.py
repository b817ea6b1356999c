"""Adjective and adverb phrases: what stands inside them, and what they take."""

from __future__ import annotations

from ccgconv.converters.penn.node import ADJUNCT, HEAD, Node
from ccgconv.converters.penn.rules import START, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import (
    ADJECTIVALS,
    ADJECTIVES,
    ADVERBS,
    CONJUNCTIONS,
    DETERMINERS,
    NOUN_HEADS,
    NOUNS,
    PARTICIPLES,
    VERBS,
)

_WORDS = NOUNS | ADJECTIVES | VERBS | {"CD", "AFX", "RB"}


@rule(within={"ADJP"}, having={START, *NOUNS}, followed_by={"POS", "DT", "PRP$"})
def relabel_nominal_adjective_phrase(node: Node, work: Work) -> None:
    """An adjective phrase with a determiner or a possessive is a noun phrase.

    (ADJP Orwell 's)  =>  (NP Orwell 's)
    (ADJP this fine film)  =>  (NP this fine film)
    """
    first, last = node.children[0], node.content()[-1]
    is_noun_phrase = first.label in DETERMINERS and last.label in NOUNS and node.child(*ADJECTIVES) is not None
    if last.label == "POS" or is_noun_phrase or first.label == "PRP$":
        node.label = "NP"


@rule(within={"ADJP"}, having={"ADJP"}, followed_by=ADJECTIVALS | NOUNS | {"NP"})
def join_stacked_adjectives(node: Node, work: Work) -> None:
    """An adjective in a phrase of its own still takes what follows it.

    (ADJP (ADJP worth) (NP its price))  =>  (ADJP worth (NP its price))
    (ADJP (ADJP dark) red)  =>  (ADJP (ADVP dark) red)
    """
    first, second = node.children[:2]
    if first.label != "ADJP" or first.null or second.null:
        return
    if second.label == "NP" and not first.is_list():
        node.splice(first)
    elif second.word and second.is_overt() and second.label not in CONJUNCTIONS | ADVERBS:
        first.label = "ADVP"


@rule(within={"NP", "NML", "ADJP", "VP", "QP"}, having=_WORDS, followed_by={":"})
def read_dash_as_hyphen(node: Node, work: Work) -> None:
    """Some taggers have no tag for a hyphen that is split off.

    (NP a multi (: -) purpose tool)  =>  (NP a (NML multi (HYPH -) purpose) tool)
    """
    children = node.children
    for position in range(len(children) - 2, 0, -1):
        before, dash, after = children[position - 1 : position + 2]
        if dash.label == ":" and dash.word == "-" and before.label in _WORDS and after.label in _WORDS | {"NML"}:
            dash.label = HYPHEN
            if node.label == "NP" and any(later.label in NOUN_HEADS for later in children[position + 2 :]):
                compound = node.group(position - 1, position + 2, "NML")
                if after.children:
                    compound.splice(after)


@rule(within={"ADJP", "ADVP"})
def attach_hyphen(node: Node, work: Work) -> None:
    """A measure takes its hyphen, and a noun after a hyphen heads its compound.

    (ADJP (NP two years) (HYPH -) old)  =>  (ADJP (NP (NP:head two years) (HYPH -)) old)
    (ADJP small (HYPH -) scale)  =>  (ADJP small (HYPH -) scale:head)
    """
    children = node.children
    if len(children) > 2 and children[0].label == "NP" and children[1].label == HYPHEN:
        node.wrap(0, 2, children[0].playing(HEAD))
    elif node.label == "ADJP" and children[-1].label in NOUNS and children[0].label in ADJECTIVES | PARTICIPLES:
        if all(child.word and child.role != HEAD for child in children) and not node.is_list():
            children[-1].role = HEAD


@rule(within={"ADJP", "ADVP"}, having={"PRN"})
def attach_aside(node: Node, work: Work) -> None:
    """An aside in the middle of a phrase modifies the word before it.

    (ADJP tar (PRN -LRB- p -RRB-) coated)  =>  (ADJP (ADVP:adjunct tar:head (PRN:adjunct -LRB- p -RRB-)) coated)
    """
    for position in range(len(node.children) - 2, 0, -1):
        before, aside, after = node.children[position - 1 : position + 2]
        if aside.label == "PRN" and before.is_overt() and not before.role and before.label not in CONJUNCTIONS:
            if after.label in ADJECTIVALS | ADVERBS:
                before.role, aside.role = HEAD, ADJUNCT
                node.group(position - 1, position + 1, "ADVP", ADJUNCT)


@rule(within={"S", "SINV", "SQ"}, having={"ADJP"}, followed_by={"SBAR", "S"})
def place_clause_after_predicate(node: Node, work: Work) -> None:
    """With no subject before it, the adjective of a small clause takes the clause that follows it.

    (SINV (ADJP-PRD sure) (SBAR that (S it closes)))  =>  (SINV (ADJP-PRD sure (SBAR that (S it closes))))
    """
    content = node.content()
    if len(content) == 2 and content[0].label == "ADJP" and not content[0].null and not content[1].tags:
        if node.child("VP", *VERBS) is None and not content[1].null:
            node.adopt(content[0], node.children.index(content[1]) + 1)


@rule(within={"ADJP"}, having={"NP"}, followed_by=ADJECTIVES)
def read_noun_in_compound_adjective(node: Node, work: Work) -> None:
    """A bare noun before an adjective is no measure, and modifies it.

    (ADJP (NP tar) ready)  =>  (ADJP (NML tar) ready)
    """
    noun = node.children[0]
    if noun.label == "NP" and not noun.tags and noun.children and all(part.label == "NN" for part in noun.children):
        noun.label = "NML"
