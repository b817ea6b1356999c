"""A line of words, `word|POS`, `word/POS` or `word|POS|category`; or entity tags, a word on each line."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ccgconv.core import codes
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.core.escapes import split_at_bars
from ccgconv.core.words import Word
from ccgconv.formats.penn_labels import is_penn_tag
from ccgconv.formats.record import Record, split_blocks

_SENTENCE_ID = re.compile(r"^# *sent_id *= *(\S+)", re.MULTILINE)
_CLINGING_MARK = re.compile(r"[a-z]{2}(?:[,;?!](?=\s|$)|\.[\"”]?\s*$|n['’]t\b)", re.MULTILINE)
_FREE_MARK = re.compile(r"\s[,;?!.](?=\s|$)")
_ENTITY_LINE = re.compile(r"(.*\S)\s+(O|[BI]-\S+)\s*")


def split_lines(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return (Record(f"{stem}.{number}", number, line) for number, line in enumerate(lines, 1) if line.strip())


def split_after_comments(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """C&C opens a file with the commands that made it."""
    return split_lines(("" if line.startswith("# ") else line for line in lines), stem)


def are_tagged(lines: Sequence[str]) -> bool:
    """Whether most tokens have a tag. Text can have a bar in a word, and a tagged file can have a fault."""
    tokens = [token for line in lines for token in line.split()]
    return 2 * sum("|" in token.strip("|") or len(_at_slash(token)) > 1 for token in tokens) > len(tokens)


def _at_slash(token: str) -> list[str]:
    """`boat/NN` is a word and its tag, and `and/or` is a word."""
    word, _, tag = token.rpartition("/")
    return [word, tag] if word and is_penn_tag(tag) else [token]


def are_untokenised(lines: Sequence[str]) -> bool:
    """Whether marks mostly cling to their words, as in "Yes, it sank." """
    text = "\n".join(lines)
    return len(_CLINGING_MARK.findall(text)) > len(_FREE_MARK.findall(text))


def parse_line(text: str, is_tagged: bool, line: int = 1) -> list[Word]:
    """Raises `InputError` for a token with no tag among tagged ones."""
    if not is_tagged:
        return [Word(as_token(token)) for token in text.split()]
    words = []
    for token in text.split():
        word, *fields = split_at_bars(token) if "|" in token else _at_slash(token)
        if not (word and fields and all(fields)):
            raise InputError(
                codes.UNTAGGED_WORD, f"{token[:40]!r} is not word|POS; a bar in a word is written -BAR-", line
            )
        words.append(Word(as_token(word), as_token(fields[0]), category=fields[1] if len(fields) > 1 else "_"))
    return words


def split_entities(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Sentences between blank lines, each named by its `# sent_id =` line or else by its position."""
    for record in split_blocks(lines, stem):
        named = _SENTENCE_ID.search(record.text)
        yield record._replace(id=named[1]) if named else record


def parse_entities(text: str, line: int = 1) -> list[Word]:
    """Raises `InputError`."""
    words = []
    for number, content in enumerate(text.rstrip("\n").split("\n"), line):
        if found := _ENTITY_LINE.fullmatch(content):
            words.append(Word(as_token(found[1].strip()), entity=found[2]))
        elif not content.startswith("#"):
            raise InputError(
                codes.BAD_COLUMNS, "expected a word, a tab, and O or a tag that starts with B- or I-", number
            )
    return words
