"""The work of `convert` on one tree of Universal Dependencies."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from ccgconv.converters.universal.habits import Habits
from ccgconv.converters.universal.languages import NO_LANGUAGE, language_of
from ccgconv.converters.universal.marking.reading import is_known_label
from ccgconv.converters.universal.quotes import without_quotes
from ccgconv.converters.universal.steps import translate_dependencies
from ccgconv.converters.universal.work import Features
from ccgconv.core.alignment import with_fewer_leaves
from ccgconv.core.dependency_tree import attributes_of_dependency_tree
from ccgconv.core.derivation import Leaf, Sentence, leaves
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.corpus.report import Table
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK, Source
from ccgconv.corpus.task import (
    ATTRIBUTES_OUTPUT,
    AUTO_OUTPUT,
    CONLL_OUTPUT,
    PARG_OUTPUT,
    Counts,
    OutputKind,
    Result,
    Task,
)
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.dependency_input import as_conll, refuse_unknown_labels, well_formed_trees
from ccgconv.tasks.shared.treebank_habits import Treebank, treebanks_of
from ccgconv.tasks.shared.writing import Revision, bank_texts, sentence_for

_ADVICE = "`convert` reads Universal Dependencies, and `ccgconv dep2ccg` reads others, by its --scheme"
_SHOW_THE_SCHEME = 50


@dataclass(frozen=True)
class ConvertUniversal(Task):
    name = "convert"
    reads = DEPENDENCY_TREEBANK
    has_doubts = True

    drop_doubtful: bool = False
    links: Links = "ccgbank"
    drop_quotes: bool = False
    language: str | None = None
    features: Features | None = None
    treebank: Treebank = field(default_factory=Treebank)
    ids: Ids = field(default="position", kw_only=True)

    @property
    def habits(self) -> Habits:
        return self.treebank.habits or Habits()

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, CONLL_OUTPUT, ATTRIBUTES_OUTPUT)

    def for_sources(self, sources: Sequence[Source], encoding: str | None) -> Mapping[Source, Self]:
        treebanks = treebanks_of(sources, self, encoding, self.language)
        return {source: replace(self, treebank=treebanks[source]) for source in sources}

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        refuse_unknown_labels(well_formed_trees(first_records[:_SHOW_THE_SCHEME]), is_known_label, _ADVICE)
        if self.treebank.habits:
            return self, ()
        return replace(self, treebank=self.treebank.judged_from(first_records, is_chosen=bool(self.language))), ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        return self.converted(record, wanted)

    def converted(self, record: Record, wanted: Sequence[OutputKind], revise: Revision | None = None) -> Result:
        tree = parse_dependency_tree(record.text, record.line)
        translation = translate_dependencies(tree, self.habits, self.drop_doubtful, self.features)
        derivation = translation.derivation
        sentence = sentence_for(
            wanted, record.id, derivation, lambda: attributes_of_dependency_tree(tree), translation.leaves
        )
        if self.drop_quotes:
            sentence = with_fewer_leaves(sentence, without_quotes(derivation))
        words = translation.leaves
        if revise:
            old, sentence = sentence, revise(sentence)
            words = _with_new_leaves(words, old, sentence)
        own = {CONLL_OUTPUT: lambda: as_conll(record, [leaf.category for leaf in words])}
        texts = bank_texts(sentence, wanted, self.links, own)
        warnings = [*tree.warnings, *translation.warnings]
        return Result(texts, warnings, counts=[(self.treebank.name, self.habits)], item=None if wanted else sentence)

    def figures(self, counts: Counts) -> dict[str, float]:
        return {}

    def figure_tables(self, counts: Counts) -> dict[str, Table]:
        return {"treebanks": [_described(name, habits, number) for (name, habits), number in counts.items()]}

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        """The CoNLL output keeps every sentence, so that its positions are still the IDs."""
        return [as_conll(record, ()) if kind == CONLL_OUTPUT else "" for kind in wanted]


def _with_new_leaves(words: Sequence[Leaf], old: Sentence, new: Sentence) -> list[Leaf]:
    """`words` has the quotation marks too, which the sentences may lack."""
    successors = dict(zip(map(id, leaves(old.derivation)), leaves(new.derivation), strict=True))
    return [successors.get(id(word), word) for word in words]


def _described(name: str, habits: Habits, sentences: int) -> dict[str, Any]:
    language = language_of(habits.language or NO_LANGUAGE)
    file = language.table if language.has_file else None
    return {
        "treebank": name,
        "sentences": sentences,
        "language": language.code,
        "file": file,
        "habits": habits.as_lines(),
    }
