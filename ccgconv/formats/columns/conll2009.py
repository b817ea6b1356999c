"""The CoNLL shared tasks of 2008 and 2009. The gold columns are read, and the predicates are left out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ccgconv.formats.columns.named import in_ten_columns
from ccgconv.formats.columns.spreadsheet import tidied
from ccgconv.formats.conll import split_sentences
from ccgconv.formats.record import Record

_IN_2009 = ("ID", "FORM", "LEMMA", "", "XPOS", "", "FEATS", "", "HEAD", "", "DEPREL")
# In 2008 the arcs join the parts of hyphenated words, which have forms, lemmas and tags of their own.
_IN_2008 = ("ID", "", "", "", "", "FORM", "LEMMA", "XPOS", "HEAD", "DEPREL")
_IN_2008_UNSPLIT = ("ID", "FORM", "LEMMA", "XPOS", "", "", "", "", "HEAD", "DEPREL")


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    for record in split_sentences(map(tidied, lines), stem):
        rows = [line.split() for line in record.text.split("\n") if line.lstrip()[:1].isdigit()]
        yield in_ten_columns(record, _names(rows), may_have_more=True)


def _names(rows: list[list[str]]) -> tuple[str, ...]:
    """The tenth column is a head in 2009, and a label in 2008."""
    if not any(len(row) > 9 and row[9][0].isalpha() for row in rows):
        return _IN_2009
    is_split = any(row[1:2] != row[5:6] and row[5:6] != ["_"] for row in rows)
    return _IN_2008 if is_split else _IN_2008_UNSPLIT
