"""The words that the tagger's features look at: a five-word window, and the nearest words of a few kinds."""

from __future__ import annotations

import numpy as np

from ccgconv.models.learning.attributes import (
    ADPOSITION,
    CHUNK_NAME,
    CONJUNCTION,
    IS_CHILD,
    KIND,
    NOUN,
    PUNCTUATION,
    VERB,
)
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import compiled
from ccgconv.models.learning.templates import fill_keys

# Stored models depend on these definitions: add to them, and change none.
ANCHORS = (
    *("-3", "-2", "-1", "0", "+1", "+2", "+3"),
    *("verb<", "verb>", "noun<", "noun>", "link<", "link>", "adposition<", "adposition>"),
    *("verb<<", "verb>>", "verb>+1", "verbs>+1", "other<", "other>"),
    *("head", "head<", "head>", "head>>", "head<<"),
)
NUMBERS = ("verbs_before", "verbs_after", "to_verb", "from_verb", "nouns_to_verb")


@compiled
def _nearest(is_wanted: Array) -> tuple[Array, Array]:
    """For each word, and last for no word, the nearest wanted word before it and the nearest after it, or -1."""
    size = len(is_wanted)
    before, after = np.full(size + 1, -1), np.full(size + 1, -1)
    for word in range(1, size):
        before[word] = word - 1 if is_wanted[word - 1] else before[word - 1]
        back = size - 1 - word
        after[back] = back + 1 if is_wanted[back + 1] else after[back + 1]
    return before, after


@compiled
def _bucket(distance: int) -> int:
    """Small distances stand for themselves, and the others fall into three classes."""
    if distance <= 7:
        return min(distance, 5)
    return 6 if distance <= 12 else 7


@compiled
def window_keys(templates: Array, attributes: Array) -> Array:
    """A row of feature keys for each word."""
    size = len(attributes) - 1
    kinds, is_head = attributes[:size, KIND], attributes[:size, IS_CHILD] == 0
    is_verb = (kinds == VERB) & is_head
    verb_before, verb_after = _nearest(is_verb)
    noun_before, noun_after = _nearest(kinds == NOUN)
    link_before, link_after = _nearest((kinds == PUNCTUATION) | (kinds == CONJUNCTION))
    adposition_before, adposition_after = _nearest(kinds == ADPOSITION)
    other_before, other_after = _nearest((kinds != NOUN) & (kinds != 0))
    _, after_verbs = _nearest(kinds != VERB)
    head_before, head_after = _nearest(is_head)
    verbs_so_far, nouns_so_far = np.cumsum(is_verb), np.cumsum((kinds == NOUN) & is_head)

    keys, anchors = np.empty((size, len(templates)), np.int64), np.empty(len(ANCHORS) + len(NUMBERS), np.int64)
    numbers = anchors[len(ANCHORS) :]
    for word in range(size):
        for offset in range(-3, 4):
            anchors[offset + 3] = word + offset if 0 <= word + offset < size else -1
        head = word
        if not is_head[word]:
            follows_head = attributes[head_before[word], CHUNK_NAME] == attributes[word, CHUNK_NAME]
            head = head_before[word] if follows_head else head_after[word]
        verb, last_verb = verb_after[word], verb_before[word]
        anchors[7:11] = last_verb, verb, noun_before[word], noun_after[word]
        anchors[11:15] = link_before[word], link_after[word], adposition_before[word], adposition_after[word]
        anchors[15:18] = verb_before[last_verb], verb_after[verb], verb + 1 if 0 <= verb < size - 1 else -1
        anchors[18:22] = after_verbs[verb], other_before[word], other_after[word], head
        before, after = head_before[head], head_after[head]
        anchors[22:26] = before, after, head_after[after], head_before[before]
        numbers[0] = min(verbs_so_far[word] - is_verb[word], 2)
        numbers[1] = min(verbs_so_far[size - 1] - verbs_so_far[word], 3)
        numbers[2] = _bucket(verb - word) if verb >= 0 else -1
        numbers[3] = _bucket(word - last_verb) if last_verb >= 0 else -1
        numbers[4] = min(nouns_so_far[verb] - nouns_so_far[word], 3) if verb >= 0 else -1
        fill_keys(templates, anchors, attributes, keys[word])
    return keys
