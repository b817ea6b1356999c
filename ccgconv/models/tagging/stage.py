"""Tagging as a stage: from one sentence's words to the labels of each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.tagging.tagger import Choices, Tagger

Warnings = list[tuple[str, str]]


class Tagging(NamedTuple):
    words: list[Word]
    """As the tagger saw them, with their part-of-speech tags."""
    choices: Choices
    warnings: Warnings


def tag_words(
    tagger: Tagger, words: list[Word], pos_tagger: Tagger | None = None, beta: float = 1, dictionary_count: int = 0
) -> Tagging:
    """Raises `InputError` if the tagger needs part-of-speech tags, and there are none to be had."""
    if tagger.uses_tags:
        words = with_tags(words, pos_tagger)
    return Tagging(words, tagger.choices(words, beta, dictionary_count), morphology_warnings(tagger, words))


def with_tags(words: list[Word], pos_tagger: Tagger | None = None) -> list[Word]:
    """The words with part-of-speech tags: the tagger's if there is one. Raises `InputError` if they have none."""
    if pos_tagger:
        return pos_tagger.tagged(words)
    if all(word.tag == UNKNOWN and word.coarse_tag == UNKNOWN for word in words):
        raise InputError(codes.UNTAGGED_WORD, "the words have no part-of-speech tags: give word|POS, or --pos-model")
    return words


def morphology_warnings(tagger: Tagger, words: Sequence[Word]) -> Warnings:
    if tagger.uses_morphology and all(word.features == word.lemma == UNKNOWN for word in words):
        return [(codes.NO_MORPHOLOGY, "the model was trained with lemmas and features, which this sentence lacks")]
    return []
