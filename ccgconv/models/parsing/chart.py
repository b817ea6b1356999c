"""CKY with a beam, compiled, over symbols that are numbers.

Under a generative model, an item's score is its log inside probability, and the items of a span compete by that
with a prior for what is not yet generated. A linear model takes a share of both, and adds its features' weights and
the supertagger's log probabilities. Of two items that the model cannot tell apart, only the better stays.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import ABSENT, compiled, compiled_inner, find, mix
from ccgconv.models.parsing import design
from ccgconv.models.parsing.design import HEAD_LEFT, LEAF, ROOT, UNARY, VARIABLES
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
from ccgconv.models.parsing.tree_features import Features, Scene, node_score

NO_PARSE, TOO_LARGE = -1, -2
_INSIDE, _MERIT = 0, 1
_VARIABLE_COUNT = len(VARIABLES)
_SLOTS = 1 << 14
_PAIRS_AS_DEAR_AS_AN_EVENT = 50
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

    tells_apart: tuple[int, int, int]
    """Whether the model looks at an item's lexical category, its head word and its coordination."""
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
    """For a linear model, by word and category: the supertagger's probability."""


def _nothing(dimensions: int) -> Array:
    return np.zeros((0,) * dimensions, np.int64)


NO_FEATURES = Features(_nothing(3), _nothing(2), np.zeros(0, np.float32))
NO_SCENE = Scene(_nothing(2), _nothing(2), _nothing(1), _nothing(1))


class Chart(NamedTuple):
    items: Array
    scores: Array
    kept: Array
    """The items that passed the beam, cell by cell, each with its symbol beside it for the inner loop."""
    cells: Array
    """For each start and end, where its part of `kept` starts and ends."""
    slots: Array
    """A hash table of the current cell: pairs of an item's signature and its number."""
    state: Array
    """How many items there are, the first of the current cell, and the work that is left."""
    limits: Array
    """The least merit that an item of the current cell may have, and how far below the best that is."""
    event: Array
    draft: Array


@compiled_inner
def _step_score(chart: Chart, words: Input, model: Model, lexical: float) -> float:
    """Of the drafted item's own step, which the event describes."""
    chance, draft, kind = event_probability(model.estimates, chart.event, lexical), chart.draft, chart.event[design.EXP]
    if not len(model.features.weights):
        return math.log(chance) if chance else -math.inf
    score = model.share * math.log(chance + _LEAST_CHANCE)
    score += node_score(model.features, words.scene, chart.items, draft, kind)
    return score + math.log(words.chances[draft[HEAD], draft[CATEGORY]]) if kind == LEAF else score


@compiled_inner
def _offer(chart: Chart, words: Input, model: Model, below: float, lexical: float) -> int:
    """Score the drafted item, and add it if it is in the beam. Returns it if it is new or better."""
    draft, is_linear = chart.draft, len(model.features.weights) > 0
    by_category, by_word, by_conj = model.tells_apart
    key = mix(draft[SYMBOL], 0)
    key = mix(key, draft[CATEGORY]) if by_category else key
    row = find(model.prior_index, key)
    if row == ABSENT and not is_linear:
        return ABSENT
    outside = math.log(_LEAST_PRIOR) if row == ABSENT else model.priors[row]
    outside = model.share * (outside + (np.log(words.lexical[draft[HEAD], draft[CATEGORY]]) if by_word else 0.0))
    if below + outside + _MOST_GAIN * is_linear < chart.limits[0]:
        return ABSENT
    chart.state[2] -= _PAIRS_AS_DEAR_AS_AN_EVENT
    inside = below + _step_score(chart, words, model, lexical)
    if inside == -math.inf or inside + outside < chart.limits[0]:
        return ABSENT

    word = draft[HEAD] if is_linear else words.tokens[draft[HEAD]] * by_word
    key = mix(key, ((word * 2 + draft[CONJ] * by_conj) * 4 + draft[TO_LEFT]) * 4 + draft[TO_RIGHT])
    slot = key & (_SLOTS - 1)
    while chart.slots[slot, 1] >= chart.state[1] and chart.slots[slot, 0] != key:
        slot = (slot + 1) & (_SLOTS - 1)
    item: int = chart.slots[slot, 1]
    if item < chart.state[1]:
        item = chart.state[0]
        if item == len(chart.items) or item - chart.state[1] > _SLOTS // 2:
            chart.state[2] = -1
            return ABSENT
        chart.slots[slot, 0], chart.slots[slot, 1], chart.state[0] = key, item, item + 1
    elif inside <= chart.scores[item, _INSIDE]:
        return ABSENT
    for column in range(WIDTH):
        chart.items[item, column] = draft[column]
    chart.scores[item, _INSIDE], chart.scores[item, _MERIT] = inside, inside + outside
    chart.limits[0] = max(chart.limits[0], inside + outside + chart.limits[1])
    return item


@compiled_inner
def _describe_parent(chart: Chart, words: Input, kind: int) -> None:
    """Start the event with what the drafted item says of it."""
    event, draft = chart.event, chart.draft
    draft[KIND_OF_STEP], event[design.EXP], event[design.P], event[design.CONJ_P] = (
        kind,
        kind,
        draft[SYMBOL],
        draft[CONJ],
    )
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
    parent, kind = grammar.binary[rule, 2], grammar.binary[rule, 3]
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
    below = chart.scores[left, _INSIDE] + chart.scores[right, _INSIDE]
    _offer(chart, words, model, below, words.lexical[items[sister, HEAD], items[sister, CATEGORY]])


@compiled_inner
def _join_cells(chart: Chart, grammar: Grammar, words: Input, model: Model, start: int, middle: int, end: int) -> None:
    cells, kept, binary = chart.cells, chart.kept, grammar.binary
    for left in range(cells[start, middle, 0], cells[start, middle, 1]):
        chart.state[2] -= cells[middle, end, 1] - cells[middle, end, 0]
        for right in range(cells[middle, end, 0], cells[middle, end, 1]):
            first, second = kept[left, 1], kept[right, 1]
            rule = grammar.first_rule[first, second]
            while 0 <= rule < len(binary) and binary[rule, 0] == first and binary[rule, 1] == second:
                _join(chart, grammar, words, model, kept[left, 0], kept[right, 0], rule, start, end)
                rule += 1


@compiled
def _close_under_unary_rules(chart: Chart, grammar: Grammar, words: Input, model: Model) -> None:
    pending = list(range(chart.state[1], chart.state[0]))
    while pending and chart.state[2] >= 0:
        child = pending.pop()
        symbol = chart.items[child, SYMBOL]
        rule = np.searchsorted(grammar.unary[:, 0], symbol)
        while rule < len(grammar.unary) and grammar.unary[rule, 0] == symbol:
            _draft_over(chart, child, grammar.unary[rule, 1])
            _describe_parent(chart, words, UNARY)
            parent, rule = _offer(chart, words, model, chart.scores[child, _INSIDE], 1.0), rule + 1
            if parent != ABSENT:
                pending.append(parent)


@compiled
def best_parse(
    grammar: Grammar,
    words: Input,
    model: Model,
    leaves: Array,
    beam: float,
    most_in_cell: int,
    most_items: int,
    most_work: int,
) -> tuple[Array, int, float]:
    """The items, the number of the best root or why there is none, and its score.

    `leaves` has rows of position, symbol and category. `beam` is a log ratio.
    """
    size = len(words.tokens)
    items, scores = np.empty((most_items, WIDTH), np.int32), np.empty((most_items, 2))
    slots, state = np.full((_SLOTS, 2), -1, np.int64), np.array([0, 0, most_work])
    kept, kept_count, cells = np.empty((most_items, 2), np.int32), 0, np.zeros((size + 1, size + 1, 2), np.int64)
    event, draft = np.zeros(_VARIABLE_COUNT, np.int64), np.zeros(WIDTH, np.int64)
    chart = Chart(items, scores, kept, cells, slots, state, np.zeros(2), event, draft)
    for width in range(1, size + 1):
        for start in range(size - width + 1):
            end = start + width
            # The prior says little about what makes a good root, so the last cell has no beam.
            state[1], chart.limits[0], chart.limits[1] = state[0], -np.inf, beam if width < size else -np.inf
            if width == 1:
                _add_leaves(chart, words, model, leaves, start)
            for middle in range(start + 1, end):
                if not words.is_suffix[middle] or width == 2:
                    _join_cells(chart, grammar, words, model, start, middle, end)
                if state[2] < 0:
                    return items, TOO_LARGE, 0.0
            if state[0] == state[1]:
                continue
            _close_under_unary_rules(chart, grammar, words, model)
            if state[2] < 0:
                return items, TOO_LARGE, 0.0
            cells[start, end, 0] = kept_count
            for item in (
                state[1] + np.argsort(-scores[state[1] : state[0], _MERIT])[: most_in_cell if width < size else _SLOTS]
            ):
                if scores[item, _MERIT] >= chart.limits[0]:
                    kept[kept_count, 0], kept[kept_count, 1], kept_count = item, items[item, SYMBOL], kept_count + 1
            cells[start, end, 1] = kept_count
    root, score = _best_root(chart, words, model, kept[cells[0, size, 0] : cells[0, size, 1], 0])
    return items, root, score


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
def _best_root(chart: Chart, words: Input, model: Model, whole: Array) -> tuple[int, float]:
    best, best_score = NO_PARSE, -np.inf
    for item in whole:
        _draft_over(chart, item, chart.items[item, SYMBOL])
        _describe_parent(chart, words, ROOT)
        lexical = words.lexical[chart.draft[HEAD], chart.draft[CATEGORY]]
        score = chart.scores[item, _INSIDE] + _step_score(chart, words, model, lexical)
        if score > best_score:
            best, best_score = item, score
    return best, best_score
