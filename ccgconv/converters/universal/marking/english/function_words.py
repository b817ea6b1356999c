"""English prepositions and conjunctions of several words, and what they take."""

from __future__ import annotations

from ccgconv.converters import conventions, words
from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.word import COMPLEMENT, MARKER, Word
from ccgconv.core.categories.category import NP, Atom, N, backward


@explained
def unpack_fixed_phrase(second: Word, first: Word) -> None:
    """UD hangs each word of a set phrase on the first. In CCGbank each is what it would be anywhere."""
    is_pair = len([word for word in first.dependants if word.relation == "fixed"]) == 1
    if first.relation == "cc":
        _head_last(second, first)  # as well [as]
    elif f"{first.spelling} {second.spelling}" in words.PURPOSE_SUBORDINATORS:
        second.relabel("obj", COMPLEMENT)
        second.category = N  # in [order] to
    elif not is_pair or first.head is None:
        return
    elif first.relation == "case" and second.pos in ("ADP", "PART", "SCONJ"):
        second.attach(first.head)
        second.relabel("case", MARKER)
        if not conventions.takes_prepositional_phrase(first.spelling, is_participle=first.pos == "VERB"):
            first.relabel("advmod", ADJUNCT)  # [such] as
    elif first.relation == "advmod" and first.pos == "ADP" and second.pos in ("NOUN", "ADJ", "DET"):
        first.label = first.relation = "obl"
        second.replace_head("case", MARKER)  # of [course]
        adjective_after_preposition(first, second)
    elif first.relation == "advmod" and second.pos == "ADV":
        _head_last(second, first)  # as [well]


def _head_last(later: Word, first: Word) -> None:
    others = [word for word in first.dependants if word is not later]
    later.replace_head("advmod", ADJUNCT)
    for word in others:
        word.attach(later)


@explained
def adjective_after_preposition(preposition: Word, adjective: Word) -> None:
    r"""in particular S[adj]\NP;    at least S[asup]\NP"""
    if adjective.pos != "ADJ" or adjective.related("det", "nmod", "cop", "nsubj", "amod", "conj"):
        return
    is_superlative = preposition.spelling in words.BEFORE_A_SUPERLATIVE and adjective.spelling in words.SUPERLATIVES
    adjective.category = backward(Atom("S", "asup" if is_superlative else "adj"), NP)
