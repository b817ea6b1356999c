"""Tagging as a stage: from one sentence's words to the labels of each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.words import UNKNOWN, Word, are_untagged
from ccgconv.models.tagging.tagger import Choices, WordTagger

Warnings = list[tuple[str, str]]


class Tagging(NamedTuple):
    words: list[Word]
    """As the tagger saw them, with their part-of-speech tags."""
    choices: Choices
    warnings: Warnings


def tag_words(
    tagger: WordTagger,
    words: list[Word],
    pos_tagger: WordTagger | None = None,
    beta: float = 1,
    dictionary_count: int = 0,
) -> Tagging:
    """Raises `InputError` if the tagger needs part-of-speech tags, and there are none to be had."""
    if tagger.target == "category" and are_untagged(words):
        pos_tagger = pos_tagger or tagger.giving("tag")
    if tagger.uses_tags or (pos_tagger and tagger.target == "category"):
        words = with_tags(words, pos_tagger)
    return Tagging(words, tagger.choices(words, beta, dictionary_count), morphology_warnings(tagger, words))


def with_tags(words: list[Word], pos_tagger: WordTagger | None = None) -> list[Word]:
    """The words with part-of-speech tags: the tagger's if there is one. Raises `InputError` if they have none."""
    if pos_tagger:
        return pos_tagger.tagged(words)
    if are_untagged(words):
        raise InputError(codes.UNTAGGED_WORD, "the words have no part-of-speech tags: give word|POS, or --pos-model")
    return words


def morphology_warnings(tagger: WordTagger, words: Sequence[Word]) -> Warnings:
    if tagger.uses_morphology and all(word.features == word.lemma == UNKNOWN for word in words):
        return [(codes.NO_MORPHOLOGY, "the model was trained with lemmas and features, which this sentence lacks")]
    return []
