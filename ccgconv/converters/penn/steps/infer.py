"""Works out what null elements and function tags would have said, for the trees that parsers write."""

from __future__ import annotations

from functools import cache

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
from ccgconv.converters.penn.options import Options
from ccgconv.converters.penn.rules import Rulebook
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADVERBIALS, PLACES, PREDICATES, SUBJECTS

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


@cache
def rules_for_tags(options: Options) -> Rulebook:
    """Most treebanks lack only a few kinds of tag."""
    is_needed = (
        (infer_subject, options.may_lack(SUBJECTS)),
        (infer_predicate, options.may_lack(PREDICATES)),
        (infer_tags_after_verb, True),
        (lift_place_from_predicate, options.infers(PLACES)),
        (infer_places_after_adjective, options.infers(PLACES)),
        (infer_free_relative, options.may_lack(SUBJECTS)),
        (infer_time_after_noun, options.infers(ADVERBIALS)),
    )
    return Rulebook(*[rule for rule, needed in is_needed if needed])


def infer(work: Work) -> None:
    options = work.options
    if not (options.infer_traces or options.infer_function_tags or options.infer_tag_kinds):
        return
    phrases, rules = work.root.phrases(), rules_for_tags(options)
    for node in phrases:
        rules.apply(node, work)
    if options.infer_traces:
        for node in reversed(phrases):  # inner clauses claim their gaps first
            NULL_ELEMENTS.apply(node, work)
