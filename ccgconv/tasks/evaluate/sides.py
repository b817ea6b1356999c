"""Holds the banks that `eval` compares, and their pairing, on disk: memory must not grow with the corpus."""

from __future__ import annotations

import os
import pickle
import sqlite3
import tempfile
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ccgconv.analysis.scoring.pairing import Entry, pair, same_words
from ccgconv.corpus.temporary_folder import blaming_temporary_folder
from ccgconv.formats.record import Record
from ccgconv.formats.sniff import PARG


class Stored(NamedTuple):
    """A sentence is kept as text, by format, which takes a fraction of the room of its facts."""

    file: str
    records: dict[str, Record]
    has_unlicensed_step: bool = False


@contextmanager
def stored_on_disk() -> Iterator[None]:
    """For any work on sides. SQLite has its own way to choose the temporary folder, which this repeats."""
    folders = (os.environ.get("SQLITE_TMPDIR"), os.environ.get("TMPDIR"), "/var/tmp", "/usr/tmp", "/tmp")
    usable = (folder for folder in folders if folder and os.access(folder, os.W_OK | os.X_OK))
    folder = next(usable, ".") if os.name == "posix" else tempfile.gettempdir()
    with blaming_temporary_folder(folder, sqlite3.OperationalError):
        yield


def _database(owner: object, schema: str) -> sqlite3.Connection:
    """SQLite keeps a nameless database in a temporary file, and removes that when it is closed."""
    database = sqlite3.connect("", check_same_thread=False)
    database.executescript(schema)
    weakref.finalize(owner, database.close)
    return database


def _keys(entry: Entry[Stored]) -> tuple[int, int, int]:
    """What a partner is looked up by, the surest first."""
    return hash((entry.id, entry.place)), hash(entry.id), hash(tuple(entry.words))


class Side:
    """One bank's sentences, numbered in order. A sentence's derivation and its dependencies make one entry."""

    def __init__(self) -> None:
        self._database = _database(self, "CREATE TABLE entries (key, entry); CREATE INDEX by_key ON entries (key)")
        self._length = 0
        self.formats: set[str] = set()
        self.hidden_format: str | None = None
        """Records of this format are left out of the entries that are given back."""

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, number: int) -> Entry[Stored]:
        return self._loaded(
            *self._database.execute("SELECT entry FROM entries WHERE rowid = ?", [number + 1]).fetchone()
        )

    def __iter__(self) -> Iterator[Entry[Stored]]:
        return (self._loaded(data) for (data,) in self._database.execute("SELECT entry FROM entries ORDER BY rowid"))

    def append(self, entry: Entry[Stored]) -> None:
        self.formats.update(entry.content.records)
        key = _keys(entry)[0]
        row = self._database.execute("SELECT rowid, entry FROM entries WHERE key = ? LIMIT 1", [key]).fetchone()
        if row and not (twin := self._loaded(row[1])).content.records.keys() & entry.content.records.keys():
            # PARG names only some of the words, so the other entry stays.
            kept, added = (entry, twin) if PARG in twin.content.records else (twin, entry)
            kept.content.records.update(added.content.records)
            self._database.execute("UPDATE entries SET entry = ? WHERE rowid = ?", [pickle.dumps(kept), row[0]])
        else:
            self._database.execute("INSERT INTO entries VALUES (?, ?)", [key, pickle.dumps(entry)])
            self._length += 1

    def _loaded(self, data: bytes) -> Entry[Stored]:
        entry: Entry[Stored] = pickle.loads(data)
        if self.hidden_format:
            entry.content.records.pop(self.hidden_format, None)
        return entry


class Partners:
    """Pairs two sides as `pair` does. Only the sentences that no key pairs are held in memory."""

    def __init__(self, gold: Side, test: Side) -> None:
        self._gold, self._test = gold, test
        self._database = _database(
            self,
            "CREATE TABLE pairs (gold INTEGER PRIMARY KEY, test);"
            "CREATE TABLE spare (test INTEGER PRIMARY KEY, k0, k1, k2);"
            "CREATE INDEX by_0 ON spare (k0); CREATE INDEX by_1 ON spare (k1); CREATE INDEX by_2 ON spare (k2)",
        )
        rows = ((number, *_keys(entry)) for number, entry in enumerate(test))
        self._database.executemany("INSERT INTO spare VALUES (?, ?, ?, ?)", rows)
        self.paired = 0
        self.retokenised: dict[int, int] = {}
        """The numbers of the gold sentences whose ID has other words in the test bank, each with its number there."""
        self._pair_by_key(0)
        self._pair_by_key(1)
        self.by_words = self._pair_by_key(2)
        if self.paired < min(len(gold), len(test)):
            self._pair_the_rest()

    def __iter__(self) -> Iterator[tuple[Entry[Stored], Entry[Stored] | None]]:
        """Each gold sentence, with its partner if it has one."""
        for number, entry in enumerate(self._gold):
            partner = self._partner(number)
            yield entry, None if partner is None else self._test[partner]

    def unpaired(self) -> Iterator[tuple[int, Entry[Stored]]]:
        """The gold sentences that have no partner, with their numbers."""
        return ((number, self._gold[number]) for number in range(len(self._gold)) if self._partner(number) is None)

    def extra(self) -> Iterator[tuple[int, Entry[Stored]]]:
        """The same of the test bank."""
        return (
            (number, self._test[number]) for (number,) in self._database.execute("SELECT test FROM spare ORDER BY test")
        )

    def _partner(self, number: int) -> int | None:
        row = self._database.execute("SELECT test FROM pairs WHERE gold = ?", [number]).fetchone()
        return row[0] if row else None

    def _pair_by_key(self, key: int) -> int:
        before = self.paired
        for number, wanted in self.unpaired():
            rows = self._database.execute(
                f"SELECT test FROM spare WHERE k{key} = ? ORDER BY test", [_keys(wanted)[key]]
            )
            partner = next((other for (other,) in rows if same_words(wanted, self._test[other])), None)
            rows.close()
            if partner is not None:
                self._add(number, partner)
        return self.paired - before

    def _pair_the_rest(self) -> None:
        gold = {entry: number for number, entry in self.unpaired()}
        test = {entry: number for number, entry in self.extra()}
        found = pair(list(gold), list(test))
        for wanted, partner in found.pairs.items():
            self._add(gold[wanted], test[partner])
        self.by_words += found.by_words
        self.retokenised = {gold[entry]: test[other] for entry, other in found.retokenised.items()}
        for entry in test.keys() - found.extra:
            self._take(test[entry])

    def _add(self, gold: int, test: int) -> None:
        self._database.execute("INSERT INTO pairs VALUES (?, ?)", [gold, test])
        self._take(test)
        self.paired += 1

    def _take(self, test: int) -> None:
        self._database.execute("DELETE FROM spare WHERE test = ?", [test])
