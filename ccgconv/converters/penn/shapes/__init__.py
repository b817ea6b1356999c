"""Brings the variants of a construction into the one shape that the Penn Treebank gives it.

Treebanks and parsers add a layer here and leave one out there. This step evens that out once, from the words up, so
that the later steps need to know only one shape. It changes brackets and tags, and decides no role.
"""

from __future__ import annotations

from functools import cache, lru_cache
from itertools import pairwise

from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.shapes import (
    clauses,
    flat_phrases,
    layers,
    noun_phrases,
    quantities,
    relatives,
    shared_nouns,
    verb_phrases,
)
from ccgconv.converters.penn.shapes.brackets import group_brackets, pair_brackets
from ccgconv.converters.penn.shapes.separators import EDGE_LABELS, lift_separators
from ccgconv.converters.penn.shapes.shape import END, START, Shape
from ccgconv.converters.penn.work import Work

SHAPES: tuple[Shape, ...] = (
    layers.drop_repeated_layer,
    group_brackets,
    layers.dissolve_unknown_word,
    layers.dissolve_bare_preposition,
    layers.unwrap_postmodifier,
    layers.relabel_gerund,
    layers.relabel_nominal_adjective_phrase,
    layers.relabel_unlike_phrase,
    layers.lift_speaker,
    layers.relabel_apposition,
    layers.join_stacked_adjectives,
    layers.read_dash_as_hyphen,
    quantities.split_share,
    quantities.group_range,
    quantities.read_dash_of_range,
    quantities.group_comparison_with_number,
    noun_phrases.group_inner_list,
    noun_phrases.join_compounds,
    noun_phrases.bracket_loose_conjunct,
    layers.mark_numbering,
    noun_phrases.release_adjectives,
    noun_phrases.read_final_participle,
    flat_phrases.split_at_preposition,
    flat_phrases.read_set_phrase,
    noun_phrases.split_off_apposition,
    noun_phrases.mark_appositions,
    verb_phrases.join_compound_verb,
    verb_phrases.find_verb,
    verb_phrases.set_preconjunction_apart,
    verb_phrases.dissolve_bare_verb_phrase,
    verb_phrases.join_infinitive_marker,
    flat_phrases.read_formula,
    flat_phrases.lift_relation_sign,
    flat_phrases.nest_complex_preposition,
    flat_phrases.read_interjection,
    flat_phrases.group_loose_words,
    flat_phrases.group_loose_adjective,
    flat_phrases.group_loose_preposition,
    verb_phrases.nest_verbs,
    verb_phrases.give_verb_a_phrase,
    verb_phrases.lower_dependants,
    verb_phrases.lower_split_infinitive,
    layers.lower_modifier_of_object,
    layers.lift_adverbial_tag,
    relatives.make_wh_phrase,
    relatives.relabel_pied_piping,
    relatives.join_pied_piped_preposition,
    relatives.make_wh_clause,
    relatives.make_verbless_clause,
    relatives.read_that_as_complementiser,
    relatives.attach_stray_relative,
    relatives.restore_trace,
    clauses.make_clause,
    clauses.relabel_question,
    clauses.lift_conjoined_clause,
    clauses.separate_conjoined_clauses,
    clauses.mark_label,
    clauses.release_false_subject,
    clauses.read_definition,
    clauses.lower_quotation,
    clauses.place_clause_after_predicate,
    clauses.label_correlative,
    clauses.group_or_not,
    clauses.even_out_question,
    relatives.front_wh_phrase_in_place,
)


def reshape(work: Work) -> None:
    if not work.options.preprocess or not work.root.children:
        return
    if work.has_brackets:
        pair_brackets(work)
    if work.traces:
        shared_nouns.share_nouns(work)
    _reshape(work.root, work, {})


def _reshape(node: Node, work: Work, sizes: dict[Node, int]) -> None:
    """`sizes` has the number of children of each finished phrase. One that gains or loses a child is done again."""
    pending = _fitting(*_finished_children(node, work, sizes))
    while pending:
        rank, label, children = pending[0], node.label, node.children[:]
        SHAPES[rank].mend(node, work)
        if node.children == children and node.label == label:
            pending = pending[1:]
        else:
            pending = tuple(later for later in _fitting(*_finished_children(node, work, sizes)) if later > rank)
    sizes[node] = len(node.children)


def _finished_children(node: Node, work: Work, sizes: dict[Node, int]) -> list[str]:
    """Reshape the children that need it. Returns the phrase's label, and then theirs."""
    labels = [node.label]
    for child in node.children:
        parts = child.children
        if parts and sizes.get(child) != len(parts):
            _reshape(child, work, sizes)
            if child.children[0].label in EDGE_LABELS or child.children[-1].label in EDGE_LABELS:
                lift_separators(node, child)
                sizes[child] = len(child.children)
                return _finished_children(node, work, sizes)
        labels.append(child.label)
    return labels


@lru_cache(maxsize=50_000)
def _fitting(label: str, *children: str) -> tuple[int, ...]:
    """The ranks of the shapes that are worth trying on a phrase. Most phrases have none."""
    ranks = {rank for pair in pairwise((START, *children, END)) for rank in _fitting_pair(label, *pair)}
    return tuple(rank for rank in sorted(ranks) if (test := SHAPES[rank].only_if) is None or test(children))


@cache
def _fitting_pair(label: str, left: str, right: str) -> list[int]:
    return [rank for rank, shape in enumerate(SHAPES) if shape.fits(label, left, right)]
