"""Preprocessing: repairs the tree, and reshapes it into the constituents that the CCG analysis needs.

Each construction is one small function. They run from the words up, in the order listed for each label.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from operator import attrgetter

from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.preprocess import (
    adjectives,
    clauses,
    coordination,
    extraction,
    noun_phrases,
    parentheticals,
    prepositions,
    quantifiers,
    right_node_raising,
    subordination,
    verbs,
    wh_phrases,
)
from ccgconv.converters.penn.preprocess.conjuncts import SEPARATORS
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import CLAUSES

Repair = Callable[[Node, Work], None]

_CLAUSE: Sequence[Repair] = (
    clauses.take_correlative,
    clauses.find_subject,
    clauses.mark_expletive,
    clauses.mark_inverted_quotation,
    clauses.lower_extraposed_clause,
    extraction.restore_topic,
    extraction.bind_fronted_phrase,
    parentheticals.promote_dashes,
    coordination.group_conjuncts,
    verbs.agree_with_auxiliary,
    parentheticals.release_commas,
    parentheticals.set_off_noun_phrases,
)
_NOUN_PHRASE: Sequence[Repair] = (verbs.repair_reduced_relative, noun_phrases.structure_noun_phrase)
_FRAGMENT: Sequence[Repair] = (
    clauses.take_correlative,
    parentheticals.promote_dashes,
    coordination.group_conjuncts,
    clauses.mark_fragment,
)
_ADJECTIVAL: Sequence[Repair] = (
    quantifiers.group_amounts,
    adjectives.attach_hyphen,
    adjectives.attach_aside,
    adjectives.group_superlative,
    coordination.group_conjuncts,
    adjectives.mark_comparison,
    adjectives.promote_degree_word,
)
_WH_PHRASE: Sequence[Repair] = (coordination.group_conjuncts, wh_phrases.give_wh_word_its_arguments)

REPAIRS: Mapping[str, Sequence[Repair]] = {
    **dict.fromkeys(("S", "SINV", "SQ", "RRC"), _CLAUSE),
    **dict.fromkeys(("NP", "NML"), _NOUN_PHRASE),
    **dict.fromkeys(("FRAG", "X", "EDITED"), _FRAGMENT),
    **dict.fromkeys(("ADJP", "ADVP"), _ADJECTIVAL),
    **dict.fromkeys(("WHNP", "WHADJP", "WHADVP"), _WH_PHRASE),
    "VP": (
        verbs.repair_verb_tag,
        coordination.group_conjuncts,
        verbs.absorb_elided_verb_phrase,
        verbs.agree_with_auxiliary,
        extraction.relay_embedded_subject,
        subordination.mark_adverbial_clauses,
        clauses.flatten_small_clause,
        extraction.bind_stranded_preposition,
        clauses.limit_copula,
        prepositions.separate_path,
        parentheticals.promote_dashes,
        parentheticals.release_commas,
        parentheticals.set_off_noun_phrases,
    ),
    "SBAR": (
        clauses.take_correlative,
        coordination.group_conjuncts,
        extraction.bind_wh_phrase,
        subordination.make_clause_finite,
        subordination.group_subordinators,
        subordination.unmark_question,
        subordination.flatten_clause,
    ),
    "SBARQ": (coordination.group_conjuncts, extraction.bind_wh_phrase, subordination.make_clause_finite),
    "PP": (
        coordination.group_conjuncts,
        adjectives.group_superlative,
        prepositions.nest_compound_preposition,
        clauses.flatten_small_clause,
    ),
    "QP": (quantifiers.structure_quantifier_phrase,),
    "UCP": (coordination.group_conjuncts,),
    "PRN": (parentheticals.structure_parenthetical,),
    **dict.fromkeys(("LST", "INTJ", "PRT"), (coordination.group_conjuncts,)),
    "NAC": (parentheticals.link_with_conjunction, *_NOUN_PHRASE),
    "CONJP": (coordination.head_conjunction_phrase,),
}

# Without preprocessing, only what the later steps cannot do without: which traces go where, and plain lists.
_ESSENTIALS: Mapping[str, Sequence[Repair]] = {
    **dict.fromkeys(REPAIRS, (coordination.mark_plain_coordination,)),
    **dict.fromkeys(("S", "SINV"), (coordination.mark_plain_coordination, extraction.bind_fronted_phrase)),
    **dict.fromkeys(("SBAR", "SBARQ"), (coordination.mark_plain_coordination, extraction.bind_wh_phrase)),
}


# Most constructions are rare. Each of these is tried only on a phrase that has a child with one of its labels.
_SIGNS: Mapping[Repair, Collection[str]] = {
    adjectives.attach_aside: ("PRN",),
    adjectives.group_superlative: ("RB", "ADJP", "ADVP", "JJS", "RBS", "JJ", "NN", "NP"),
    clauses.flatten_small_clause: ("S", "SINV"),
    clauses.limit_copula: ("S", "SBAR", "ADJP", "UCP", "FRAG", "NP", "VP"),
    clauses.lower_extraposed_clause: ("S", "SBAR"),
    clauses.mark_inverted_quotation: CLAUSES,
    clauses.take_correlative: ("X",),
    coordination.group_conjuncts: SEPARATORS | {HYPHEN},
    extraction.bind_stranded_preposition: ("PP",),
    extraction.relay_embedded_subject: ("S", "SBAR"),
    parentheticals.promote_dashes: (":",),
    parentheticals.release_commas: ("PRN",),
    parentheticals.set_off_noun_phrases: (",",),
    prepositions.separate_path: ("PP",),
    subordination.mark_adverbial_clauses: ("S", "SBAR", ","),
    verbs.absorb_elided_verb_phrase: ("VP",),
    verbs.agree_with_auxiliary: ("VP",),
    verbs.repair_reduced_relative: ("VP",),
    verbs.repair_verb_tag: ("VBD", "VBG", "VBN"),
}

_label = attrgetter("label")


def preprocess(work: Work) -> None:
    work.repair = _repair if work.options.preprocess else _repair_essentials
    if work.traces:
        right_node_raising.bind_shared_phrases(work)
    if work.root.children:
        _from_the_words_up(work.root, work)
    if work.options.preprocess:
        verbs.make_finite(work.root)


def _from_the_words_up(node: Node, work: Work) -> None:
    for child in node.children:
        if child.children:
            _from_the_words_up(child, work)
    work.repair(node, work)


def _repair_essentials(node: Node, work: Work) -> None:
    for construction in _ESSENTIALS.get(node.label, ()):
        construction(node, work)


def _repair(node: Node, work: Work) -> None:
    label, size = node.label, len(node.children)
    for rank, construction in _worth_trying(label, *map(_label, node.children)):
        construction(node, work)
        if len(node.children) != size:  # it may have other children now, so try all the rest
            for later in REPAIRS[label][rank + 1 :]:
                later(node, work)
            return


@lru_cache(maxsize=50_000)
def _worth_trying(label: str, *children: str) -> list[tuple[int, Repair]]:
    return [
        (rank, construction)
        for rank, construction in enumerate(REPAIRS.get(label, ()))
        if construction not in _SIGNS or any(child in _SIGNS[construction] for child in children)
    ]
