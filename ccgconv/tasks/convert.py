"""The work of `convert` on one sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, Self

from ccgconv.converters.penn.options import Options
from ccgconv.converters.penn.translate import translate, tree_after
from ccgconv.core import codes
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.core.tree import attributes_of_tree
from ccgconv.corpus.sources import TREEBANK
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, TREE_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.annotation import missing_annotation, missing_tag_kinds
from ccgconv.formats.ptb import format_tree, parse_tree
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.writing import Revision, bank_texts, sentence_for

Inference = Literal["auto", "none", "traces", "all"]


@dataclass(frozen=True)
class Convert(Task):
    name = "convert"
    reads = TREEBANK
    has_doubts = True

    options: Options
    infer: Inference = "auto"
    stop_after: str | None = None
    links: Links = "ccgbank"
    ids: Ids = field(default="position", kw_only=True)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (TREE_OUTPUT,) if self.stop_after else (AUTO_OUTPUT, PARG_OUTPUT, ATTRIBUTES_OUTPUT)

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        infer, kinds = self.infer, frozenset[str]()
        if infer == "auto" and self.options.preprocess:
            trees = [record.text for record in first_records]
            infer, kinds = missing_annotation(trees), missing_tag_kinds(trees)
        options = replace(
            self.options,
            infer_traces=infer in ("traces", "all"),
            infer_function_tags=infer == "all",
            infer_tag_kinds=kinds,
        )
        warnings = []
        if options.infer_traces:
            warnings.append((codes.INFERRED_TRACES, "null elements are inferred for this file"))
        if options.infer_function_tags or kinds:
            which = "" if options.infer_function_tags else f" of {' and '.join(sorted(kinds))}"
            warnings.append((codes.INFERRED_FUNCTION_TAGS, f"function tags{which} are inferred for this file"))
        return replace(self, options=options), warnings

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        return self.converted(record, wanted)

    def converted(self, record: Record, wanted: Sequence[OutputKind], revise: Revision | None = None) -> Result:
        tree = parse_tree(record.text, record.line)
        if self.stop_after:
            return Result([format_tree(tree_after(self.stop_after, tree, self.options)) + "\n"])
        translation = translate(tree, self.options)
        sentence = sentence_for(
            wanted,
            record.id,
            translation.derivation,
            lambda: attributes_of_tree(tree, record.attributes),
            translation.leaves,
        )
        if revise:
            sentence = revise(sentence)
        return Result(bank_texts(sentence, wanted, self.links), translation.warnings, item=None if wanted else sentence)
