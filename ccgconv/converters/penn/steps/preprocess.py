"""Preprocessing: repairs the tree, and reshapes it into the constituents that the CCG analysis needs."""

from __future__ import annotations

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
from ccgconv.converters.penn.constructions.coordination.lists import (
    group_conjuncts,
    group_negated_auxiliaries,
    head_conjunction_phrase,
    mark_plain_coordination,
)
from ccgconv.converters.penn.constructions.coordination.right_node_raising import bind_shared_phrases
from ccgconv.converters.penn.constructions.extraction.topics import bind_fronted_phrase, restore_topic
from ccgconv.converters.penn.constructions.extraction.wh_movement import bind_wh_phrase, relay_embedded_subject
from ccgconv.converters.penn.constructions.extraction.wh_phrases import (
    give_wh_word_its_arguments,
    read_quantity_as_determiner,
)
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
from ccgconv.converters.penn.constructions.verbs.agreement import agree_with_auxiliary, make_sentence_finite
from ccgconv.converters.penn.constructions.verbs.copulas import limit_copula, settle_infinitive_after_predicate
from ccgconv.converters.penn.constructions.verbs.passives import bind_stranded_preposition, repair_verb_tag
from ccgconv.converters.penn.constructions.verbs.verb_groups import absorb_elided_verb_phrase
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import Rulebook
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSE_BODIES, FRAGMENTS

REPAIRS = Rulebook(
    # What a phrase needs before its conjuncts are grouped.
    take_correlative,
    group_negated_auxiliaries,
    find_subject,
    mark_expletive,
    settle_infinitive_after_predicate,
    mark_inverted_quotation,
    lower_extraposed_clause,
    restore_topic,
    bind_fronted_phrase,
    promote_dashes.only_within(CLAUSE_BODIES | FRAGMENTS),
    group_amounts,
    attach_hyphen,
    attach_aside,
    group_superlative.only_within({"ADJP", "ADVP"}),
    repair_verb_tag,
    group_conjuncts,
    # Noun phrases, and others that have a structure of their own.
    link_with_conjunction,
    repair_reduced_relative,
    structure_noun_phrase,
    structure_quantifier_phrase,
    structure_parenthetical,
    head_conjunction_phrase,
    give_wh_word_its_arguments,
    read_quantity_as_determiner,
    mark_fragment,
    # Adjective phrases and prepositional phrases.
    mark_comparison,
    promote_degree_word,
    group_superlative.only_within({"PP"}),
    nest_compound_preposition,
    # Subordinate clauses.
    bind_wh_phrase,
    make_clause_finite,
    group_subordinators,
    unmark_question,
    flatten_clause,
    # Verbs, and what follows them.
    absorb_elided_verb_phrase,
    agree_with_auxiliary,
    relay_embedded_subject,
    mark_adverbial_clauses,
    flatten_small_clause,
    bind_stranded_preposition,
    limit_copula,
    separate_path,
    promote_dashes.only_within({"VP"}),
    release_commas,
    set_off_noun_phrases,
)
# Without preprocessing, only what the later steps cannot do without: which traces go where, and plain lists.
ESSENTIALS = Rulebook(mark_plain_coordination, bind_fronted_phrase.only_within({"S", "SINV"}), bind_wh_phrase)


def preprocess(work: Work) -> None:
    work.repair = (REPAIRS if work.options.preprocess else ESSENTIALS).apply
    if work.traces:
        bind_shared_phrases(work.root, work)
    if work.root.children:
        _from_the_words_up(work.root, work)
    if work.options.preprocess:
        make_sentence_finite(work.root, work)


def _from_the_words_up(node: Node, work: Work) -> None:
    for child in node.children:
        if child.children:
            _from_the_words_up(child, work)
    work.repair(node, work)
