"""The work of `tag` on one sentence. A task holds its model's path, and each process loads it once."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.escapes import joined_by_bars
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import OutputKind, Result
from ccgconv.formats.conll import format_words, with_notes
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import DEPENDENCY_TREES
from ccgconv.models.tagging.tagger import Choices, Tagger, load_tagger
from ccgconv.tasks.shared.word_sources import WordTask, words_in

_NOTE_NAMES = {"category": "CCG", "entity": "NER", "tag": "POS"}


def with_tags(words: list[Word], pos_model: str | None) -> list[Word]:
    """The words with part-of-speech tags: the model's if there is one. Raises `InputError` if they have none."""
    if pos_model:
        return load_tagger(pos_model, "tag").tagged(words)
    if all(word.tag == UNKNOWN and word.coarse_tag == UNKNOWN for word in words):
        raise InputError(codes.UNTAGGED_WORD, "the words have no part-of-speech tags: give word|POS, or --pos-model")
    return words


def lacking_morphology(tagger: Tagger, words: Sequence[Word]) -> list[tuple[str, str]]:
    is_lacking = tagger.uses_morphology and all(word.features == word.lemma == UNKNOWN for word in words)
    return [
        (codes.NO_MORPHOLOGY, "the model was trained with lemmas and features, which this sentence lacks")
    ] * is_lacking


@dataclass(frozen=True)
class Tag(WordTask):
    name = "tag"

    model: str
    pos_model: str | None
    beta: float
    dictionary_count: int
    layout: str | None
    """None for CoNLL from CoNLL, and else a sentence on each line."""

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return [Path(name) for name in (self.model, self.pos_model) if name]

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        tagger, words = load_tagger(self.model), words_in(record, self.format)
        if tagger.uses_tags:
            words = with_tags(words, self.pos_model)
        choices = tagger.choices(words, self.beta, self.dictionary_count)
        return Result(
            item=self._text(record, words, choices, tagger.target), warnings=lacking_morphology(tagger, words)
        )

    def _text(self, record: Record, words: list[Word], choices: Choices, target: str) -> str:
        labels = [[label for label, _ in options] for options in choices]
        if self.layout == "jsonl":
            rounded = [[(label, round(chance, 6)) for label, chance in options] for options in choices]
            row = {"id": record.id, "words": [word.text for word in words], "tags": [word.tag for word in words]}
            return json.dumps({**row, "choices": rounded}, ensure_ascii=False) + "\n"
        if self.layout == "conll" or (self.layout is None and self.format == DEPENDENCY_TREES):
            text = record.text if self.format == DEPENDENCY_TREES else format_words(words)
            return with_notes(text, _NOTE_NAMES[target], labels)
        if target == "entity":
            lines = [f"{word.text}\t{best}\n" for word, (best, *_) in zip(words, labels, strict=True)]
            return f"# sent_id = {record.id}\n{''.join(lines)}\n"
        known = [(word.text, word.tag)[: 1 if target == "tag" else 2] for word in words]
        return " ".join(joined_by_bars(*fields, *more) for fields, more in zip(known, labels, strict=True)) + "\n"
