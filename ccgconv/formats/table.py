"""The formats that are read, each known by how a file starts. A new one is a module and a row here.

A module has `split(lines, stem)`. It gives records in the first format of its section, so no command knows the others.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import chain
from typing import NamedTuple

from ccgconv.core.errors import InputError
from ccgconv.formats.record import Record

SNIFFED_LINES = 60
_SNIFFED_CHARACTERS = 50_000


class Format(NamedTuple):
    name: str
    module: str
    """Under `ccgconv.formats`, and imported only for a file that needs it."""
    sign: str = ""
    """A pattern that matches at the file's first character that is no space."""
    function: str = "split"


_COMMENTS = r"(?:\s*+#.*\n)*+\s*+"
_PLAIN_LINES = r"(?:[^(\n]*+\n)*+\s*+"
_CONLL_2012_WORD = r"\S++\s+[0-9]+\s+[0-9]+\s+"
_HEAD_IN_COLUMN_9 = r"1(?:(?:\t[^\t\n]++){7}\t[0-9]+(?:\t\S++){2}|(?: +\S++){7} +[0-9]+(?: +\S++){2})"
_PROLOG_CLAUSE = r"(?:\s*+(?:(?:%|:-|id\(|source\().*\n|/\*(?s:.*?)\*/))*+\s*+ccg\(\s*[0-9]+\s*,"
_JSON_WITH = r'(?:(?:null|```|//|#).*\n\s*+)*+[\[{](?:[\s\[{,]|null)*+(?=")(?s:(?=.*?"(?:type|word)"\s*:).*?)'

STANZA = Format("Stanza's comments", "treebanks.stanza", r"(?:#.*\n\s*+)*?# *constituency *=")
TREE_FORMATS = (
    Format("Penn Treebank", "treebanks.penn"),
    Format(
        "CoNLL-2012", "treebanks.conll2012", _COMMENTS + _CONLL_2012_WORD + r"\S++\s+(?:\S++\s+\([^\s*]*\*|XX\s+[-*]\s)"
    ),
    Format("BLLIP's n-best lists", "treebanks.bllip", r"(?:0[ \t]+\S+\s+)*[0-9]+[ \t]+\S+\s*\n[-+0-9.eE \t]+\n\s*\("),
    Format(
        "ATIS", "treebanks.atis", _PLAIN_LINES + r"\((?:[\s(]|[A-Z][-=A-Z_0-9]*+[\s()]|\))*+\S+/[A-Z$]+(?:\s|\)\s*[()])"
    ),
    STANZA,
)
DEPENDENCY_FORMATS = (
    Format("CoNLL-X, CoNLL-U or SSF", "columns.plain"),
    Format("CoNLL-U Plus", "columns.conllu_plus", r'"?# *global\.columns *='),
    Format("CoNLL-2008 or 2009", "columns.conll2009", _COMMENTS + _HEAD_IN_COLUMN_9),
    Format(
        "CoNLL from a spreadsheet",
        "columns.spreadsheet",
        r'(?:sep=.\n)?(?:"?#.*\n|[\s,;]*\n)*+(?i:"?id"? *[\t,;] *"?(?:form|word|token)\b|'
        r'"?1(?:-[0-9]+)?"? *([,;])(?:(?:"(?:[^"\n]|"")*+"|(?:(?!\1)[^\n])*+)\1){6}|"1(?:-[0-9]+)?"\t)',
    ),
)
DERIVATION_FORMATS = (
    Format("AUTO", "auto"),
    Format("C&C XML", "interchange.candc_xml", r"(?=<)(?s:.*?)(?:<candc[\s>]|<lf\s[^>]*\bcat=)"),
    Format("Jigg XML", "interchange.jigg_xml", r"(?=<)(?s:.*?)<token\s[^>]*\b(?:surf|word|form)="),
    Format("Prolog", "interchange.prolog", _PROLOG_CLAUSE),
    Format("depccg's JSON", "interchange.depccg_json", _JSON_WITH + r'"cat"\s*:'),
    Format("lambeq's JSON", "interchange.lambeq_json", _JSON_WITH + r'"rule"\s*:\s*"[A-Z]'),
    Format("depccg's conll", "interchange.depccg_conll", _COMMENTS + r"1(?:\t[^\t\n]*+){8}\t\(<[TL] "),
)

DEPENDENCY_LIST_FORMATS = (
    Format("PARG", "parg", function="split_dependencies"),
    Format(
        "C&C's dependencies",
        "interchange.candc_dependencies",
        r"(?:\s*+(?:#(?!_[0-9])|<c> ).*\n)*+\s*+\S+_[0-9]+[ \t]+\S*[/\\]\S*[ \t]+[0-9]+[ \t]+\S+_[0-9]+(?!\S)",
    ),
)
WORD_LINE_FORMATS = (
    Format("word|POS lines", "word_lines", function="split_lines"),
    Format(
        "C&C's tagged lines",
        "word_lines",
        r"(?:# .*\n\s*+)++(?:[^\s|]++\|[^\s|]++\|\S++ *+)++(?:\n|$)",
        "split_after_comments",
    ),
    Format(
        "the Parallel Meaning Bank's columns",
        "interchange.pmb_columns",
        r"(?:#.*\n\s*+)*?(?:# ?tok:.*\tcat:|(?:[^\t\n]++\t){4}[a-z(,.][^\t\n]*+\t[^\t\n]++\t\[.*\] *(?:\n|$))",
    ),
)


class Refusal(NamedTuple):
    """A format that is known and not read."""

    name: str
    advice: str
    sign: str


REFUSALS = (
    Refusal(
        "an OntoNotes skeleton",
        "it has no words; give the _conll files that skeleton2conll.sh makes from it",
        _COMMENTS + _CONLL_2012_WORD + r"\[WORD\]\s",
    ),
    Refusal(
        "the Japanese CCGbank",
        "its categories are not read; give derivations with CCGbank's",
        r"(?:ID=.*\n)?\{(?:[<>A-Z]\S* \S+ \{|[A-Z]+\[\S+ \S+/\S+/)",
    ),
    Refusal(
        "trees with CCG categories as labels",
        "they are derivations already; have the parser print AUTO, XML or Prolog",
        r"(?:ID=.*\n)?(?=\((?!<[TL] ))(?s:.*?)\((?:S\[[a-z]+\]|[<{]*+[A-Z][\w\[\]=,<>{}/]*+\\[<{]*+[A-Z][^\s()]*+)\s",
    ),
    Refusal(
        "C&C's older Prolog",
        "have C&C print with `--printer boxer` or `xml`",
        _PROLOG_CLAUSE + r"(?s:.*?)\blf\([0-9]+, *[0-9]+,",
    ),
)


def start_of(lines: Sequence[str]) -> str:
    """The text that signs are matched against."""
    return "".join([line[:_SNIFFED_CHARACTERS] for line in lines]).lstrip()[:_SNIFFED_CHARACTERS]


def recognised(formats: Sequence[Format], start: str) -> Format | None:
    return next((format for format in formats if format.sign and re.match(format.sign, start)), None)


def first_lines(lines: Iterator[str]) -> tuple[list[str], Iterator[str]]:
    """Enough lines to tell the format, and all the lines again. A fault among the first waits for its turn."""
    start: list[str] = []
    try:
        for line in lines:
            start.append(line)
            if len(start) == SNIFFED_LINES:
                break
    except InputError as fault:
        return start, _ending_in(start, fault)
    return start, chain(start, lines)


def _ending_in(lines: list[str], fault: InputError) -> Iterator[str]:
    yield from lines
    raise fault


def _split(formats: Sequence[Format], lines: Iterable[str], stem: str) -> Iterator[Record]:
    start, lines = first_lines(iter(lines))
    format = recognised(formats, start_of(start)) or formats[0]
    module = import_module(f"ccgconv.formats.{format.module}")
    records: Iterator[Record] = getattr(module, format.function)(lines, stem)
    return records


def split_trees(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Each tree of a file, as brackets in the Penn Treebank's style."""
    return _split(TREE_FORMATS, lines, stem)


def split_dependency_trees(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Each dependency tree of a file, in ten columns or in SSF."""
    return _split(DEPENDENCY_FORMATS, lines, stem)


def split_derivations(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Each derivation of a file, as AUTO."""
    return _split(DERIVATION_FORMATS, lines, stem)


def split_dependency_lists(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """The predicate-argument dependencies of each sentence of a file, as PARG."""
    return _split(DEPENDENCY_LIST_FORMATS, lines, stem)


def split_tagged_lines(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Each sentence of a file, as a line of `word|POS` or `word|POS|category`."""
    return _split(WORD_LINE_FORMATS, lines, stem)
