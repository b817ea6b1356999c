"""The work of `tag` on one sentence. A task holds its model's path, and each process loads it once."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ccgconv.core.escapes import joined_by_bars
from ccgconv.core.offsets import Offsets
from ccgconv.core.words import Word
from ccgconv.corpus.sources import PROSE, Source
from ccgconv.corpus.task import OutputKind, Result
from ccgconv.formats.conll import format_words, with_notes
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import DEPENDENCY_TREES
from ccgconv.models.loading import load_tagger
from ccgconv.models.tagging.stage import tag_words
from ccgconv.models.tagging.tagger import Choices
from ccgconv.tasks.shared.prose import words_of_prose
from ccgconv.tasks.shared.word_sources import WordTask, words_in

_NOTE_NAMES = {"category": "CCG", "entity": "NER", "tag": "POS"}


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
        tagger = load_tagger(self.model)
        pos_tagger = load_tagger(self.pos_model, "tag") if self.pos_model else None
        words, offsets = self._words(record)
        words, choices, warnings = tag_words(tagger, words, pos_tagger, self.beta, self.dictionary_count)
        return Result(item=self._text(record, words, offsets, choices, tagger.target), warnings=warnings)

    def _words(self, record: Record) -> tuple[list[Word], Offsets]:
        return words_in(record, self.format), ()

    def _text(self, record: Record, words: list[Word], offsets: Offsets, choices: Choices, target: str) -> str:
        labels = [[label for label, _ in options] for options in choices]
        if self.layout == "jsonl":
            rounded = [[(label, round(chance, 6)) for label, chance in options] for options in choices]
            row = {"id": record.id, "words": [word.text for word in words], "tags": [word.tag for word in words]}
            places = {"offsets": offsets} if offsets else {}
            return json.dumps({**row, **places, "choices": rounded}, ensure_ascii=False) + "\n"
        if self.layout == "conll" or (self.layout is None and self.format == DEPENDENCY_TREES):
            text = record.text if self.format == DEPENDENCY_TREES else format_words(words)
            return with_notes(text, _NOTE_NAMES[target], labels)
        if target == "entity":
            lines = [f"{word.text}\t{best}\n" for word, (best, *_) in zip(words, labels, strict=True)]
            return f"# sent_id = {record.id}\n{''.join(lines)}\n"
        known = [[word.text] if target == "tag" else [word.text, word.tag] for word in words]
        return " ".join(joined_by_bars(*fields, *more) for fields, more in zip(known, labels, strict=True)) + "\n"


@dataclass(frozen=True)
class TagProse(Tag):
    reads = PROSE

    def _words(self, record: Record) -> tuple[list[Word], Offsets]:
        return words_of_prose(record, load_tagger(self.model).tokeniser)
