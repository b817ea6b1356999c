"""Searches banks, and counts the constructions of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, Self

from ccgconv.analysis.constructions import constructions_in, names_for
from ccgconv.analysis.rates import Rate
from ccgconv.analysis.search import Match, Query, finders, search_sentence
from ccgconv.converters.universal.languages import ENGLISH
from ccgconv.core import codes
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.tables.lookup import changed_tables
from ccgconv.corpus.settings import Reading
from ccgconv.formats.record import Record
from ccgconv.tasks.meaning import language_of_records
from ccgconv.tasks.shared.readers import Read
from ccgconv.tasks.shared.reading import ReadBank, UsingAttributes

Take = Callable[[Record, list[Match]], object]
"""Gets each sentence that fits."""


class _Searched(NamedTuple):
    """A sentence with no match counts too, for the rates."""

    words: int
    matches: list[Match]
    constructions: Counter[str]


class _FindConstructions(ReadBank):
    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        """Where subjects follow the verb, a subject relative is `S[dcl]/NP`, as an English object relative is."""
        if "constructions.txt" in changed_tables() or language_of_records(first_records) == ENGLISH:
            return self, ()
        return self, [(codes.NOT_ENGLISH, "the file seems not to be English, and constructions.txt has English order")]


def search_banks(
    read: Read[Sequence[str]], banks: Sequence[str], reading: Reading, query: Query, take: Take = lambda *hit: None
) -> list[Rate]:
    """Gives a rate for each bank and each construction that was asked for. Raises `UsageError` for a bad pattern."""
    finders(query)
    if not query.constructions:
        read(
            ReadBank("search", _function(search_sentence, query), with_text=True),
            banks,
            reading,
            lambda hit: take(*hit),
        )
        return []
    by_bank = [_rates(read, bank, reading, query, take) for bank in banks]
    return [rate for of_one_construction in zip(*by_bank, strict=True) for rate in of_one_construction]


def _rates(read: Read[Sequence[str]], bank: str, reading: Reading, query: Query, take: Take) -> list[Rate]:
    size, matches, sentences = Counter[str](), Counter[str](), Counter[str]()

    def count(item: tuple[Record, _Searched]) -> None:
        record, searched = item
        size.update(sentences=1, words=searched.words)
        if searched.matches:
            matches.update(searched.constructions)
            sentences.update(searched.constructions.keys())
            take(record, searched.matches)

    task = _FindConstructions("search", _function(_searched, query), with_text=True)
    read(task, [bank], reading, count, [codes.NOT_ENGLISH])
    names = names_for(query.constructions)
    return [Rate(name, bank, matches[name], sentences[name], size["sentences"], size["words"]) for name in names]


def _function(search: Callable[[Query, Sentence], object], query: Query) -> Callable[[Sentence], object]:
    find = partial(search, query)
    return UsingAttributes(find, needs_morphology=True) if query.asks_for_morphology else find


def _searched(query: Query, sentence: Sentence) -> _Searched:
    matches = search_sentence(query, sentence)
    found = constructions_in(sentence.derivation) if matches else []
    return _Searched(len(leaves(sentence.derivation)), matches, Counter(one.name for one in found))
