"""Works out what null elements and function tags would have said, for the trees that parsers write."""

from __future__ import annotations

from ccgconv.converters.penn.constructions.clauses.expletives import (
    infer_expletive,
    infer_expletive_of_cost,
    infer_impersonal_subject,
)
from ccgconv.converters.penn.constructions.clauses.quotations import infer_reported_clause
from ccgconv.converters.penn.constructions.clauses.subjects import infer_subject
from ccgconv.converters.penn.constructions.coordination.right_node_raising import infer_shared_object
from ccgconv.converters.penn.constructions.extraction.relative_clauses import infer_free_relative, infer_null_wh_word
from ccgconv.converters.penn.constructions.extraction.tough import infer_tough_gap
from ccgconv.converters.penn.constructions.extraction.wh_movement import place_wh_gap
from ccgconv.converters.penn.constructions.nouns.postmodifiers import infer_time_after_noun
from ccgconv.converters.penn.constructions.verbs.complements import (
    infer_places_after_adjective,
    infer_tags_after_verb,
    lift_place_from_predicate,
)
from ccgconv.converters.penn.constructions.verbs.copulas import infer_predicate
from ccgconv.converters.penn.constructions.verbs.passives import infer_passive, infer_stranding_in_passive
from ccgconv.converters.penn.rules import Rulebook
from ccgconv.converters.penn.work import Work

FUNCTION_TAGS = Rulebook(
    infer_subject,
    infer_predicate,
    infer_tags_after_verb,
    lift_place_from_predicate,
    infer_places_after_adjective,
    infer_free_relative,
    infer_time_after_noun,
)
NULL_ELEMENTS = Rulebook(
    place_wh_gap,
    infer_null_wh_word,
    infer_tough_gap,
    infer_reported_clause,
    infer_expletive,
    infer_impersonal_subject,
    infer_expletive_of_cost,
    infer_passive,
    infer_stranding_in_passive,
    infer_shared_object,
)


def infer(work: Work) -> None:
    options = work.options
    if not (options.infer_traces or options.infer_function_tags or options.infer_tag_kinds):
        return
    phrases = work.root.phrases()
    for node in phrases:
        FUNCTION_TAGS.apply(node, work)
    if options.infer_traces:
        for node in reversed(phrases):  # inner clauses claim their gaps first
            NULL_ELEMENTS.apply(node, work)
