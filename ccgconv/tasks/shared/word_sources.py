"""Reads the words of a sentence from any format that a tagger or a parser takes."""

from __future__ import annotations

from collections.abc import Sequence, Sized
from dataclasses import dataclass, replace
from typing import Self

from ccgconv.core import codes
from ccgconv.core.derivation import leaves
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.limits import MAX_WORDS
from ccgconv.core.suffixes import SUFFIXES, is_suffix
from ccgconv.core.words import Word
from ccgconv.corpus.sources import PROSE, SENTENCES
from ccgconv.corpus.task import OutputKind, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.conll import parse_words
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES, ENTITIES, TAGGED_TEXT, TEXT, format_of_start
from ccgconv.formats.word_lines import are_tagged, are_untokenised, parse_entities, parse_line
from ccgconv.rebank.inflection.merging import undo_inflect


def format_of_file(first_records: Sequence[Record]) -> str:
    found = format_of_start(first_records[0].text.splitlines())
    return found or (TAGGED_TEXT if are_tagged([record.text for record in first_records]) else TEXT)


def words_in(record: Record, format: str, with_arcs: bool = False) -> list[Word]:
    """Raises `InputError`, or `AnalysisError` if there are none."""
    record.check()
    if format == AUTO:
        found = leaves(parse_sentence(record).derivation)
        words = [Word(leaf.word, leaf.tag, category=leaf.category.text) for leaf in found]
    elif format == DEPENDENCY_TREES:
        words = parse_words(record.text, record.line, with_arcs)
    elif format == ENTITIES:
        words = parse_entities(record.text, record.line)
    else:
        words = parse_line(record.text, format == TAGGED_TEXT, record.line)
    check_length(words)
    return words


def check_length(words: Sized) -> None:
    if len(words) > MAX_WORDS:
        raise InputError(codes.TOO_LARGE, f"the sentence has more than {MAX_WORDS} words")
    if not words:
        raise AnalysisError(codes.NO_WORDS, "the sentence has no words", "read")


def whole_words(record: Record, format: str) -> list[Word]:
    """A split bank's verbs are merged, and keep the tags that it gave them."""
    words = words_in(record, format)
    if format != AUTO or not any(word.tag in SUFFIXES for word in words):
        return words
    split = parse_sentence(record)
    tags = [leaf.tag for leaf in leaves(split.derivation) if not is_suffix(leaf)]
    return [Word(leaf.word, tag) for leaf, tag in zip(leaves(undo_inflect(split).derivation), tags, strict=True)]


@dataclass(frozen=True, kw_only=True)
class WordTask(Task):
    """A task on the words of each sentence, whatever the format of its file."""

    reads = SENTENCES

    format: str = TEXT

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        if self.reads.format == PROSE.format:
            return self, ()
        format, warnings = format_of_file(first_records), []
        if format == TEXT and are_untokenised([record.text for record in first_records]):
            warnings.append((codes.UNTOKENISED, "marks cling to the words: give --text, or put a space between tokens"))
        return replace(self, format=format), warnings
