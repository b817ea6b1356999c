"""Gives the sentences of a bank's AUTO file their lines of the file at the same place under `ATTRIBUTES/`."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import is_file, open_file
from ccgconv.corpus.report import Notice, Severity
from ccgconv.corpus.sources import mirrored_paths
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT
from ccgconv.formats.attribute_lines import Entry, attributes_in, has_entry, parse_entry
from ccgconv.formats.auto import is_failed_parse
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines

_Line = tuple[int, Entry]
# A file that is of another kind has a fault on every line.
_MOST_FAULTS = 10


def with_stored_attributes(
    records: Iterable[Record],
    auto: Path | None,
    note: Callable[[Notice], None],
    is_wanted: Callable[[Record], bool] = lambda record: True,
) -> Iterable[Record]:
    """The records, and on the wanted ones the attributes under their IDs. Whoever parses one must check its words."""
    paths = mirrored_paths(auto, *ATTRIBUTES_OUTPUT) if auto else ()
    path = next(filter(is_file, paths), None)
    return _AttributeFile(path, note).given_to(records, is_wanted) if path else records


class _AttributeFile:
    """Is read in step with the AUTO file, so only lines that are out of order are held in memory."""

    def __init__(self, path: Path, note: Callable[[Notice], None]) -> None:
        self._path, self._note = path, note
        self._lines = self._read()
        self._passed: dict[str, deque[_Line]] = {}
        self._is_sound = True

    def given_to(self, records: Iterable[Record], is_wanted: Callable[[Record], bool]) -> Iterator[Record]:
        for record in records:
            if record.fault or not record.id or is_failed_parse(record):
                yield record
            else:
                line = self._take(record.id)
                yield self._with_line(record, line) if is_wanted(record) else record
        deque(self._lines, maxlen=0)  # so that a fault in the rest is reported

    def _take(self, id: str) -> _Line | None:
        """Where an ID recurs, as in an n-best list, each sentence has its own line."""
        if self._passed.get(id):
            return self._passed[id].popleft()
        for line in self._lines:
            if line[1]["id"] == id:
                return line
            self._passed.setdefault(line[1]["id"], deque()).append(line)
        return None

    def _with_line(self, record: Record, line: _Line | None) -> Record:
        if line is None:
            if self._is_sound:  # else the fault has been reported, and explains this
                message = "no line has this ID, so the sentence has no attributes"
                self._report(codes.ATTRIBUTES_DIFFER, message, "warning", None, record.id)
            return record
        number, entry = line
        try:
            return record._replace(attributes=attributes_in(entry, number), attributes_place=f"{self._path}:{number}")
        except InputError as error:
            self._report(error.code, error.message, "error", number, record.id)
            return record

    def _read(self) -> Iterator[_Line]:
        faults = 0
        for number, text in enumerate(self._texts(), 1):
            try:
                if has_entry(text):
                    yield number, parse_entry(text, number)
            except InputError as error:
                if (faults := faults + 1) == _MOST_FAULTS:
                    self._note_fault(InputError(error.code, f"{error.message}; the rest is not read", number))
                    return
                self._note_fault(error)

    def _texts(self) -> Iterator[str]:
        try:
            with open_file(self._path) as stream:
                yield from read_lines(stream, on_guess=self._note_guess)
        except InputError as error:
            self._note_fault(error)
        except OSError as error:
            self._note_fault(InputError(codes.UNREADABLE_FILE, error.strerror or str(error)))

    def _note_fault(self, error: InputError) -> None:
        self._is_sound = False
        self._report(error.code, error.message, "error", error.line)

    def _note_guess(self, line: int, encoding: str) -> None:
        self._report(codes.GUESSED_ENCODING, f"the text is not UTF-8, and is read as {encoding}", "warning", line)

    def _report(self, code: str, message: str, severity: Severity, line: int | None, id: str = "") -> None:
        self._note(Notice(str(self._path), line, id, "read", code, message, severity))
