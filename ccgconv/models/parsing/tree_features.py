"""The features of one node of a derivation, for the discriminative parser, and their hashed weights."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.learning.attributes import ENTITY, KIND, PUNCTUATION, VERB, attributes_of
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import code_of, compiled, compiled_inner, mix
from ccgconv.models.learning.templates import encoded_templates, fill_keys
from ccgconv.models.parsing.design import HEAD_LEFT, LEAF, PLACES, ROOT, UNARY
from ccgconv.models.parsing.items import CATEGORY, END, FIRST, HEAD, KIND_OF_STEP, SECOND, START, SYMBOL

# Stored models depend on these definitions: add to them, and change none.
ANCHORS = ("head", "other", "first", "last", "before", "after", "left_end", "right_start")
NUMBERS = (
    *("parent", "rule", "head_category", "other_category", "width", "words", "marks", "verbs"),
    *("head_entity", "child_entity", "inside", "child_inside"),
)
_HEAD, _OTHER, _FIRST, _LAST, _BEFORE, _AFTER, _LEFT_END, _RIGHT_START = range(len(ANCHORS))
# In `Scene.anchors` the numbers follow the anchors.
_NUMBER_PLACES = range(len(ANCHORS), len(ANCHORS) + len(NUMBERS))
_PARENT, _RULE, _HEAD_CATEGORY, _OTHER_CATEGORY = _NUMBER_PLACES[:4]
_WIDTH, _WORDS_BETWEEN, _MARKS_BETWEEN, _VERBS_BETWEEN = _NUMBER_PLACES[4:8]
_HEAD_ENTITY, _CHILD_ENTITY, _INSIDE, _CHILD_INSIDE = _NUMBER_PLACES[8:]
_MOST_COUNTED = 2

_MARKS, _VERBS, _ENTITY_NUMBER = range(3)
_KINDS, _GATE, _TEMPLATES_START, _TEMPLATES_END = range(4)
SIZE = 1 << 23


class Features(NamedTuple):
    templates: Array
    groups: Array
    """Rows of the kinds of node as bits, a number that must not be 0 or else -1, and the templates' start and end."""
    weights: Array
    """Empty for a generative model."""


class Scene(NamedTuple):
    """A sentence as the features see it, and room to work in."""

    attributes: Array
    counts: Array
    """For each position: the marks and the verbs before it, and the number of its entity."""
    anchors: Array
    keys: Array


def features_from(groups: Sequence[tuple[str, list[str]]], weights: Array) -> Features:
    """A group's heading names the kind of node, and perhaps a number without which it does not fire."""
    rows, texts = [], list[str]()
    for heading, templates in groups:
        place, _, condition = heading.partition(" if ")
        gate = len(ANCHORS) + NUMBERS.index(condition) if condition else -1
        rows.append((sum(1 << kind for kind in PLACES[place]), gate, len(texts), len(texts) + len(templates)))
        texts += templates
    return Features(encoded_templates(texts, ANCHORS, NUMBERS), np.array(rows), weights)


def scene_of(words: Sequence[Word], features: Features) -> Scene:
    attributes, counts = attributes_of(words), np.zeros((len(words) + 1, 3), np.int64)
    for column, kind in ((_MARKS, PUNCTUATION), (_VERBS, VERB)):
        counts[1:, column] = np.cumsum(attributes[:-1, KIND] == kind)
    for at, word in enumerate(words):
        if word.entity not in ("O", UNKNOWN):
            attributes[at, ENTITY] = code_of(word.entity[2:])
            goes_on = word.entity.startswith("I") and attributes[at - 1, ENTITY] == attributes[at, ENTITY]
            counts[at, _ENTITY_NUMBER] = counts[at - 1, _ENTITY_NUMBER] if goes_on else at + 1
    return Scene(
        attributes, counts, np.zeros(len(ANCHORS) + len(NUMBERS), np.int64), np.zeros(len(features.templates), np.int64)
    )


@compiled_inner
def _inside(scene: Scene, start: int, end: int) -> int:
    """0 unless the span lies in one entity. Else its type, with whether the span is all of it."""
    entities = scene.counts[:, _ENTITY_NUMBER]
    if entities[start] == 0 or entities[start] != entities[end - 1]:
        return 0
    is_whole = entities[start - 1] != entities[start] and entities[end] != entities[start]
    return mix(scene.attributes[start, ENTITY], 1 if is_whole else 0)


@compiled_inner
def _describe(scene: Scene, items: Array, node: Array, kind: int) -> None:
    anchors, counts = scene.anchors, scene.counts
    start, end, head = node[START], node[END], node[HEAD]
    anchors[_HEAD], anchors[_FIRST], anchors[_LAST], anchors[_BEFORE] = head, start, end - 1, start - 1
    anchors[_AFTER] = end if end < len(counts) - 1 else -1
    anchors[_PARENT], anchors[_HEAD_CATEGORY], anchors[_WIDTH] = node[SYMBOL], node[CATEGORY], _bucket(end - start)
    anchors[_HEAD_ENTITY], anchors[_INSIDE] = scene.attributes[head, ENTITY], _inside(scene, start, end)
    if kind == UNARY:
        anchors[_RULE] = mix(node[SYMBOL], items[node[FIRST], SYMBOL])
    elif kind != LEAF and kind != ROOT:
        left, right = items[node[FIRST]], items[node[SECOND]]
        sister, middle = right if kind == HEAD_LEFT else left, right[START]
        anchors[_OTHER], anchors[_LEFT_END], anchors[_RIGHT_START] = sister[HEAD], middle - 1, middle
        anchors[_RULE] = mix(mix(mix(node[SYMBOL], kind), left[SYMBOL]), right[SYMBOL])
        anchors[_OTHER_CATEGORY], anchors[_WORDS_BETWEEN] = sister[CATEGORY], _bucket(right[HEAD] - left[HEAD])
        anchors[_MARKS_BETWEEN] = min(counts[right[HEAD], _MARKS] - counts[left[HEAD] + 1, _MARKS], _MOST_COUNTED)
        anchors[_VERBS_BETWEEN] = min(counts[right[HEAD], _VERBS] - counts[left[HEAD] + 1, _VERBS], _MOST_COUNTED)
        anchors[_CHILD_ENTITY] = scene.attributes[head, ENTITY] | scene.attributes[sister[HEAD], ENTITY]
        in_left, in_right = _inside(scene, start, middle), _inside(scene, middle, end)
        anchors[_CHILD_INSIDE] = mix(mix(0, in_left), in_right) if in_left or in_right else 0


@compiled_inner
def _bucket(size: int) -> int:
    """Small sizes stand for themselves, and the others fall into four classes."""
    if size <= 7:
        return min(size, 5)
    if size <= 12:
        return 6
    return 7 if size <= 20 else 8


@compiled_inner
def find_features(features: Features, scene: Scene, items: Array, node: Array, kind: int) -> int:
    """Put the places of the node's weights in `scene.keys`, and return how many there are."""
    _describe(scene, items, node, kind)
    found = 0
    for group in range(len(features.groups)):
        kinds, gate = features.groups[group, _KINDS], features.groups[group, _GATE]
        start, end = features.groups[group, _TEMPLATES_START], features.groups[group, _TEMPLATES_END]
        if (kinds >> kind) & 1 and (gate < 0 or scene.anchors[gate]):
            fill_keys(features.templates[start:end], scene.anchors, scene.attributes, scene.keys[found:])
            for place in range(found, found + end - start):
                scene.keys[place] = mix(scene.keys[place], group) & (SIZE - 1)
            found += end - start
    return found


@compiled_inner
def node_score(features: Features, scene: Scene, items: Array, node: Array, kind: int) -> float:
    score = 0.0
    for place in range(find_features(features, scene, items, node, kind)):
        score += features.weights[scene.keys[place]]
    return score


@compiled
def tree_features(features: Features, scene: Scene, items: Array, root: int) -> Array:
    """The places of the weights of a whole derivation, each as often as it fires."""
    found = [scene.keys[: find_features(features, scene, items, items[root], ROOT)].copy()]
    pending = [root]
    while pending:
        node = items[pending.pop()]
        found.append(scene.keys[: find_features(features, scene, items, node, node[KIND_OF_STEP])].copy())
        if node[KIND_OF_STEP] != LEAF:
            pending.append(node[FIRST])
        if node[KIND_OF_STEP] > UNARY:
            pending.append(node[SECOND])
    places, used = np.empty(len(found) * len(scene.keys), np.int64), 0
    for keys in found:
        places[used : used + len(keys)], used = keys, used + len(keys)
    return places[:used]
