"""The work of `parse spacy:NAME` and `parse stanza:LANGUAGE` on one sentence: parse it, and convert its tree."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Self

from ccgconv.converters.universal.habits import Habits, habits_of
from ccgconv.converters.universal.marking.reading import is_known_label
from ccgconv.converters.universal.steps import translate_dependencies
from ccgconv.core import codes
from ccgconv.core.alignment import converted_sentence
from ccgconv.core.dependency_tree import DependencyTree, attributes_of_dependency_tree
from ccgconv.core.errors import CcgconvError, InputError
from ccgconv.core.escapes import unescaped
from ccgconv.core.links import Links
from ccgconv.core.notes import MadeBy, Note, WordOffsets
from ccgconv.corpus.sources import SENTENCES_OF_A_BANK, InputKind, prose_in
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Result
from ccgconv.formats.record import Record
from ccgconv.models.outside.libraries import load_outside_parser
from ccgconv.tasks.shared.word_sources import WordTask, check_length, whole_words
from ccgconv.tasks.shared.writing import bank_texts

_SHOW_THE_HABITS = 50
_LABELS_NAMED = 5


@dataclass(frozen=True)
class ParseOutside(WordTask):
    name = "parse"
    batch_size = _SHOW_THE_HABITS
    has_doubts = True

    model: str
    is_prose: bool
    links: Links = "ccgbank"
    habits: Habits = field(default_factory=Habits)

    @property
    def reads(self) -> InputKind:  # type: ignore[override]
        return prose_in(load_outside_parser(self.model).language) if self.is_prose else SENTENCES_OF_A_BANK

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, ATTRIBUTES_OUTPUT)

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        task, warnings = super().for_file(first_records)
        trees = []
        for record in first_records:
            with suppress(CcgconvError):  # it is reported when its turn comes
                trees.append(task._tree(record))
        return replace(task, habits=habits_of(trees, load_outside_parser(self.model).language)), warnings

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        tree = self._tree(record)
        translation = translate_dependencies(tree, self.habits)
        source = attributes_of_dependency_tree(tree)
        notes: list[Note] = [MadeBy("CCGCONV")]
        if offsets := tuple(token.offsets for token in tree.tokens if token.offsets):
            notes.append(WordOffsets(offsets))
        sentence = converted_sentence(record.id, translation.derivation, source, translation.leaves)
        sentence = sentence.rewritten(sentence.derivation, tuple(notes))
        return Result(bank_texts(sentence, wanted, self.links), translation.warnings)

    def _tree(self, record: Record) -> DependencyTree:
        return self._tree_of_prose(record) if self.is_prose else self._tree_of_words(record)

    def _tree_of_prose(self, record: Record) -> DependencyTree:
        check_length(record.text.split())
        tree = load_outside_parser(self.model).parse_text(record.text)
        for token in tree.tokens:
            if token.offsets:
                token.offsets = record.offset + token.offsets[0], record.offset + token.offsets[1]
        return replace(tree, text=record.text)

    def _tree_of_words(self, record: Record) -> DependencyTree:
        words = [word.text for word in whole_words(record, self.format)]
        tree = load_outside_parser(self.model).parse_words([unescaped(word) or word for word in words])
        for token, word in zip(tree.tokens, words, strict=True):
            token.word = word
        return tree


def check_outside_parser(model: str) -> None:
    """Raises `InputError` if it cannot be loaded, or if most of its labels mean nothing to `convert`."""
    labels = load_outside_parser(model).labels
    unknown = [label for label in labels if not is_known_label(label)]
    if 2 * len(unknown) > len(labels):
        named = ", ".join(unknown[:_LABELS_NAMED])
        message = f"its labels, such as {named}, are of a scheme that ccgconv does not know; Stanza's are always UD's"
        raise InputError(codes.BAD_MODEL, message, file=model)
