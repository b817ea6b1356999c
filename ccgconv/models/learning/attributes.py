"""What a feature can see of a word. Stored models depend on these definitions: add to them, and change none."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ccgconv.core.escapes import composed
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import code_of

_OF_SPELLING = ("word", "lower", "shape", "prefix1", "prefix2", "prefix3", "suffix1", "suffix2", "suffix3", "suffix4")
_OF_TAG = ("tag", "group", "coarse", "kind")
# Each is read from the first of these keys of FEATS that a word has: the Hindi treebank's, then those of UD.
_FEATURE_KEYS = {
    "marker": ("vib", "Case"),
    "case": ("case", "PronType"),
    "form": ("tam", "VerbForm"),
    "gender": ("gen", "Gender"),
    "number": ("num", "Number"),
    "person": ("pers", "Person"),
    "voice": ("voicetype", "Voice"),
}
_OF_FEATURES = (*_FEATURE_KEYS, "feats", "chunk", "chunk_name", "is_child")
ATTRIBUTES = (*_OF_SPELLING, *_OF_TAG, *_OF_FEATURES, "lemma", "super", "super_edge", "super_doubt", "label", "entity")

KIND, CHUNK_NAME, IS_CHILD, SUPER, LABEL = map(ATTRIBUTES.index, ("kind", "chunk_name", "is_child", "super", "label"))
ENTITY = ATTRIBUTES.index("entity")
OTHER, VERB, NOUN, PUNCTUATION, CONJUNCTION, ADPOSITION = range(6)

_KINDS = (
    (VERB, re.compile(r"V|MD$|AUX")),
    (NOUN, re.compile(r"N(?!EG|UM|FP|ULL)|PRP$|PROPN|PRON")),
    (CONJUNCTION, re.compile(r"CC")),
    (ADPOSITION, re.compile(r"IN$|TO$|PSP|ADP|SCONJ|W[DP]")),
    (PUNCTUATION, re.compile(r"[,.:;]|SYM|PUNCT|-?[LR]RB")),
)
_PAIR = re.compile(r"([^|=-]+)[=-]([^|]+)")


def attributes_of(words: Sequence[Word]) -> Array:
    """A row of codes for each word, and a last row of zeros for no word. The columns from `super` on stay zero."""
    rows = [
        (
            *_of_spelling(composed(word.text)),
            *_of_tags(word.tag, word.coarse_tag),
            *_of_features(composed(word.features)),
            code_of(composed(word.lemma)),
        )
        for word in words
    ]
    table = np.zeros((len(words) + 1, len(ATTRIBUTES)), np.int64)
    table[:-1, :SUPER] = rows
    return table


def absent_attributes(sentences: Sequence[Sequence[Word]]) -> set[str]:
    """Those that no word has a value for."""
    words = [word for sentence in sentences for word in sentence]
    fields = {
        ("tag", "group", "kind"): any(word.tag != UNKNOWN or word.coarse_tag != UNKNOWN for word in words),
        ("coarse",): any(word.coarse_tag != UNKNOWN for word in words),
        ("lemma",): any(word.lemma != UNKNOWN for word in words),
        _OF_FEATURES: any(word.features != UNKNOWN for word in words),
        ("chunk", "chunk_name", "is_child"): any("chunkId" in word.features for word in words),
    }
    return {name for names, is_present in fields.items() if not is_present for name in names}


@lru_cache(maxsize=200_000)
def _of_spelling(text: str) -> tuple[int, ...]:
    lower = text.lower()
    classes = ("X" if c.isupper() else "x" if c.isalpha() else "9" if c.isdigit() else c for c in text[:40])
    shape = re.sub(r"(.)\1+", r"\1\1", "".join(classes))
    prefixes, suffixes = (lower[:size] for size in (1, 2, 3)), (lower[-size:] for size in (1, 2, 3, 4))
    return tuple(map(code_of, (text, lower, shape, *prefixes, *suffixes)))


@lru_cache(maxsize=10_000)
def _of_tags(tag: str, coarse_tag: str) -> tuple[int, ...]:
    tag = coarse_tag if tag == UNKNOWN else tag
    kinds = (kind for text in (tag, coarse_tag) for kind, pattern in _KINDS if pattern.match(text))
    return code_of(tag), code_of(tag[:2]), code_of(coarse_tag), next(kinds, OTHER)


@lru_cache(maxsize=100_000)
def _of_features(text: str) -> tuple[int, ...]:
    values = dict(_PAIR.findall(text))
    chunk, place = values.pop("chunkId", ""), values.get("chunkType", "")
    named = [next((values[key] for key in keys if key in values), "") for keys in _FEATURE_KEYS.values()]
    texts = (*named, str(sorted(values.items())), chunk.rstrip("0123456789") + place, chunk)
    return (*map(code_of, texts), 1 if place == "child" else 0)
