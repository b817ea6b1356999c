"""From a tree of Universal Dependencies to a derivation with CCGbank's analyses."""

from __future__ import annotations

from ccgconv.converters.arcs.older_labels import modernised
from ccgconv.converters.doubts import doubts_as_message
from ccgconv.converters.translation import Translation, checked_leaves
from ccgconv.converters.universal.habits import Habits
from ccgconv.converters.universal.joining.build import sentence_phrase
from ccgconv.converters.universal.marking.controllers import mark_controllers
from ccgconv.converters.universal.marking.displacement import mark_displaced
from ccgconv.converters.universal.marking.english import follow_ccgbank
from ccgconv.converters.universal.marking.extraction import mark_extractions
from ccgconv.converters.universal.marking.predicates import find_predicates
from ccgconv.converters.universal.marking.reading import read_words
from ccgconv.converters.universal.marking.repairs import repair
from ccgconv.converters.universal.marking.roles import assign_roles
from ccgconv.converters.universal.marking.verb_forms import choose_forms
from ccgconv.converters.universal.work import BlockedGapError, Features, GapName, Work, name_of
from ccgconv.core import codes
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Derivation, as_token
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees

_STEPS = (
    find_predicates,
    follow_ccgbank,
    repair,
    assign_roles,
    choose_forms,
    mark_extractions,
    mark_controllers,
    mark_displaced,
)
# Each gap that is given up by itself costs an attempt. After these, all are given up at once.
_MOST_ATTEMPTS = 20


def translate_dependencies(
    tree: DependencyTree, habits: Habits, drop_doubtful: bool = False, features: Features | None = None
) -> Translation:
    """The tree's derivation. Raises `AnalysisError` if it has none; the tree itself is not changed."""
    allow_deep_trees()
    derivation, work = _with_most_gaps(modernised(tree), habits, features)
    for word in work.words:
        word.dependants.clear()  # with no cycle in it, the tree is freed at once
    leaves = checked_leaves(derivation)
    if [leaf.word for leaf in leaves] != [as_token(token.word) for token in tree.tokens]:
        raise AnalysisError(codes.UNSOUND_DERIVATION, "the words are out of order", "check")
    if work.doubts:
        if drop_doubtful:
            raise AnalysisError(codes.DOUBTFUL_ANALYSIS, doubts_as_message(work.doubts), "check")
        work.warnings.append((codes.DOUBTFUL_ANALYSIS, doubts_as_message(work.doubts)))
    return Translation(derivation, leaves, work.warnings)


def _with_most_gaps(tree: DependencyTree, habits: Habits, features: Features | None) -> tuple[Derivation, Work]:
    """Analyses the sentence again without each gap that cannot reach its filler."""
    blocked: set[GapName] = set()
    for attempt in range(1, _MOST_ATTEMPTS + 2):
        work = Work(habits, blocked, features)
        try:
            return _derivation(tree, work), work
        except BlockedGapError as error:
            blocked.add(name_of(error.gap))
        if attempt == _MOST_ATTEMPTS:
            blocked.update((position, is_trace) for position in range(len(tree.tokens)) for is_trace in (True, False))
    raise AnalysisError(codes.NO_DERIVATION, "a gap finds no filler", "phrases")


def _derivation(tree: DependencyTree, work: Work) -> Derivation:
    read_words(tree, work)
    for step in _STEPS:
        step(work)
    phrase = sentence_phrase(work)
    if phrase.gaps:
        raise BlockedGapError(phrase.gaps[0])
    return phrase.derive(phrase.category)
