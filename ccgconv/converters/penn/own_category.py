"""The category that a phrase has by itself: as the root, as a complement, or before a type change."""

from __future__ import annotations

from functools import cache

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import punctuation_atoms
from ccgconv.converters.penn.node import COMPLEMENT, CONJUNCT, Node
from ccgconv.core.categories.category import NP, PP, Atom, Category, N, S, backward, forward, is_predicate
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CLAUSES, FINITE_VERBS, WH_PHRASES


@cache
def clause(feature: str) -> Category:
    return Atom("S", feature)


@cache
def predicate(feature: str) -> Category:
    return backward(clause(feature), NP)


_BY_LABEL: dict[str, Category] = {
    **dict.fromkeys(("NP", "NML", "NAC", "QP", "WHNP", "LST"), NP),
    **dict.fromkeys(("PP", "WHPP", "IN"), PP),
    **dict.fromkeys(("ADJP", "ADVP", "PRT", "RP", *ADJECTIVES, *ADVERBS), predicate("adj")),
    **dict.fromkeys(("WHADVP", "WHADJP", "WRB"), clause("qem")),
    **dict.fromkeys(("INTJ", "UH"), clause("intj")),
    **dict.fromkeys(FINITE_VERBS, predicate("dcl")),
    "N": N,
    "VB": predicate("b"),
    "VBG": predicate("ng"),
    "VBN": predicate("pt"),
    "TO": predicate("to"),
}
# Tags that the treebank or preprocessing has put on a label, and what they make of it.
_BY_TAG: dict[tuple[str, str], Category] = {
    ("NP", notes.EXPLETIVE): Atom("NP", "expl"),
    ("NP", notes.EXISTENTIAL): Atom("NP", "thr"),
    ("N", notes.NUMBER): Atom("N", "num"),
    ("CD", notes.NUMBER): Atom("N", "num"),
    ("VBN", notes.PASSIVE): predicate("pss"),
    ("ADJP", notes.SUPERLATIVE): predicate("asup"),
    ("ADJP", notes.ENDS_IN_DETERMINER): forward(NP, N),
    ("PP", notes.PIED_PIPED): backward(NP, NP),
    ("SBAR", "NOM"): NP,
    ("SBAR", notes.SUPPOSED): clause("poss"),
    ("SBAR", notes.AS_CLAUSE): clause("as"),
    ("SBAR", notes.CLEFT): backward(NP, NP),
    ("FRAG", notes.FRAGMENT): clause("frg"),
}

_COMPLEMENTISERS = {
    "em": words.DECLARATIVE_COMPLEMENTISER,
    "qem": words.QUESTION_COMPLEMENTISERS,
    "for": words.INFINITIVE_COMPLEMENTISER,
}
_TRANSPARENT = frozenset({"VP", "FRAG", "RRC", "PRN", "X", "EDITED", "UCP", "LIST", "CONJP", "SBAR", *CLAUSES})


def own_category(node: Node) -> Category:
    """It leaves out gaps. A word that is no verb, adjective or preposition counts as a noun phrase."""
    label = node.label
    if node.null == "*RNR*" and hasattr(node, "filler"):
        return own_category(node.filler)
    if node.tags:
        for tag in sorted(node.tags):  # a set's own order differs from run to run
            if category := _BY_TAG.get((label, tag)):
                return category
    if label not in _TRANSPARENT:
        if label == "VBN" and node.children:
            return own_category(node.children[0])
        return _BY_LABEL.get(label) or _category_of_mark(label) or NP
    if node.null:
        return predicate("b") if label == "VP" else clause("dcl")
    head, other = node.head_and_sister()
    if label in ("SBAR", "SBARQ") and other.role != CONJUNCT and (category := _subordinate(node, head, other)):
        return category
    category = own_category(head)
    if other.role == COMPLEMENT and "SBJ" in other.tags:
        is_inverted = other is node.children[-1]
        if is_inverted and category is predicate("dcl") and (label == "SQ" or notes.INVERTED in other.tags):
            return clause("q" if label == "SQ" else "inv")
        return category.target if is_predicate(category) else S
    return category


def _subordinate(node: Node, head: Node, other: Node) -> Category | None:
    """The category of a clause that a complementiser or a wh-phrase heads."""
    if head.label in WH_PHRASES or head.label in ("WP", "WRB", "WDT"):
        return clause("wq" if node.label == "SBARQ" else "qem")
    if head.label not in ("IN", "DT", "RB", "TO"):
        return None
    word = head.first_word()
    if word in words.DECLARATIVE_COMPLEMENTISER and other.role == COMPLEMENT and own_category(other) is clause("b"):
        return clause("bem")  # "that she be told"
    if word in words.PREPOSITIONAL_COMPLEMENTISERS:
        return PP
    return clause(next((feature for feature, listed in _COMPLEMENTISERS.items() if word in listed), ""))


@cache
def _category_of_mark(tag: str) -> Category | None:
    return Atom(atom) if (atom := punctuation_atoms().get(tag)) else None


def with_gaps(category: Category, gaps: tuple[Node, ...]) -> Category:
    for gap in gaps:
        category = forward(category, own_category(gap))
    return category
