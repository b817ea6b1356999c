"""CKY with a beam, compiled, over symbols that are numbers.

Under a generative model, an item's score is its log inside probability, and the items of a span compete by that
with a prior for what is not yet generated. A linear model takes a share of both, and adds its features' weights and
the supertagger's log probabilities. A neural model has scores for spans in place of the features. Of the items that the
model cannot tell apart, only the best stays, or as many as there are parses wanted.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import ABSENT, compiled, compiled_inner, find, mix
from ccgconv.models.parsing import design
from ccgconv.models.parsing.cells import (
    BEAM,
    CELL_END,
    CELL_START,
    FIRST_OF_CELL,
    INSIDE,
    ITEM_COUNT,
    KEPT_ITEM,
    KEPT_SYMBOL,
    LEAST_MERIT,
    MERIT,
    SLOTS,
    WORK_LEFT,
    Chart,
    empty_chart,
    keep_best,
    place_among,
    place_for,
)
from ccgconv.models.parsing.design import DISTANCE_CAPS, HEAD_LEFT, LEAF, ROOT, UNARY
from ccgconv.models.parsing.distributions import Estimates, event_probability
from ccgconv.models.parsing.items import (
    CATEGORY,
    CONJ,
    END,
    FIRST,
    HEAD,
    KIND_OF_STEP,
    SECOND,
    START,
    SYMBOL,
    TO_LEFT,
    TO_RIGHT,
    WIDTH,
)
from ccgconv.models.parsing.span_scores import SpanScores
from ccgconv.models.parsing.tree_features import Features, Scene, node_score

NO_PARSE, TOO_LARGE = -1, -2

# Compiled code keeps its records in arrays. These are the columns of the tables in `Grammar`.
RULE_LEFT, RULE_RIGHT, RULE_PARENT, RULE_KIND = range(4)
UNARY_CHILD, UNARY_PARENT = range(2)

_DISTANCE_VALUES = max(DISTANCE_CAPS.values()) + 1
# Work is counted in pairs of items tried. Scoring an event takes about as long as this many.
_WORK_OF_AN_EVENT = 50
# The factor of a step that generates no word.
_NO_WORD = 1.0
# One step of a linear model seldom adds more, so an item that is further outside the beam is not scored.
_MOST_GAIN = 1.0
# A linear model can outvote the generative one, so that must rule out nothing.
_LEAST_CHANCE, _LEAST_PRIOR = 1e-12, 1e-6


class Grammar(NamedTuple):
    first_rule: Array
    """By the left and the right symbol, the first row of `binary` for them, or -1."""
    binary: Array
    """Rows of left, right, parent and kind, sorted."""
    unary: Array
    """Rows of child and parent, sorted."""
    is_conjunct: Array


class Model(NamedTuple):
    """Generative, or with features linear."""

    sees_category: bool
    """Whether the model looks at an item's lexical category."""
    sees_word: bool
    sees_conj: bool
    distance_cap: int
    estimates: Estimates
    prior_index: Array
    priors: Array
    """The log probability of a symbol, with its lexical category if the model looks at that."""
    features: Features
    share: float
    """The weight of the generative model's log probabilities."""


class Input(NamedTuple):
    tokens: Array
    lexical: Array
    """For each word and category: the probability of the word."""
    counted: Array
    """For each position, how many of the words before it count for distance."""
    is_suffix: Array
    scene: Scene
    chances: Array
    """For a linear or a neural model, by word and category: the supertagger's probability."""
    spans: SpanScores


def _nothing(dimensions: int) -> Array:
    return np.zeros((0,) * dimensions, np.int64)


NO_FEATURES = Features(_nothing(3), _nothing(2), np.zeros(0, np.float32))
NO_SCENE = Scene(_nothing(2), _nothing(2), _nothing(1), _nothing(1))


@compiled_inner
def _step_score(chart: Chart, words: Input, model: Model, lexical: float) -> float:
    """Of the drafted item's own step, which the event describes."""
    chance, draft, kind = event_probability(model.estimates, chart.event, lexical), chart.draft, chart.event[design.EXP]
    if not len(words.chances):
        return math.log(chance) if chance else -math.inf
    score = model.share * math.log(chance + _LEAST_CHANCE)
    if len(model.features.weights):
        score += node_score(model.features, words.scene, chart.items, draft, kind)
    return score + math.log(words.chances[draft[HEAD], draft[CATEGORY]]) if kind == LEAF else score


@compiled_inner
def _offer(chart: Chart, words: Input, model: Model, below: float, lexical: float) -> int:
    """Score the drafted item, and add it if it is in the beam. Returns it if it is new or better."""
    draft, limits, has_supertags = chart.draft, chart.limits, len(words.chances) > 0
    prior_key = mix(draft[SYMBOL], 0)
    if model.sees_category:
        prior_key = mix(prior_key, draft[CATEGORY])
    row = find(model.prior_index, prior_key)
    if row == ABSENT and not has_supertags:
        return ABSENT
    prior = math.log(_LEAST_PRIOR) if row == ABSENT else model.priors[row]
    if model.sees_word:
        prior += np.log(words.lexical[draft[HEAD], draft[CATEGORY]])
    outside = model.share * prior
    most_gain = _MOST_GAIN if has_supertags else 0.0
    if below + outside + most_gain < limits[LEAST_MERIT]:
        return ABSENT
    chart.state[WORK_LEFT] -= _WORK_OF_AN_EVENT
    inside = below + _step_score(chart, words, model, lexical)
    merit = inside + outside
    if inside == -math.inf or merit < limits[LEAST_MERIT]:
        return ABSENT

    signature = _signature(draft, words, model, prior_key)
    item = place_for(chart, signature, inside) if chart.wanted == 1 else place_among(chart, signature, inside)
    if item == ABSENT:
        return ABSENT
    for column in range(WIDTH):
        chart.items[item, column] = draft[column]
    chart.scores[item, INSIDE], chart.scores[item, MERIT] = inside, merit
    limits[LEAST_MERIT] = max(limits[LEAST_MERIT], merit + limits[BEAM])
    return item


@compiled_inner
def _signature(draft: Array, words: Input, model: Model, prior_key: int) -> int:
    """The same for two items of a cell that the model cannot tell apart."""
    if len(model.features.weights):
        word = draft[HEAD]  # features look around the head, so its position counts
    elif model.sees_word:
        word = words.tokens[draft[HEAD]]
    else:
        word = 0
    conj = draft[CONJ] if model.sees_conj else 0
    # The four are packed as the digits of one number, to save mixing each.
    packed = word * 2 + conj
    packed = packed * _DISTANCE_VALUES + draft[TO_LEFT]
    packed = packed * _DISTANCE_VALUES + draft[TO_RIGHT]
    return mix(prior_key, packed)


@compiled_inner
def _describe_parent(chart: Chart, words: Input, kind: int) -> None:
    """Start the event with what the drafted item says of it."""
    event, draft = chart.event, chart.draft
    draft[KIND_OF_STEP] = event[design.EXP] = kind
    event[design.P], event[design.CONJ_P] = draft[SYMBOL], draft[CONJ]
    event[design.C_P], event[design.W_P] = draft[CATEGORY], words.tokens[draft[HEAD]]
    event[design.L_P], event[design.R_P] = draft[TO_LEFT], draft[TO_RIGHT]


@compiled_inner
def _draft_over(chart: Chart, child: int, symbol: int) -> None:
    for column in range(WIDTH):
        chart.draft[column] = chart.items[child, column]
    chart.event[design.H] = chart.items[child, SYMBOL]
    chart.draft[SYMBOL], chart.draft[FIRST] = symbol, child


@compiled_inner
def _join(
    chart: Chart, grammar: Grammar, words: Input, model: Model, left: int, right: int, rule: int, start: int, end: int
) -> None:
    items, event, draft = chart.items, chart.event, chart.draft
    parent, kind = grammar.binary[rule, RULE_PARENT], grammar.binary[rule, RULE_KIND]
    head, sister = (left, right) if kind == HEAD_LEFT else (right, left)
    _draft_over(chart, head, parent)
    draft[FIRST], draft[SECOND], draft[START], draft[END] = left, right, start, end
    draft[CONJ] |= grammar.is_conjunct[parent] | grammar.is_conjunct[items[sister, SYMBOL]]
    counted, position = words.counted, draft[HEAD]
    side = TO_RIGHT if kind == HEAD_LEFT else TO_LEFT
    distance = counted[end] - counted[position + 1] if kind == HEAD_LEFT else counted[position] - counted[start]
    draft[side] = min(distance, model.distance_cap)
    _describe_parent(chart, words, kind)
    event[design.D_P], event[design.D_H], event[design.CONJ_H] = draft[side], items[head, side], items[head, CONJ]
    event[design.S], event[design.C_S] = items[sister, SYMBOL], items[sister, CATEGORY]
    event[design.W_S], event[design.CONJ_S] = words.tokens[items[sister, HEAD]], items[sister, CONJ]
    event[design.L_S], event[design.R_S] = items[sister, TO_LEFT], items[sister, TO_RIGHT]
    below, spans = chart.scores[left, INSIDE] + chart.scores[right, INSIDE], words.spans
    if len(spans.rows):
        below += spans.phrases[spans.rows[start, end], spans.phrase_labels[parent]]
    _offer(chart, words, model, below, words.lexical[items[sister, HEAD], items[sister, CATEGORY]])


@compiled_inner
def _join_cells(chart: Chart, grammar: Grammar, words: Input, model: Model, start: int, middle: int, end: int) -> None:
    cells, kept, binary = chart.cells, chart.kept, grammar.binary
    right_start, right_end = cells[middle, end, CELL_START], cells[middle, end, CELL_END]
    for left in range(cells[start, middle, CELL_START], cells[start, middle, CELL_END]):
        chart.state[WORK_LEFT] -= right_end - right_start
        for right in range(right_start, right_end):
            first, second = kept[left, KEPT_SYMBOL], kept[right, KEPT_SYMBOL]
            rule = grammar.first_rule[first, second]
            while 0 <= rule < len(binary) and binary[rule, RULE_LEFT] == first and binary[rule, RULE_RIGHT] == second:
                _join(chart, grammar, words, model, kept[left, KEPT_ITEM], kept[right, KEPT_ITEM], rule, start, end)
                rule += 1


@compiled_inner
def _score_of_change(chart: Chart, spans: SpanScores, child: int) -> float:
    """Of the drafted unary step. Only the last over a span counts, so an earlier one's is taken back."""
    if not len(spans.rows):
        return 0.0
    changes = spans.changes[spans.rows[chart.draft[START], chart.draft[END]]]
    score: float = changes[spans.change_labels[chart.draft[SYMBOL]]]
    if chart.items[child, KIND_OF_STEP] == UNARY:
        score -= changes[spans.change_labels[chart.items[child, SYMBOL]]]
    return score


@compiled
def _close_under_unary_rules(chart: Chart, grammar: Grammar, words: Input, model: Model) -> None:
    pending = list(range(chart.state[FIRST_OF_CELL], chart.state[ITEM_COUNT]))
    while pending and chart.state[WORK_LEFT] >= 0:
        child = pending.pop()
        symbol = chart.items[child, SYMBOL]
        rule = np.searchsorted(grammar.unary[:, UNARY_CHILD], symbol)
        while rule < len(grammar.unary) and grammar.unary[rule, UNARY_CHILD] == symbol:
            _draft_over(chart, child, grammar.unary[rule, UNARY_PARENT])
            _describe_parent(chart, words, UNARY)
            below = chart.scores[child, INSIDE] + _score_of_change(chart, words.spans, child)
            parent = _offer(chart, words, model, below, _NO_WORD)
            if parent != ABSENT:
                pending.append(parent)
            rule += 1


@compiled
def best_parses(
    grammar: Grammar,
    words: Input,
    model: Model,
    leaves: Array,
    beam: float,
    most_in_cell: int,
    most_items: int,
    most_work: int,
    wanted: int,
) -> tuple[Array, Array, Array]:
    """The items, the numbers of the best roots, and their scores. In place of the roots may stand why there is none.

    `leaves` has rows of position, symbol and category. `beam` is a log ratio.
    """
    size = len(words.tokens)
    chart = empty_chart(size, most_items, most_work, wanted)
    items, cells, state, limits = chart.items, chart.cells, chart.state, chart.limits
    kept_count = 0
    for width in range(1, size + 1):
        # The prior says little about what makes a good root, so the last cell has no beam.
        limits[BEAM], most_kept = (beam, most_in_cell) if width < size else (-np.inf, SLOTS)
        for start in range(size - width + 1):
            end = start + width
            state[FIRST_OF_CELL], limits[LEAST_MERIT] = state[ITEM_COUNT], -np.inf
            if width == 1:
                _add_leaves(chart, words, model, leaves, start)
            elif width < size and len(words.spans.rows) and words.spans.best[words.spans.rows[start, end]] < beam:
                continue  # hardly a phrase at all
            for middle in range(start + 1, end):
                # A suffix joins its stem before anything else.
                if not words.is_suffix[middle] or width == 2:
                    _join_cells(chart, grammar, words, model, start, middle, end)
                if state[WORK_LEFT] < 0:
                    return items, np.array([TOO_LARGE]), np.zeros(1)
            if state[ITEM_COUNT] == state[FIRST_OF_CELL]:
                continue
            _close_under_unary_rules(chart, grammar, words, model)
            if state[WORK_LEFT] < 0:
                return items, np.array([TOO_LARGE]), np.zeros(1)
            cells[start, end, CELL_START] = kept_count
            kept_count = keep_best(chart, kept_count, most_kept)
            cells[start, end, CELL_END] = kept_count
    whole = chart.kept[cells[0, size, CELL_START] : cells[0, size, CELL_END], KEPT_ITEM]
    roots, scores = _best_roots(chart, words, model, whole)
    return items, roots, scores


@compiled
def _add_leaves(chart: Chart, words: Input, model: Model, leaves: Array, position: int) -> None:
    draft = chart.draft
    for at, symbol, category in leaves:
        if at == position:
            draft[:] = 0
            draft[SYMBOL], draft[CATEGORY], draft[HEAD], draft[START], draft[END] = symbol, category, at, at, at + 1
            _describe_parent(chart, words, LEAF)
            _offer(chart, words, model, 0.0, words.lexical[position, category])


@compiled
def _best_roots(chart: Chart, words: Input, model: Model, whole: Array) -> tuple[Array, Array]:
    scores = np.empty(len(whole))
    for place, item in enumerate(whole):
        _draft_over(chart, item, chart.items[item, SYMBOL])
        _describe_parent(chart, words, ROOT)
        lexical = words.lexical[chart.draft[HEAD], chart.draft[CATEGORY]]
        scores[place] = chart.scores[item, INSIDE] + _step_score(chart, words, model, lexical)
    best = np.argsort(-scores, kind="mergesort")[: chart.wanted]
    best = best[scores[best] > -np.inf]
    if not len(best):
        return np.array([NO_PARSE]), np.zeros(1)
    return whole[best].astype(np.int64), scores[best]
