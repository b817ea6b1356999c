"""OntoNotes as CoNLL-2012 has it: a word on each line, with its piece of the tree."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ccgconv.core import codes
from ccgconv.core.derivation import as_token
from ccgconv.formats.record import Record, split_blocks

_WORD, _TAG, _PARSE_BIT = 3, 4, 5


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    without_comments = ("\n" if line.lstrip().startswith("#") else line for line in lines)
    return map(_as_tree, split_blocks(without_comments, stem))


def _as_tree(record: Record) -> Record:
    rows = [_columns(line) for line in record.text.strip().split("\n")]
    if all(len(row) > _TAG and row[_TAG] == "XX" for row in rows):
        return Record(record.id, record.line, "", (codes.NO_PARSE, "every tag is XX: the sentence has no analysis"))
    for number, row in enumerate(rows, record.line):
        if len(row) <= _PARSE_BIT or row[_PARSE_BIT].count("*") != 1:
            message = "expected document, part, number, word, tag, and a parse bit with one *"
            return Record(record.id, number, "", (codes.BAD_COLUMNS, message))
    # The tree keeps a line for each word, so that a fault in it is named at its own line.
    return record._replace(text="\n".join(map(_piece, rows)))


def _columns(line: str) -> list[str]:
    return [column for column in line.replace("\t", " ").split(" ") if column]


def _piece(row: list[str]) -> str:
    word = row[_WORD]
    if word in ("/.", "/?", "/-"):  # how speech has its final marks
        word = word[1:]
    return row[_PARSE_BIT].replace("(", " (").replace("*", f" ({as_token(row[_TAG])} {as_token(word)})").lstrip()
