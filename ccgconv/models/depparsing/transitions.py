"""Arc-standard parsing with a swap move for crossing arcs: the moves, their oracle, and what features see of a state.

Words count from 0. The root is no word: the last word on the stack depends on it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ccgconv.models.learning.attributes import CHUNK_NAME, IS_CHILD, KIND, LABEL, PUNCTUATION, VERB
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import compiled, find
from ccgconv.models.learning.linear import Weights, fill_scores
from ccgconv.models.learning.templates import fill_keys

SHIFT, LEFT, RIGHT, SWAP = MOVES = range(4)
MOVE_COUNT = len(MOVES)

# Stored models depend on these definitions: add to them, and change none.
# s0 is the top of the stack and b0 the front of the buffer. l and r are the outermost children, l2 and r2 the next.
ANCHORS = (
    *("s0", "s1", "s2", "s3", "b0", "b1", "b2", "b3"),
    *(f"{word}{child}" for word in ("s0", "s1") for child in ("l", "l2", "r", "r2", "+1", "-1")),
    *("head>", "head>>", "verb>", "s2r"),
)
NUMBERS = (
    *("distance", "same_chunk", "next_in_chunk", "s0_left", "s0_right", "s1_left", "s1_right"),
    *("s0_labels", "s1_labels", "marks_between", "verbs_ahead", "depth"),
)
_S0, _S1, _S2, _B0, _S0_CHILDREN, _S1_CHILDREN = map(ANCHORS.index, ("s0", "s1", "s2", "b0", "s0l", "s1l"))
_NEXT_HEAD, _SECOND_HEAD, _NEXT_VERB, _S2_RIGHT = map(ANCHORS.index, ("head>", "head>>", "verb>", "s2r"))
_DISTANCE, _SAME_CHUNK, _NEXT_IN_CHUNK, _S0_LEFT, _S0_RIGHT, _S1_LEFT, _S1_RIGHT = range(7)
_S0_LABELS, _S1_LABELS, _MARKS_BETWEEN, _VERBS_AHEAD, _DEPTH = range(7, len(NUMBERS))
_WORDS_LOOKED_AHEAD = 60

_STACK_SIZE, _FRONT = range(2)
_LEFT_1, _LEFT_2, _RIGHT_1, _RIGHT_2, _LEFT_COUNT, _RIGHT_COUNT, _LABEL_SET, _HEAD = range(8)


class State(NamedTuple):
    line: Array
    """The stack from its bottom, then a gap, then the buffer."""
    edges: Array
    """The size of the stack, and where the buffer starts."""
    tree: Array
    """For each word, and last for no word: its outer children, its counts of them, their labels and its head."""
    attributes: Array


@compiled
def _start(attributes: Array) -> State:
    size = len(attributes) - 1
    tree = np.full((size + 1, 8), -1, np.int64)
    tree[:, _LEFT_COUNT:_HEAD] = 0
    return State(np.arange(size), np.zeros(2, np.int64), tree, attributes.copy())


@compiled
def _is_done(state: State) -> bool:
    return bool(state.edges[_STACK_SIZE] == 1 and state.edges[_FRONT] == len(state.line))


@compiled
def _is_legal(state: State, move: int) -> bool:
    line, (depth, front) = state.line, state.edges
    if move == SHIFT:
        return bool(front < len(line))
    return bool(depth > 1 and (move != SWAP or line[depth - 2] < line[depth - 1]))


@compiled
def _make(state: State, move: int, label: int) -> None:
    line, edges, tree, attributes = state
    depth, front = edges
    if move == SHIFT:
        line[depth], edges[_STACK_SIZE], edges[_FRONT] = line[front], depth + 1, front + 1
        return
    top, below = line[depth - 1], line[depth - 2]
    edges[_STACK_SIZE] = depth - 1
    if move == SWAP:
        line[depth - 2], line[front - 1], edges[_FRONT] = top, below, front - 1
        return
    head, child = (top, below) if move == LEFT else (below, top)
    outer, count = (_LEFT_1, _LEFT_COUNT) if child < head else (_RIGHT_1, _RIGHT_COUNT)
    line[depth - 2], tree[child, _HEAD], attributes[child, LABEL] = head, head, label + 1
    tree[head, outer + 1], tree[head, outer] = tree[head, outer], child
    tree[head, count] += 1
    tree[head, _LABEL_SET] |= 1 << (label % 63)


@compiled
def _fill_anchors(state: State, anchors: Array) -> None:
    line, (depth, front), tree, attributes = state
    size = len(line)
    for place in range(4):
        anchors[_S0 + place] = line[depth - 1 - place] if place < depth else -1
        anchors[_B0 + place] = line[front + place] if front + place < size else -1
    top, below = anchors[_S0], anchors[_S1]
    for start, word in ((_S0_CHILDREN, top), (_S1_CHILDREN, below)):
        anchors[start : start + 4] = tree[word, :4]
        anchors[start + 4] = word + 1 if 0 <= word < size - 1 else -1
        anchors[start + 5] = max(word - 1, -1)
    anchors[_S2_RIGHT] = tree[anchors[_S2], _RIGHT_1]
    anchors[_NEXT_HEAD] = anchors[_SECOND_HEAD] = anchors[_NEXT_VERB] = -1
    verbs = 0
    for word in line[front : front + _WORDS_LOOKED_AHEAD]:
        if attributes[word, IS_CHILD]:
            continue
        if anchors[_NEXT_HEAD] < 0:
            anchors[_NEXT_HEAD] = word
        elif anchors[_SECOND_HEAD] < 0:
            anchors[_SECOND_HEAD] = word
        if attributes[word, KIND] == VERB:
            if verbs == 0:
                anchors[_NEXT_VERB] = word
            verbs += 1
    marks = (attributes[max(below, 0) : max(top, 0), KIND] == PUNCTUATION).sum()
    distance, chunk = top - below, attributes[top, CHUNK_NAME]
    numbers = anchors[len(ANCHORS) :]
    numbers[_DISTANCE] = _bucket(distance)
    numbers[_SAME_CHUNK] = 1 if chunk == attributes[below, CHUNK_NAME] else 0
    numbers[_NEXT_IN_CHUNK] = 1 if chunk == attributes[anchors[_B0], CHUNK_NAME] else 0
    numbers[_S0_LEFT], numbers[_S0_RIGHT] = tree[top, _LEFT_COUNT], tree[top, _RIGHT_COUNT]
    numbers[_S1_LEFT], numbers[_S1_RIGHT] = tree[below, _LEFT_COUNT], tree[below, _RIGHT_COUNT]
    numbers[_S0_LABELS], numbers[_S1_LABELS] = tree[top, _LABEL_SET], tree[below, _LABEL_SET]
    numbers[_MARKS_BETWEEN], numbers[_VERBS_AHEAD], numbers[_DEPTH] = min(marks, 3), min(verbs, 3), min(depth, 4)


@compiled
def _bucket(distance: int) -> int:
    """Small distances stand for themselves, and the others fall into two classes. After a swap it can be negative."""
    if distance < 6:
        return max(distance, -1)
    return 6 if distance <= 10 else 7


@compiled
def _right_move(state: State, heads: Array, children: Array, ranks: Array, components: Array) -> int:
    """Swap as late as can be: only when the next word is no part of the same projective piece as the top one."""
    line, (depth, front), tree, _ = state
    if depth > 1:
        top, below = line[depth - 1], line[depth - 2]
        if heads[below] == top and tree[below, _LEFT_COUNT] + tree[below, _RIGHT_COUNT] == children[below]:
            return LEFT
        if heads[top] == below and tree[top, _LEFT_COUNT] + tree[top, _RIGHT_COUNT] == children[top]:
            return RIGHT
        if ranks[top] < ranks[below] and (front == len(line) or components[top] != components[line[front]]):
            return SWAP
    return SHIFT


@compiled
def _projective_pieces(attributes: Array, heads: Array, children: Array) -> Array:
    """For each word, the top of what parsing with no swap joins it to."""
    size = len(heads)
    state, tops, unranked = _start(attributes), np.arange(size), np.zeros(size, np.int64)
    move = _right_move(state, heads, children, unranked, tops)
    while _is_legal(state, move):
        _make(state, move, 0)
        move = _right_move(state, heads, children, unranked, tops)
    for word in range(size):
        while state.tree[tops[word], _HEAD] >= 0:
            tops[word] = state.tree[tops[word], _HEAD]
    return tops


@compiled
def oracle(
    templates: Array, attributes: Array, heads: Array, labels: Array, ranks: Array
) -> tuple[Array, Array, Array]:
    """The keys, the move and the label of each state on the way to the tree. `ranks` is its projective order."""
    size = len(heads)
    children = np.bincount(heads + 1, minlength=size + 1)[1:]
    components = _projective_pieces(attributes, heads, children)
    state, anchors = _start(attributes), np.empty(len(ANCHORS) + len(NUMBERS), np.int64)
    keys, made, steps = np.empty((2 * size, len(templates)), np.int64), np.empty((2 * size, 2), np.int64), 0
    while not _is_done(state):
        move = _right_move(state, heads, children, ranks, components)
        _fill_anchors(state, anchors)
        label = labels[anchors[_S1] if move == LEFT else anchors[_S0]] if move in (LEFT, RIGHT) else -1
        if state.edges[_STACK_SIZE] > 1:
            if steps == len(keys):  # each swap adds two steps
                keys, made = np.concatenate((keys, keys)), np.concatenate((made, made))
            fill_keys(templates, anchors, state.attributes, keys[steps])
            made[steps, 0], made[steps, 1], steps = move, label, steps + 1
        _make(state, move, label)
    return keys[:steps], made[:steps, 0], made[:steps, 1]


@compiled
def parse(
    templates: Array, attributes: Array, index: Array, by_move: Weights, by_arc: Weights, labels: int
) -> tuple[Array, Array]:
    """Each word's head and label, which are -1 for the root's word. `by_arc` has the left labels, then the right."""
    state, anchors = _start(attributes), np.empty(len(ANCHORS) + len(NUMBERS), np.int64)
    keys, rows = np.empty(len(templates), np.int64), np.empty(len(templates), np.int32)
    move_scores, arc_scores = np.empty(MOVE_COUNT, np.float32), np.empty(2 * labels, np.float32)
    while not _is_done(state):
        move, label = SHIFT, -1
        if state.edges[_STACK_SIZE] > 1:
            _fill_anchors(state, anchors)
            fill_keys(templates, anchors, state.attributes, keys)
            for column in range(len(keys)):
                rows[column] = find(index, keys[column])
            fill_scores(by_move, rows, move_scores)
            move = LEFT
            for other in range(MOVE_COUNT):
                if _is_legal(state, other) and move_scores[other] > move_scores[move]:
                    move = other
        if move in (LEFT, RIGHT):
            fill_scores(by_arc, rows, arc_scores)
            label = int(np.argmax(arc_scores[:labels] if move == LEFT else arc_scores[labels:]))
        _make(state, move, label)
    return state.tree[:-1, _HEAD].copy(), state.attributes[:-1, LABEL] - 1
