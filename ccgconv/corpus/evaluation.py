"""Reads two banks of any kind that can be scored, pairs their sentences, and scores them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, Self

from ccgconv.analysis.agreement import percent
from ccgconv.analysis.attachment import mcnemar, word_facts
from ccgconv.analysis.facts import Facts, dependency_facts, derivation_facts, scored_words, tree_facts
from ccgconv.analysis.pairing import Entry, Pairing, pair
from ccgconv.analysis.score_text import differences
from ccgconv.analysis.scores import Scores
from ccgconv.core.dependencies import dependencies
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.escapes import comparable
from ccgconv.core.limits import MAX_WORDS
from ccgconv.core.printing import printable
from ccgconv.core.words import Word
from ccgconv.corpus.report import Notice
from ccgconv.corpus.sources import SCORABLE, Source, section_of
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.corpus.word_sources import words_in
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.conll import parse_arcs
from ccgconv.formats.parg import parse_dependencies
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES, PARG, TAGGED_TEXT, TREES

# A small gold sample is often scored against a whole bank.
_EXTRA_SENTENCES_NAMED = 5
_SAMPLE = 50
_TESTED = {"arcs": "uas", "labelled_arcs": "las", "supertags": "supertags", "labelled": "dependencies"}
_INFLECTED = frozenset({"VBD", "VBG", "VBN", "VBP", "VBZ"})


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
    format: str = AUTO

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        lines = [line for record in first_records[:_SAMPLE] for line in record.text.splitlines(keepends=True)]
        return replace(self, format=SCORABLE.sniff(lines) or AUTO), ()

    def for_batch(self, source: Source, records: Sequence[Record]) -> Self:
        return replace(self, source=source)

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        assert self.source
        section = section_of(record.id) if self.source.section is None else self.source.section
        if self.sections is not None and section not in (None, *self.sections):
            return Result()
        words, verbs = _words(record, self.format)
        stored = Stored(self.source.name, {self.format: record})
        return Result(item=Entry(record.id, str(self.source.place), list(map(comparable, words)), verbs, stored))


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
    if format == TREES:
        words = [leaf.word or "" for leaf in scored_words(parse_tree(record.text, record.line))]
        if not words:
            raise AnalysisError("no-words", "the tree has no word that Parseval counts", "read")
        return words, frozenset()
    tokens = _annotated_words(record, format)
    return [word.text for word in tokens], frozenset(at for at, word in enumerate(tokens) if word.tag in _INFLECTED)


def read_sides(names: Sequence[str], read: Callable[..., object], **settings: Any) -> list[Side]:
    """The gold bank and the test banks. `read` runs a task over inputs, and gives each item to a function."""
    sections = settings.pop("sections", None)
    sides: list[Side] = [[] for _ in names]
    # Files come first: a folder of dep2ccg's gives its CONLL if they are CoNLL, and else its AUTO and its PARG.
    for position, name in sorted(enumerate(names), key=lambda pair: Path(pair[1]).is_dir()):
        is_conll = any(DEPENDENCY_TREES in side[0].content.records for side in sides if side)
        kinds = ("CONLL",) if is_conll and Path(name, "CONLL").is_dir() else ("AUTO", "PARG")
        folders = [Path(name, above, kind) for above in ("", "data") for kind in kinds]
        task = ReadScorable(sections if position else None)
        for part in [str(folder) for folder in folders if name != "-" and folder.is_dir()] or [name]:
            read(task, [part], sides[position].append, sections=None if position else sections, **settings)
    return list(map(_merged, sides))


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
    for format in records.keys() & {DEPENDENCY_TREES, TAGGED_TEXT}:
        return word_facts(_annotated_words(records[format], format))
    if AUTO not in records:
        return dependency_facts(parse_dependencies(records[PARG]))
    sentence = parse_sentence(records[AUTO])
    links = parse_dependencies(records[PARG]) if PARG in records else dependencies(sentence)
    return {**derivation_facts(sentence.derivation), **dependency_facts(links)}


def _shared_measures(gold: Side, test: Side) -> set[str]:
    """What both banks have, to go by their first sentences."""
    if len({TREES in entry.content.records for entry in (*gold, *test)}) > 1:
        raise InputError("wrong-format", "bracketed trees can be scored only against bracketed trees")
    in_gold, in_test = ({measure for entry in side[:_SAMPLE] for measure in _facts(entry, ())} for side in (gold, test))
    if gold and test and not in_gold & in_test:
        raise InputError("wrong-format", "the two banks have no kind of annotation in common")
    return in_gold & in_test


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

    def compare(self, gold: Side, test: Side, other: Side) -> dict[str, Any]:
        """McNemar's test, on the gold facts that only one of two outputs has."""
        measures = {
            name: _TESTED[name]
            for name in _TESTED
            if name in _shared_measures(gold, test) & _shared_measures(gold, other)
        }
        pairings, counts = [pair(gold, side).pairs for side in (test, other)], Counter[tuple[str, int]]()
        for entry in gold:
            right, *found = (
                _facts(one, self.ignored_labels) if one else {}
                for one in (entry, *(pairs.get(entry) for pairs in pairings))
            )
            for measure in measures if all(found) or not self.parsed_only else ():
                ours, theirs = (right.get(measure, set()) & facts.get(measure, set()) for facts in found)
                counts.update({(measure, 0): len(ours - theirs), (measure, 1): len(theirs - ours)})
        return {
            title: {
                "only_test": counts[name, 0],
                "only_other": counts[name, 1],
                "p": mcnemar(counts[name, 0], counts[name, 1]),
            }
            for name, title in measures.items()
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
