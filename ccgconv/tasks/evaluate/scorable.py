"""Reads the banks that `eval` compares, in any format that can be scored."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Self

from ccgconv.analysis.scoring.attachment import word_facts
from ccgconv.analysis.scoring.facts import (
    Facts,
    dependency_facts,
    derivation_facts,
    relation_facts,
    scored_words,
    tree_facts,
)
from ccgconv.analysis.scoring.pairing import Entry
from ccgconv.core import codes
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import leaves
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.escapes import comparable
from ccgconv.core.limits import MAX_WORDS
from ccgconv.core.links import Links
from ccgconv.core.penn_tags import FINITE_VERBS, PARTICIPLES
from ccgconv.core.rules.validation import validate_steps
from ccgconv.core.words import Word
from ccgconv.corpus.finding.files import is_folder
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.sources import SCORABLE, Source, section_of
from ccgconv.corpus.task import PARG_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.conll import parse_arcs
from ccgconv.formats.gr import parse_relations
from ccgconv.formats.parg import parse_dependencies
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES, PARG, RELATIONS, TAGGED_TEXT, TREES
from ccgconv.tasks.evaluate.sides import Side, Stored, stored_on_disk
from ccgconv.tasks.shared.bank_links import recorded_links
from ccgconv.tasks.shared.stale_links import stale_links
from ccgconv.tasks.shared.word_sources import words_in

_GOLD = 0
_RECORDS_SNIFFED = 50
_SLOT_0 = re.compile(r"^\s*[0-9]+\s+[0-9]+\s+\S+\s+0\s", re.MULTILINE)
_INFLECTED = (FINITE_VERBS - {"MD"}) | PARTICIPLES


Read = Callable[[Task, Sequence[str], Reading, Callable[[Entry[Stored]], None]], object]
"""Runs a task over inputs, and gives each item to a function."""


@dataclass(frozen=True)
class ReadScorable(Task):
    name = "eval"
    reads = SCORABLE

    sections: Collection[int] | None = None
    """Leaves out a sentence only if it is known to be of another section: a parser's own numbers show none."""
    source: Source | None = None
    format: str = AUTO
    has_derivations: bool = False
    """Whether the bank's AUTO is read too, so that it can stand in for a stale PARG file."""
    is_passed_over: bool = False

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def for_source(self, source: Source) -> tuple[Self, Sequence[tuple[str, str]]]:
        warnings = stale_links(source, PARG_OUTPUT)
        if warnings and self.has_derivations:
            remedy = "; until then, the dependencies are taken from the derivations"
            return replace(self, is_passed_over=True), [(code, message + remedy) for code, message in warnings]
        return self, warnings

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        lines = [line for record in first_records[:_RECORDS_SNIFFED] for line in record.text.splitlines(keepends=True)]
        return replace(self, format=SCORABLE.sniff(lines) or AUTO), ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, source=source)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        assert self.source
        section = section_of(record.id) if self.source.section is None else self.source.section
        if self.is_passed_over or (self.sections is not None and section not in (None, *self.sections)):
            return Result()
        return Result(item=entry_of(record, self.format, self.source.name, str(self.source.place)))


def entry_of(record: Record, format: str, file: str = "", place: str = "") -> Entry[Stored]:
    has_unlicensed_step = False
    if format == AUTO:
        derivation = parse_sentence(record).derivation
        words, verbs = _with_verbs([Word(leaf.word, leaf.tag) for leaf in leaves(derivation)])
        has_unlicensed_step = any(fault.code == codes.UNLICENSED_STEP for fault in validate_steps(derivation).problems)
    else:
        words, verbs = _words(record, format)
    stored = Stored(file, {format: record}, has_unlicensed_step)
    is_open_ended = format == PARG and record.is_transcribed
    return Entry(record.id, place, list(map(comparable, words)), verbs, stored, is_open_ended)


def _annotated_words(record: Record, format: str) -> list[Word]:
    """With their arcs, unless the head column is blank. They need not make a tree."""
    words = words_in(record, format)
    arcs = parse_arcs(record.text, record.line) if format == DEPENDENCY_TREES else []
    return (
        [word._replace(head=head, label=label) for word, (head, label) in zip(words, arcs, strict=True)]
        if arcs
        else words
    )


def _words(record: Record, format: str) -> tuple[list[str], frozenset[int] | None]:
    if format == PARG:
        parsed = parse_dependencies(record)
        named = {link.functor: link.functor_word for link in parsed.dependencies}
        named.update((link.argument, link.argument_word) for link in parsed.dependencies)
        return [named.get(at, "") for at in range(min(parsed.length, MAX_WORDS))], None
    if format == RELATIONS:
        # The text of a gold file has quotes, and tokens of its own, so only the letters are compared.
        return ["".join(filter(str.isalnum, comparable(parse_relations(record)[0])))], frozenset()
    if format == TREES:
        words = [leaf.word or "" for leaf in scored_words(parse_tree(record.text, record.line))]
        if not words:
            raise AnalysisError(codes.NO_WORDS, "the tree has no word that Parseval counts", "read")
        return words, frozenset()
    return _with_verbs(_annotated_words(record, format))


def _with_verbs(tokens: list[Word]) -> tuple[list[str], frozenset[int] | None]:
    return [word.text for word in tokens], frozenset(at for at, word in enumerate(tokens) if word.tag in _INFLECTED)


@stored_on_disk()
def read_sides(banks: Sequence[str | Side], reading: Reading, read: Read) -> list[Side]:
    """The gold bank and the test banks. Each is a path, or has been read already."""
    sides: list[Side] = [Side() if isinstance(bank, str) else bank for bank in banks]
    names = {position: bank for position, bank in enumerate(banks) if isinstance(bank, str)}
    # Files come first: a folder of dep2ccg's gives its CONLL if they are CoNLL, and else its AUTO and its PARG.
    for position in sorted(names, key=lambda position: _has_parts(names[position])):
        is_conll = any(DEPENDENCY_TREES in side.formats for side in sides)
        if position == _GOLD:
            task, side_reading = ReadScorable(), reading
        else:
            task, side_reading = ReadScorable(reading.sections), replace(reading, sections=None)
        parts = _parts(names[position], is_conll)
        for part in parts:
            read(replace(task, has_derivations=len(parts) > 1), [part], side_reading, sides[position].append)
    return sides


def _has_parts(name: str) -> bool:
    with suppress(OSError, InputError):  # reading it will report that
        return name != "-" and is_folder(Path(name))
    return False


def _parts(name: str, wants_conll: bool) -> list[str]:
    """The folders of a bank that are scored, or else the path itself."""
    if not _has_parts(name):
        return [name]
    kinds = ("CONLL",) if wants_conll and is_folder(Path(name, "CONLL")) else ("AUTO", "PARG")
    folders = [Path(name, above, kind) for above in ("", "data") for kind in kinds]
    return [str(folder) for folder in folders if is_folder(folder)] or [name]


def stored_links(side: Side) -> Links | None:
    """The kind of links in the side's PARG, if it has any. Only full links have a slot 0."""
    if PARG not in side.formats:
        return None
    stored = (entry.content for entry in side if PARG in entry.content.records)
    first = next(stored)
    has_slot_0 = any(_SLOT_0.search(content.records[PARG].text) for content in chain([first], stored))
    return "full" if has_slot_0 or (first.file and recorded_links(first.file) == "full") else "ccgbank"


def forget_stored_links(side: Side) -> bool:
    """Let the side's dependencies come from its derivations. Returns whether every sentence has one."""
    if not all(AUTO in entry.content.records for entry in side):
        return False
    side.hidden_format = PARG
    return True


def facts_of(
    entry: Entry[Stored], ignored_labels: Collection[str], kind: Links = "ccgbank", gold: Entry[Stored] | None = None
) -> Facts:
    """`gold` is the entry that this one is scored against."""
    records = entry.content.records
    if record := records.get(TREES):
        gold_tree = parse_tree(gold.content.records[TREES].text) if gold else None
        return tree_facts(parse_tree(record.text), ignored_labels, gold_tree)
    if record := records.get(RELATIONS):
        return relation_facts(parse_relations(record)[1])
    for format in records.keys() & {DEPENDENCY_TREES, TAGGED_TEXT}:
        return word_facts(_annotated_words(records[format], format))
    if AUTO not in records:
        return dependency_facts(parse_dependencies(records[PARG]))
    sentence = parse_sentence(records[AUTO])
    links = parse_dependencies(records[PARG]) if PARG in records else dependencies(sentence, kind)
    return {**derivation_facts(sentence.derivation), **dependency_facts(links)}
