"""Preprocessing: repairs the tree, and reshapes it into the constituents that the CCG analysis needs.

Each construction is one small function. They run from the words up, in the order listed for each label.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from operator import attrgetter

from ccgconv.converters.penn.constructions.adjectives import attach_aside, attach_hyphen
from ccgconv.converters.penn.constructions.clauses.expletives import lower_extraposed_clause, mark_expletive
from ccgconv.converters.penn.constructions.clauses.fragments import mark_fragment
from ccgconv.converters.penn.constructions.clauses.questions import unmark_question
from ccgconv.converters.penn.constructions.clauses.quotations import mark_inverted_quotation
from ccgconv.converters.penn.constructions.clauses.small_clauses import flatten_small_clause
from ccgconv.converters.penn.constructions.clauses.subjects import find_subject
from ccgconv.converters.penn.constructions.clauses.subordination import (
    flatten_clause,
    group_subordinators,
    make_clause_finite,
    mark_adverbial_clauses,
)
from ccgconv.converters.penn.constructions.comparisons import (
    group_superlative,
    mark_comparison,
    promote_degree_word,
    take_correlative,
)
from ccgconv.converters.penn.constructions.coordination.conjuncts import SEPARATORS
from ccgconv.converters.penn.constructions.coordination.lists import (
    group_conjuncts,
    head_conjunction_phrase,
    mark_plain_coordination,
)
from ccgconv.converters.penn.constructions.coordination.right_node_raising import bind_shared_phrases
from ccgconv.converters.penn.constructions.extraction.topics import bind_fronted_phrase, restore_topic
from ccgconv.converters.penn.constructions.extraction.wh_movement import bind_wh_phrase, relay_embedded_subject
from ccgconv.converters.penn.constructions.extraction.wh_phrases import give_wh_word_its_arguments
from ccgconv.converters.penn.constructions.nouns.noun_phrases import structure_noun_phrase
from ccgconv.converters.penn.constructions.nouns.postmodifiers import repair_reduced_relative
from ccgconv.converters.penn.constructions.nouns.quantifiers import group_amounts, structure_quantifier_phrase
from ccgconv.converters.penn.constructions.parentheticals import (
    link_with_conjunction,
    promote_dashes,
    release_commas,
    set_off_noun_phrases,
    structure_parenthetical,
)
from ccgconv.converters.penn.constructions.prepositions import nest_compound_preposition, separate_path
from ccgconv.converters.penn.constructions.verbs.agreement import agree_with_auxiliary, make_finite
from ccgconv.converters.penn.constructions.verbs.copulas import limit_copula
from ccgconv.converters.penn.constructions.verbs.passives import bind_stranded_preposition, repair_verb_tag
from ccgconv.converters.penn.constructions.verbs.verb_groups import absorb_elided_verb_phrase
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import CLAUSES

Repair = Callable[[Node, Work], None]

_CLAUSE: Sequence[Repair] = (
    take_correlative,
    find_subject,
    mark_expletive,
    mark_inverted_quotation,
    lower_extraposed_clause,
    restore_topic,
    bind_fronted_phrase,
    promote_dashes,
    group_conjuncts,
    agree_with_auxiliary,
    release_commas,
    set_off_noun_phrases,
)
_NOUN_PHRASE: Sequence[Repair] = (repair_reduced_relative, structure_noun_phrase)
_FRAGMENT: Sequence[Repair] = (take_correlative, promote_dashes, group_conjuncts, mark_fragment)
_ADJECTIVAL: Sequence[Repair] = (
    group_amounts,
    attach_hyphen,
    attach_aside,
    group_superlative,
    group_conjuncts,
    mark_comparison,
    promote_degree_word,
)
_WH_PHRASE: Sequence[Repair] = (group_conjuncts, give_wh_word_its_arguments)

REPAIRS: Mapping[str, Sequence[Repair]] = {
    **dict.fromkeys(("S", "SINV", "SQ", "RRC"), _CLAUSE),
    **dict.fromkeys(("NP", "NML"), _NOUN_PHRASE),
    **dict.fromkeys(("FRAG", "X", "EDITED"), _FRAGMENT),
    **dict.fromkeys(("ADJP", "ADVP"), _ADJECTIVAL),
    **dict.fromkeys(("WHNP", "WHADJP", "WHADVP"), _WH_PHRASE),
    "VP": (
        repair_verb_tag,
        group_conjuncts,
        absorb_elided_verb_phrase,
        agree_with_auxiliary,
        relay_embedded_subject,
        mark_adverbial_clauses,
        flatten_small_clause,
        bind_stranded_preposition,
        limit_copula,
        separate_path,
        promote_dashes,
        release_commas,
        set_off_noun_phrases,
    ),
    "SBAR": (
        take_correlative,
        group_conjuncts,
        bind_wh_phrase,
        make_clause_finite,
        group_subordinators,
        unmark_question,
        flatten_clause,
    ),
    "SBARQ": (group_conjuncts, bind_wh_phrase, make_clause_finite),
    "PP": (group_conjuncts, group_superlative, nest_compound_preposition, flatten_small_clause),
    "QP": (structure_quantifier_phrase,),
    "UCP": (group_conjuncts,),
    "PRN": (structure_parenthetical,),
    **dict.fromkeys(("LST", "INTJ", "PRT"), (group_conjuncts,)),
    "NAC": (link_with_conjunction, *_NOUN_PHRASE),
    "CONJP": (head_conjunction_phrase,),
}

# Without preprocessing, only what the later steps cannot do without: which traces go where, and plain lists.
_ESSENTIALS: Mapping[str, Sequence[Repair]] = {
    **dict.fromkeys(REPAIRS, (mark_plain_coordination,)),
    **dict.fromkeys(("S", "SINV"), (mark_plain_coordination, bind_fronted_phrase)),
    **dict.fromkeys(("SBAR", "SBARQ"), (mark_plain_coordination, bind_wh_phrase)),
}


# Most constructions are rare. Each of these is tried only on a phrase that has a child with one of its labels.
_SIGNS: Mapping[Repair, Collection[str]] = {
    attach_aside: ("PRN",),
    group_superlative: ("RB", "ADJP", "ADVP", "JJS", "RBS", "JJ", "NN", "NP"),
    flatten_small_clause: ("S", "SINV"),
    limit_copula: ("S", "SBAR", "ADJP", "UCP", "FRAG", "NP", "VP"),
    lower_extraposed_clause: ("S", "SBAR"),
    mark_inverted_quotation: CLAUSES,
    take_correlative: ("X",),
    group_conjuncts: SEPARATORS | {HYPHEN},
    bind_stranded_preposition: ("PP",),
    relay_embedded_subject: ("S", "SBAR"),
    promote_dashes: (":",),
    release_commas: ("PRN",),
    set_off_noun_phrases: (",",),
    separate_path: ("PP",),
    mark_adverbial_clauses: ("S", "SBAR", ","),
    absorb_elided_verb_phrase: ("VP",),
    agree_with_auxiliary: ("VP",),
    repair_reduced_relative: ("VP",),
    repair_verb_tag: ("VBD", "VBG", "VBN"),
}

_label = attrgetter("label")


def preprocess(work: Work) -> None:
    work.repair = _repair if work.options.preprocess else _repair_essentials
    if work.traces:
        bind_shared_phrases(work)
    if work.root.children:
        _from_the_words_up(work.root, work)
    if work.options.preprocess:
        make_finite(work.root)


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
