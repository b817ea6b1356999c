"""The work of `parse` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.suffixes import SUFFIXES, is_suffix
from ccgconv.core.words import Word
from ccgconv.corpus.model_tasks import lacking_morphology, with_tags
from ccgconv.corpus.sources import SENTENCES_OF_A_BANK, Source
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, OutputKind, Result
from ccgconv.corpus.tasks import bank_texts
from ccgconv.corpus.word_sources import WordTask, words_in
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO
from ccgconv.models.ccg_parser import Search, load_parser
from ccgconv.models.tagger import load_tagger
from ccgconv.rebank.inflection import RECORD, inflect_tagged
from ccgconv.rebank.merging import undo_inflect
from ccgconv.rebank.records import with_record

_HEADER = " PARSER=CCGCONV NUMPARSE=1"


@dataclass(frozen=True)
class Parse(WordTask):
    name = "parse"
    reads = SENTENCES_OF_A_BANK
    batch_size = 20

    model: str
    supertagger: str | None
    pos_model: str | None
    search: Search

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT)

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return [Path(name) for name in (self.model, self.supertagger, self.pos_model) if name]

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        parser, words = load_parser(self.model), with_tags(self._whole_words(record), self.pos_model)
        supertagger = load_tagger(self.supertagger) if self.supertagger else None
        tokens = [Word(*pair) for pair in inflect_tagged([word[:2] for word in words])] if parser.is_split else words
        sentence = Sentence(record.id, parser.parse(tokens, self.search, supertagger)[0], _HEADER)
        if len(tokens) > len(words):
            # The record gives each verb back the spelling that it came with.
            stems = [at for at, token in enumerate(tokens[1:]) if token.tag in SUFFIXES]
            verbs = {at - before: [words[at - before].text] for before, at in enumerate(stems)}
            sentence.header = with_record(_HEADER, RECORD, verbs)
            sentence = undo_inflect(sentence)
        return Result(bank_texts(sentence, wanted), lacking_morphology(supertagger, words) if supertagger else ())

    def _whole_words(self, record: Record) -> list[Word]:
        """A split bank's verbs are merged, and keep the tags that it gave them."""
        words = words_in(record, self.format)
        if self.format != AUTO or not any(word.tag in SUFFIXES for word in words):
            return words
        split = parse_sentence(record)
        tags = [leaf.tag for leaf in leaves(split.derivation) if not is_suffix(leaf)]
        return [Word(leaf.word, tag) for leaf, tag in zip(leaves(undo_inflect(split).derivation), tags, strict=True)]
