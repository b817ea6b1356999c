"""`ccgconv search`, `stats` and `lexicon` as Python functions.

Each takes a bank as paths or as sentences. Malformed input raises `InputError`, or is passed to `on_error`.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import partial

from ccgconv.analysis.inventory import Statistics, UnknownWords
from ccgconv.analysis.lexicon import LexicalEntry, RuleCount, lexical_entries, rule_counts
from ccgconv.analysis.rates import Rate
from ccgconv.analysis.search import Match, Query, finders, search_sentence
from ccgconv.api.arguments import Paths, as_names, check_number, checked_sections, quiet_reading
from ccgconv.api.banks import BankReader, as_inputs
from ccgconv.api.callbacks import OnError, OnWarning
from ccgconv.core.derivation import Sentence
from ccgconv.tasks.counting import inventory_of, statistics_of
from ccgconv.tasks.search import search_banks
from ccgconv.tasks.shared.reading import ReadBank, UsingAttributes

Bank = Paths | Iterable[Sentence]


@dataclass(frozen=True)
class Hit:
    """A sentence that fits a query, with the places where it does."""

    sentence: Sentence
    matches: list[Match]


@dataclass(frozen=True)
class Lexicon:
    entries: list[LexicalEntry]
    """In the order of their words."""
    rules: list[RuleCount]
    """The most frequent first."""


def search(
    bank: Bank,
    *,
    word: str | None = None,
    tag: str | None = None,
    category: str | None = None,
    lemma: str | None = None,
    upos: str | None = None,
    feature: str | Iterable[str] = (),
    rule: str | None = None,
    tgrep: str | None = None,
    construction: str | Iterable[str] = (),
    ignore_case: bool = False,
    regex: bool = False,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> list[Hit]:
    """The sentences that `ccgconv search` finds. Raises `UsageError` for a bad pattern, or for none."""
    query = Query(
        word, tag, category, rule, tgrep, ignore_case, regex, lemma, upos, _each(feature), _each(construction)
    )
    finders(query)  # a bad pattern is told once, and not for each sentence
    hits: list[Hit] = []
    function = UsingAttributes(partial(_hit, query), query.asks_for_morphology)  # a hit has the whole sentence
    task, reading = ReadBank("search", function), quiet_reading(sections, encoding, jobs)
    BankReader(on_warning, on_error).read(task, as_inputs(bank), reading, hits.append)
    return hits


def count_constructions(
    banks: Paths,
    construction: str | Iterable[str] = "*",
    *,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> list[Rate]:
    """The table of `ccgconv search --construction --count`. Each path is a bank of its own."""
    read, reading = BankReader(on_warning, on_error).read, quiet_reading(sections, encoding, jobs)
    return search_banks(read, as_names(banks), reading, Query(constructions=_each(construction)))


def _each(names: str | Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _hit(query: Query, sentence: Sentence) -> Hit | None:
    matches = search_sentence(query, sentence)
    return Hit(sentence, matches) if matches else None


def stats(
    bank: Bank,
    *,
    test: Bank | None = None,
    test_sections: Collection[int] | None = None,
    rare_words: int | None = None,
    digits: bool = False,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> Statistics:
    """The figures of `ccgconv stats`. With `test` or `test_sections`, also how many of those words the bank covers."""
    check_number("rare_words", rare_words, 0)
    return statistics_of(
        BankReader(on_warning, on_error).read,
        as_inputs(bank),
        quiet_reading(sections, encoding, jobs),
        UnknownWords(rare_words, digits),
        None if test is None else as_inputs(test),
        checked_sections("test_sections", test_sections),
    )


def lexicon(
    bank: Bank,
    *,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> Lexicon:
    """What `ccgconv lexicon` lists: each word with each of its categories, and as with `--rules`, each rule."""
    reader = BankReader(on_warning, on_error)
    inventory = inventory_of(reader.read, "lexicon", as_inputs(bank), quiet_reading(sections, encoding, jobs))
    return Lexicon(lexical_entries(inventory), rule_counts(inventory))
