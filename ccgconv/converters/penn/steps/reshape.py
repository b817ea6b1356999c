"""Brings the variants of a construction into the one shape that the Penn Treebank gives it.

Treebanks and parsers add a layer here and leave one out there. This step evens that out once, from the words up, so
that the later steps need to know only one shape. It changes brackets and tags, and decides no role.
"""

from __future__ import annotations

from ccgconv.converters.penn.constructions.adjectives import (
    join_stacked_adjectives,
    place_clause_after_predicate,
    read_dash_as_hyphen,
    read_noun_in_compound_adjective,
    relabel_nominal_adjective_phrase,
)
from ccgconv.converters.penn.constructions.brackets import group_brackets, pair_brackets
from ccgconv.converters.penn.constructions.clauses.expletives import read_presentation
from ccgconv.converters.penn.constructions.clauses.formulas import lift_relation_sign, read_formula
from ccgconv.converters.penn.constructions.clauses.fragments import lift_speaker, mark_label
from ccgconv.converters.penn.constructions.clauses.questions import (
    dissolve_clause_after_auxiliary,
    even_out_question,
    front_wh_phrase_in_place,
    relabel_question,
)
from ccgconv.converters.penn.constructions.clauses.quotations import lower_quotation
from ccgconv.converters.penn.constructions.clauses.subjects import (
    join_subject_and_predicate,
    make_clause,
    release_clause_from_subject,
    release_false_subject,
)
from ccgconv.converters.penn.constructions.clauses.subordination import make_verbless_clause
from ccgconv.converters.penn.constructions.comparisons import label_correlative
from ccgconv.converters.penn.constructions.coordination.clauses import (
    group_or_not,
    lift_conjoined_clause,
    separate_conjoined_clauses,
)
from ccgconv.converters.penn.constructions.coordination.lists import (
    read_adverb_as_conjunction,
    relabel_coordinated_fragment,
    relabel_unlike_phrase,
    set_preconjunction_apart,
)
from ccgconv.converters.penn.constructions.coordination.nouns import bracket_loose_conjunct, group_inner_list
from ccgconv.converters.penn.constructions.coordination.remnants import bracket_flat_cluster, find_gapped_conjuncts
from ccgconv.converters.penn.constructions.coordination.right_node_raising import share_nouns
from ccgconv.converters.penn.constructions.coordination.separators import EDGE_LABELS, lift_separators, release_negation
from ccgconv.converters.penn.constructions.coordination.unlike_clauses import (
    bracket_fronted_adjunct,
    read_trailing_report,
    share_complementiser,
    subordinate_unlike_clause,
)
from ccgconv.converters.penn.constructions.extraction.pied_piping import (
    join_pied_piped_preposition,
    relabel_pied_piping,
)
from ccgconv.converters.penn.constructions.extraction.relative_clauses import (
    attach_stray_relative,
    read_that_as_complementiser,
)
from ccgconv.converters.penn.constructions.extraction.wh_movement import restore_trace
from ccgconv.converters.penn.constructions.extraction.wh_phrases import make_wh_clause, make_wh_phrase
from ccgconv.converters.penn.constructions.loose_words import (
    give_number_a_phrase,
    group_loose_adjective,
    group_loose_preposition,
    group_loose_words,
    read_clause_of_an_adverb,
    read_interjection,
    read_loose_time,
)
from ccgconv.converters.penn.constructions.nouns.appositions import (
    group_classifier,
    mark_appositions,
    mark_numbering,
    read_definition,
    relabel_apposition,
    split_off_apposition,
)
from ccgconv.converters.penn.constructions.nouns.compounds import join_compounds, release_adjectives
from ccgconv.converters.penn.constructions.nouns.postmodifiers import (
    lower_clause_with_a_gap,
    read_final_participle,
    unwrap_postmodifier,
)
from ccgconv.converters.penn.constructions.nouns.quantifiers import flatten_quantifier_phrase
from ccgconv.converters.penn.constructions.nouns.ranges import (
    group_comparison_with_number,
    group_range,
    read_dash_of_range,
    split_share,
)
from ccgconv.converters.penn.constructions.prepositions import (
    dissolve_bare_adverb,
    dissolve_bare_preposition,
    lower_modifier_of_object,
    nest_complex_preposition,
    read_adjective_in_set_phrase,
    read_latin_preposition,
    read_set_phrase,
    read_trace_of_adverb_as_object,
    split_at_preposition,
)
from ccgconv.converters.penn.constructions.unary_projections import dissolve_unknown_word, drop_repeated_layer
from ccgconv.converters.penn.constructions.verbs.complements import lift_adverbial_tag
from ccgconv.converters.penn.constructions.verbs.infinitives import (
    join_infinitive_marker,
    lower_split_infinitive,
    relabel_gerund,
)
from ccgconv.converters.penn.constructions.verbs.verb_groups import (
    dissolve_bare_verb_phrase,
    find_verb,
    give_verb_a_phrase,
    join_compound_verb,
    lower_dependants,
    nest_verbs,
)
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import Rulebook
from ccgconv.converters.penn.work import Work

SHAPES = Rulebook(
    drop_repeated_layer,
    group_brackets,
    dissolve_unknown_word,
    dissolve_bare_preposition,
    dissolve_bare_adverb,
    read_trace_of_adverb_as_object,
    unwrap_postmodifier,
    lower_clause_with_a_gap,
    relabel_gerund,
    relabel_nominal_adjective_phrase,
    relabel_unlike_phrase,
    relabel_coordinated_fragment,
    lift_speaker,
    relabel_apposition,
    join_stacked_adjectives,
    read_noun_in_compound_adjective,
    read_dash_as_hyphen,
    flatten_quantifier_phrase,
    split_share,
    group_range,
    read_dash_of_range,
    group_comparison_with_number,
    group_inner_list,
    release_negation,
    join_compounds,
    bracket_loose_conjunct,
    mark_numbering,
    group_classifier,
    release_adjectives,
    read_final_participle,
    read_latin_preposition,
    read_adjective_in_set_phrase,
    split_at_preposition,
    read_set_phrase,
    split_off_apposition,
    mark_appositions,
    join_compound_verb,
    find_verb,
    set_preconjunction_apart,
    read_adverb_as_conjunction,
    dissolve_bare_verb_phrase,
    join_infinitive_marker,
    read_formula,
    lift_relation_sign,
    nest_complex_preposition,
    read_interjection,
    read_clause_of_an_adverb,
    group_loose_words,
    read_loose_time,
    give_number_a_phrase,
    group_loose_adjective,
    group_loose_preposition,
    nest_verbs,
    give_verb_a_phrase,
    bracket_flat_cluster,
    lower_dependants,
    lower_split_infinitive,
    lower_modifier_of_object,
    lift_adverbial_tag,
    make_wh_phrase,
    relabel_pied_piping,
    join_pied_piped_preposition,
    make_wh_clause,
    make_verbless_clause,
    read_that_as_complementiser,
    attach_stray_relative,
    restore_trace,
    make_clause,
    join_subject_and_predicate,
    bracket_fronted_adjunct,
    relabel_question,
    read_presentation,
    lift_conjoined_clause,
    separate_conjoined_clauses,
    find_gapped_conjuncts,
    read_trailing_report,
    subordinate_unlike_clause,
    share_complementiser,
    mark_label,
    release_false_subject,
    release_clause_from_subject,
    read_definition,
    lower_quotation,
    place_clause_after_predicate,
    label_correlative,
    group_or_not,
    dissolve_clause_after_auxiliary,
    even_out_question,
    front_wh_phrase_in_place,
)


def reshape(work: Work) -> None:
    if not work.options.preprocess or not work.root.children:
        return
    if work.has_brackets:
        pair_brackets(work.root, work)
    if work.traces:
        share_nouns(work.root, work)
    SHAPES.apply(work.root, work, _Reshaper(work).finish_children)


class _Reshaper:
    """A closure that called itself would keep each tree alive until the next garbage collection."""

    def __init__(self, work: Work) -> None:
        self.work = work
        self.sizes: dict[Node, int] = {}
        """The number of children of each finished phrase. One that gains or loses a child is done again."""

    def finish_children(self, node: Node) -> None:
        """Reshape the children that need it, such as one that a rule has just made."""
        for child in node.children:
            if child.children and self.sizes.get(child) != len(child.children):
                SHAPES.apply(child, self.work, self.finish_children)
                parts = child.children
                if parts[0].label in EDGE_LABELS or parts[-1].label in EDGE_LABELS:
                    lift_separators(node, child)
                    self.sizes[child] = len(parts)
                    self.finish_children(node)
                    return
                self.sizes[child] = len(parts)
