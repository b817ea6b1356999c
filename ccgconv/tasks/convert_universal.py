"""The work of `convert` on one tree of Universal Dependencies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from ccgconv.converters.universal.habits import Habits, habits_of
from ccgconv.converters.universal.marking.reading import is_known_label
from ccgconv.converters.universal.quotes import without_quotes
from ccgconv.converters.universal.steps import translate_dependencies
from ccgconv.core.alignment import with_fewer_leaves
from ccgconv.core.dependency_tree import attributes_of_dependency_tree
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.dependency_input import as_conll, refuse_unknown_labels, well_formed_trees
from ccgconv.tasks.shared.writing import bank_texts, sentence_for

_ADVICE = "`convert` reads Universal Dependencies, and `ccgconv dep2ccg` reads others, by its --scheme"


@dataclass(frozen=True)
class ConvertUniversal(Task):
    name = "convert"
    reads = DEPENDENCY_TREEBANK
    has_doubts = True

    drop_doubtful: bool = False
    links: Links = "ccgbank"
    drop_quotes: bool = False
    habits: Habits = field(default_factory=Habits)
    ids: Ids = field(default="position", kw_only=True)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, CONLL_OUTPUT, ATTRIBUTES_OUTPUT)

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        trees = well_formed_trees(first_records)
        refuse_unknown_labels(trees, is_known_label, _ADVICE)
        return replace(self, habits=habits_of(trees)), ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        tree = parse_dependency_tree(record.text, record.line)
        translation = translate_dependencies(tree, self.habits, self.drop_doubtful)
        derivation = translation.derivation
        sentence = sentence_for(
            wanted, record.id, derivation, lambda: attributes_of_dependency_tree(tree), translation.leaves
        )
        if self.drop_quotes:
            sentence = with_fewer_leaves(sentence, without_quotes(derivation))
        own = {CONLL_OUTPUT: lambda: as_conll(record, [leaf.category for leaf in translation.leaves])}
        texts = bank_texts(sentence, wanted, self.links, own)
        return Result(texts, [*tree.warnings, *translation.warnings], item=None if wanted else sentence)

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        """The CoNLL output keeps every sentence, so that its positions are still the IDs."""
        return [as_conll(record, ()) if kind == CONLL_OUTPUT else "" for kind in wanted]
