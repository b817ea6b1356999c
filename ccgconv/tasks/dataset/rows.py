"""A sentence as a line of JSON and as CoNLL-U."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from ccgconv.analysis.conllu import conllu_text
from ccgconv.analysis.export import json_row
from ccgconv.core import codes
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import InputError
from ccgconv.core.links import Links
from ccgconv.core.rules.naming import UNLICENSED
from ccgconv.corpus.report import Report
from ccgconv.corpus.sources import BANK, Source
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import format_sentence, parse_with_attributes
from ccgconv.formats.record import Record
from ccgconv.tasks.dataset.source_trees import SourceTrees, on_source_tree
from ccgconv.tasks.dataset.splits import Splits

_STEP = {"start": "int32", "end": "int32", "category": "string", "rule": "string", "head": "int32"}
_LINK = {"functor": "int32", "slot": "int32", "argument": "int32", "reach": "string"}
COLUMNS: dict[str, tuple[Any, str]] = {
    "id": ("string", "the sentence's ID in the bank"),
    "sent_id": ("string", "its ID in the treebank"),
    "file": ("string", "its AUTO file"),
    "text": ("string", "the treebank's text"),
    "words": (["string"], "the words, with `-LRB-` and `-RRB-` for round brackets"),
    "tags": (["string"], "each word's part of speech"),
    "categories": (["string"], "each word's category, or supertag"),
    "lemmas": (["string"], "each word's lemma"),
    "upos": (["string"], "each word's universal part of speech"),
    "features": (["string"], "each word's morphological features"),
    "steps": ([_STEP], "the derivation's steps, children first. `end` is past the last word, and `head` is a word"),
    "dependencies": ([_LINK], "each filled slot of a word's category. `reach` is local, bounded or unbounded"),
    "auto": ("string", "the derivation in CCGbank's AUTO format"),
}
"""The type of each, as Hugging Face names it, and what it holds."""

_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}([ T][0-9:.+Z-]*)?")


class Exported(NamedTuple):
    split: str
    json: str
    conllu: str
    categories: list[str]
    has_source_arcs: bool


def _as_text(text: str, label: str) -> str:
    """pandas would read `9107.10` as the number 9107.1, and Arrow reads dates, so such an ID gets a label."""
    with suppress(ValueError):
        float(text)
        return f"{label}={text}"
    return f"{label}={text}" if _DATE.fullmatch(text) else text


def _json_line(sentence: Sentence, file: str, links: Links) -> str:
    """Every line has every column and no null, since loaders infer a column's type from its first lines."""
    found = json_row(sentence, links)
    for name in ("lemmas", "upos", "features"):
        found[name] = [value or "" for value in found.get(name, [""] * len(found["words"]))]
    found |= {
        "id": _as_text(sentence.id, "ID"),
        "sent_id": _as_text(found.get("sent_id", ""), "sent_id"),
        "file": file,
        "steps": [step | {"rule": step["rule"] or UNLICENSED} for step in found["steps"]],
        "auto": format_sentence(sentence).splitlines()[-1].rstrip(),
    }
    return json.dumps({name: found.get(name, "") for name in COLUMNS}, ensure_ascii=False) + "\n"


@dataclass(frozen=True)
class ExportRows(Task):
    name = "export"
    reads = BANK

    links: Links
    splits: Splits
    all_trees: SourceTrees | None
    """It does not go to the workers, which get the `trees` of their batch."""
    source: Source | None = None
    trees: Mapping[str, list[Record]] = field(default_factory=dict)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def uses_attributes(self, wanted: Sequence[OutputKind]) -> bool:
        return True

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        assert self.all_trees
        return replace(self, all_trees=None, source=source, trees=self.all_trees.candidates(source, records))

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        assert self.source
        sentence, warnings = parse_with_attributes(record)
        with_source_arcs = on_source_tree(sentence, self.trees.get(record.id, ()))
        exported = Exported(
            self.splits.of(sentence.id, self.source),
            _json_line(sentence, f"{self.source.place}.auto", self.links),
            with_source_arcs or conllu_text(sentence),
            [leaf.category.text for leaf in leaves(sentence.derivation)],
            with_source_arcs is not None,
        )
        return Result(warnings=warnings, item=exported)

    def conclude(self, report: Report) -> Sequence[tuple[str, str]]:
        if report.errors or not report.succeeded:
            raise InputError(codes.OUTPUT_KEPT, "no data set is written, since it would lack some or all of the bank")
        return ()
