"""Reads two banks of any kind that can be scored, pairs their sentences, and scores them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, Self

from ccgconv.analysis.facts import Facts, dependency_facts, derivation_facts, scored_words, tree_facts
from ccgconv.analysis.pairing import Entry, Pairing, pair
from ccgconv.analysis.score_text import differences
from ccgconv.analysis.scores import Scores, percent
from ccgconv.core.dependencies import dependencies
from ccgconv.core.derivation import leaves
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.escapes import comparable
from ccgconv.core.limits import MAX_WORDS
from ccgconv.core.printing import printable
from ccgconv.corpus.report import Notice
from ccgconv.corpus.sources import SCORABLE, Source, section_of
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.parg import parse_dependencies
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, PARG, TREES, guess_format

# A small gold sample is often scored against a whole bank.
_EXTRA_SENTENCES_NAMED = 5
_INFLECTED = frozenset({"VBD", "VBG", "VBN", "VBP", "VBZ"})
_MEASURES = {
    AUTO: {
        "supertags",
        "brackets",
        "unlabelled_brackets",
        "head_digits",
        "head_words",
        "head_words_s",
        "head_words_phs",
    },
    PARG: {"labelled", "unlabelled", "marked"},
    TREES: {"tags", "brackets", "unlabelled_brackets"},
}


class Stored(NamedTuple):
    """A sentence is kept as text, by format, which takes a fraction of the memory of its facts."""

    file: str
    records: dict[str, Record]


Side = list[Entry[Stored]]


@dataclass(frozen=True)
class ReadScorable(Task):
    name = "eval"
    reads = SCORABLE

    sections: Collection[int] | None = None
    """Leaves out a sentence only if it is known to be of another section: a parser's own numbers show none."""
    source: Source | None = None

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, source=source)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        assert self.source
        section = section_of(record.id) if self.source.section is None else self.source.section
        if self.sections is not None and section not in (None, *self.sections):
            return Result()
        format = guess_format([record.text.partition("\n")[0]]) or (TREES if record.text.startswith("(") else AUTO)
        words, verbs = _words(record, format)
        stored = Stored(self.source.name, {format: record})
        return Result(item=Entry(record.id, str(self.source.place), list(map(comparable, words)), verbs, stored))


def _words(record: Record, format: str) -> tuple[list[str], frozenset[int] | None]:
    if format == PARG:
        parsed = parse_dependencies(record)
        named = {link.functor: link.functor_word for link in parsed.dependencies}
        named.update((link.argument, link.argument_word) for link in parsed.dependencies)
        return [named.get(at, "") for at in range(min(parsed.length, MAX_WORDS))], None
    if format == TREES:
        words = [leaf.word or "" for leaf in scored_words(parse_tree(record.text, record.line))]
        if not words:
            raise AnalysisError("no-words", "the tree has no word that Parseval counts", "read")
        return words, frozenset()
    tokens = leaves(parse_sentence(record).derivation)
    return [leaf.word for leaf in tokens], frozenset(at for at, leaf in enumerate(tokens) if leaf.tag in _INFLECTED)


def read_side(name: str, read: Callable[..., object], is_test: bool, **settings: Any) -> Side:
    """`read` runs a task over inputs, and gives each item to a function. A bank's folder gives AUTO and PARG."""
    task = ReadScorable(settings.pop("sections", None) if is_test else None)
    folders = [Path(name, above, kind) for above in ("", "data") for kind in ("AUTO", "PARG")]
    entries: Side = []
    for part in [str(folder) for folder in folders if name != "-" and folder.is_dir()] or [name]:
        read(task, [part], entries.append, **settings)
    return _merged(entries)


def _merged(entries: Side) -> Side:
    """One entry for a sentence that has both a derivation and dependencies."""
    first: dict[tuple[str, str], Entry[Stored]] = {}
    kept = []
    for entry in sorted(entries, key=lambda entry: PARG in entry.content.records):
        twin = first.setdefault((entry.id, entry.place), entry)
        if twin.content.records.keys() & entry.content.records.keys():
            kept.append(entry)
        else:
            twin.content.records.update(entry.content.records)
    return kept


def _facts(entry: Entry[Stored], ignored_labels: Collection[str]) -> Facts:
    records = entry.content.records
    if record := records.get(TREES):
        return tree_facts(parse_tree(record.text), ignored_labels)
    if AUTO not in records:
        return dependency_facts(parse_dependencies(records[PARG]))
    sentence = parse_sentence(records[AUTO])
    links = parse_dependencies(records[PARG]) if PARG in records else dependencies(sentence)
    return {**derivation_facts(sentence.derivation), **dependency_facts(links)}


def _shared_measures(gold: Side, test: Side) -> set[str]:
    formats = [{format for entry in side for format in entry.content.records} for side in (gold, test)]
    if any(TREES in side for side in formats) and formats != [{TREES}, {TREES}]:
        raise InputError("wrong-format", "bracketed trees can be scored only against bracketed trees")
    both = formats[0] & formats[1]
    return _MEASURES[TREES] if TREES in both else _MEASURES[PARG] | (_MEASURES[AUTO] if AUTO in both else set())


@dataclass(frozen=True)
class Evaluation:
    parsed_only: bool = False
    ignored_labels: Collection[str] = ()

    def score(
        self, gold: Side, test: Side, show: Callable[[Notice], None], on_difference: Callable[[str], None] | None = None
    ) -> dict[str, Any]:
        """Raises `InputError` if there is nothing to compare. `show` is told of each sentence that has no partner."""
        scores, pairing = Scores(_shared_measures(gold, test)), pair(gold, test)
        if not pairing.pairs:
            message = "the two banks have no sentence in common, by ID and words or by words alone"
            raise InputError("nothing-in-common", message)
        for notice in _notices(pairing):
            show(notice)
        for entry in gold:
            partner = pairing.pairs.get(entry)
            if partner or not self.parsed_only:
                right, found = _facts(entry, self.ignored_labels), partner and _facts(partner, self.ignored_labels)
                scores.add(right, found or None)
                lines = differences(entry.words, right, found) if found else ["- the whole sentence"]
                if on_difference and (text := "".join(line + "\n" for line in lines)):
                    on_difference(f"{printable(entry.id)}\n{text}\n")
        sentences = {
            "gold": len(gold),
            "paired": len(pairing.pairs),
            "by_words": pairing.by_words,
            "missing": len(pairing.missing),
            "retokenised": len(pairing.retokenised),
            "extra": len(pairing.extra),
        }
        return {
            "sentences": sentences,
            "unparsed": "left out" if self.parsed_only else "misses",
            "coverage": percent(len(pairing.pairs), len(gold)),
            **scores.figures(),
        }


def _notices(pairing: Pairing[Stored]) -> Iterator[Notice]:
    for entries, code, message in (
        (pairing.missing, "missing-sentence", "the test bank has no analysis of this sentence"),
        (pairing.retokenised, "words-differ", "the test bank has other tokens under this ID"),
        (pairing.extra[:_EXTRA_SENTENCES_NAMED], "extra-sentence", "the gold bank does not have this sentence"),
    ):
        for entry in entries:
            line = next(iter(entry.content.records.values())).line
            yield Notice(entry.content.file, line, entry.id, "eval", code, message, "warning")
