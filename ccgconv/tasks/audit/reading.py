"""Reads what `audit` needs beside the derivations: the converter's doubts, and the source's trees."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Self

from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.source.comparison import Comparison
from ccgconv.analysis.audit.source.pairing import SourceWords, partners
from ccgconv.converters.universal.marking.reading import is_known_label
from ccgconv.core import codes
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.errors import InputError
from ccgconv.core.tree import Tree, attributes_of_tree
from ccgconv.corpus.finding.files import open_file
from ccgconv.corpus.folder.contents import contents_of
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK, TREEBANK
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.cells import from_cell
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines
from ccgconv.tasks.shared.bank_links import possible_bank_folders
from ccgconv.tasks.shared.dependency_input import refuse_unknown_labels, well_formed_trees

_SHOW_THE_SCHEME = 50


def recorded_doubts(names: Sequence[str]) -> dict[str, list[str]]:
    """The messages about each ID, from the `warnings.tsv` of the banks that have a folder."""
    doubts = defaultdict(list)
    folders = {folder for name in names for folder in possible_bank_folders(name) if contents_of(folder).is_ours}
    for folder in sorted(folders):
        for row in _rows(folder / "warnings.tsv"):
            if row.get("code") == codes.DOUBTFUL_ANALYSIS:
                doubts[row.get("id", "")].append(row.get("message", ""))
    return doubts


def _rows(table: Path) -> Iterator[dict[str, str]]:
    with suppress(OSError, InputError), open_file(table) as stream:  # a bank may be passed on without it
        rows = (map(from_cell, line.rstrip("\n").split("\t")) for line in read_lines(stream))
        names = list(next(rows, ()))
        yield from (dict(zip(names, row, strict=False)) for row in rows)


class SourceSentence(NamedTuple):
    """The tree is kept as text, which takes a fraction of the room."""

    words: SourceWords
    text: str
    has_arcs: bool

    def tree(self) -> Tree | DependencyTree:
        return parse_dependency_tree(self.text) if self.has_arcs else parse_tree(self.text)


@dataclass(frozen=True)
class ReadTrees(Task):
    name = "audit"
    reads = TREEBANK

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        tree = parse_tree(record.text, record.line)
        words = [word.form or "" for word in attributes_of_tree(tree).words]
        named = SourceWords((record.id, record.attributes.sent_id or ""), words)
        return Result(item=SourceSentence(named, record.text, has_arcs=False) if _has_words(tree) else None)


def _has_words(tree: Tree) -> bool:
    """A tree of markup or null elements is no sentence that the bank lacks."""
    if tree.label in ("CODE", "-NONE-"):
        return False
    return tree.word is not None or any(_has_words(child) for child in tree.children)


@dataclass(frozen=True)
class ReadDependencyTrees(ReadTrees):
    reads = DEPENDENCY_TREEBANK

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        trees = well_formed_trees(first_records[:_SHOW_THE_SCHEME])
        refuse_unknown_labels(trees, is_known_label, "--source takes Universal Dependencies, or bracketed trees")
        return self, ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        tree = parse_dependency_tree(record.text, record.line)
        named = SourceWords((record.id, tree.sent_id or ""), [token.word for token in tree.tokens])
        return Result(item=SourceSentence(named, record.text, has_arcs=True))


def compare(bank: Sequence[Outline], source: Sequence[SourceSentence]) -> tuple[Comparison, list[Outline]]:
    """With the sentences of the bank that have no tree. Raises `InputError` if none has."""
    found = partners([sentence.words for sentence in source], bank)
    if not found:
        message = "no sentence of the bank has the words of a tree of --source: was the bank made from it?"
        raise InputError(codes.NOTHING_IN_COMMON, message)
    paired = {partner.number for partner in found.values()}
    trees = ((sentence.tree(), found.get(place)) for place, sentence in enumerate(source))
    return Comparison(bank, trees), [sentence for number, sentence in enumerate(bank) if number not in paired]
