"""Reads Prolog's clauses as data, and quotes its atoms. Nothing is ever run."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ccgconv.formats.interchange.reading import Piece, malformed

_QUOTED = r"'(?:[^'\\\n]|''|\\x[0-9a-fA-F]+\\|\\.)*+'"
_TOKEN = re.compile(rf'{_QUOTED}|"(?:[^"\\\n]|\\.)*+"|-?[0-9]+(?:\.[0-9]+)?(?!\w)|\w+|\S')
_LAYOUT = re.compile(rf"{_QUOTED}|%.*|/\*|\.(?=\s|$)")
_ESCAPE = re.compile(r"''|\\(['\"`\\])|\\x([0-9a-fA-F]{1,5})\\")
_NEEDS_ESCAPE = re.compile(r"['\\\x00-\x1f\x7f]")
_STARTS_CLAUSE = ("ccg(", "id(", "source(", ":-")


class Term(NamedTuple):
    """An operator is a term like any other, and a list is named `[`."""

    name: str
    arguments: tuple[Term, ...] = ()
    is_quoted: bool = False


def clauses(lines: Iterable[str]) -> Iterator[Piece]:
    """Each clause without its comments and its full stop. One that lacks the stop ends where the next starts."""
    piece: Piece | None = None
    is_comment = False
    for number, line in enumerate(lines, 1):
        if piece and not is_comment and line.startswith(_STARTS_CLAUSE):
            yield piece
            piece = None
        at = 0
        while at < len(line):
            if is_comment:
                end = line.find("*/", at)
                at, is_comment = (len(line), True) if end < 0 else (end + 2, False)
                continue
            mark = next((found for found in _LAYOUT.finditer(line, at) if found[0][0] != "'"), None)
            text = line[at : mark.start() if mark else None]
            if piece is None and text.strip():
                piece = Piece(number)
            if piece:
                piece.add(text)
            if piece and mark and mark[0] == ".":
                yield piece
                piece = None
            at, is_comment = (mark.end(), mark[0] == "/*") if mark else (len(line), False)
    if piece:
        yield piece


def parse_term(text: str) -> Term:
    """The only operators are the slashes and the colon. Raises `InputError`."""
    tokens = _TOKEN.findall(text)[::-1]
    term = _slashed(tokens)
    if tokens:
        raise malformed(f"expected the end of the clause at {tokens[-1][:40]!r}")
    return term


def _takes(tokens: list[str], token: str) -> bool:
    return tokens[-1:] == [token] and bool(tokens.pop())


def _slashed(tokens: list[str]) -> Term:
    term = _with_colons(tokens)
    while tokens and tokens[-1] in ("/", "\\"):
        term = Term(tokens.pop(), (term, _with_colons(tokens)))
    return term


def _with_colons(tokens: list[str]) -> Term:
    term = _simple(tokens)
    return Term(":", (term, _with_colons(tokens))) if _takes(tokens, ":") else term


def _simple(tokens: list[str]) -> Term:
    if not tokens:
        raise malformed("the clause ends inside a term: it may be cut off")
    token = tokens.pop()
    if token == "(":
        inside, *others = _listed(tokens, ")")
        return Term(",", (inside, *others)) if others else inside
    if token == "[":
        return Term("[", () if _takes(tokens, "]") else _listed(tokens, "]"))
    if len(token) > 1 and token[0] in "'\"":
        return Term(_ESCAPE.sub(_unescaped, token[1:-1]), is_quoted=True)
    if token in (")", "]", ",", "'"):
        raise malformed(f"expected a term at {token!r}")
    return Term(token, _listed(tokens, ")") if _takes(tokens, "(") else ())


def _listed(tokens: list[str], closer: str) -> tuple[Term, ...]:
    terms = [_slashed(tokens)]
    while _takes(tokens, ","):
        terms.append(_slashed(tokens))
    if not _takes(tokens, closer):
        raise malformed(f"expected {closer!r} at {tokens[-1][:40]!r}" if tokens else "the clause may be cut off")
    return tuple(terms)


def _unescaped(escape: re.Match[str]) -> str:
    """Any other backslash stays, since depccg writes the Treebank's `1\\/2` as it is."""
    return chr(int(escape[2], 16)) if escape[2] else escape[1] or "'"


def quoted(text: str) -> str:
    def escaped(found: re.Match[str]) -> str:
        return "\\" + found[0] if found[0].isprintable() else f"\\x{ord(found[0]):x}\\"

    return f"'{_NEEDS_ESCAPE.sub(escaped, text)}'"
