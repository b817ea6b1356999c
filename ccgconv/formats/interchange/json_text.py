"""Cuts JSON into trees, and parses each alone, so that a file of any size streams and a fault costs one sentence.

The trees may stand one on a line, in a list, or in lists under the sentences' numbers.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from ccgconv.core import codes
from ccgconv.core.derivation import Derivation
from ccgconv.core.errors import InputError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.formats.interchange.attributes import sentence_attributes
from ccgconv.formats.interchange.reading import MOST_LEVELS, TOO_DEEP, Piece, failed, malformed, transcribed
from ccgconv.formats.record import Record

_NUMBER = re.compile(r'\s*"([0-9]+)"\s*:')
_BETWEEN_TREES = re.compile(r'[\s,]*+(?:"(?P<number>[0-9]+)"\s*:|(?P<mark>[\[\]{}]|null)|(?P<stray>.+))')
_NEXT_BRACKET = re.compile(r'(?:[^"\[\]{}]++|"(?:[^"\\]++|\\.)*+")*+([\[\]{}])')
_NOTES = ("```", "//", "#")

Tree = dict[str, Any]


class _Cutter:
    def __init__(self, stem: str, build: Callable[[Tree], Derivation | None]) -> None:
        self.stem, self.build = stem, build
        self.position = 0
        self.number = ""
        """The key of the list that is being read, if it has one."""
        self.is_list_empty = False
        self.containers = 0
        self.piece: Piece | None = None
        self.depth = self.deepest = 0
        self.has_just_opened = False

    def records(self, lines: Iterable[str]) -> Iterator[Record]:
        number, previous = 0, ""
        for number, line in enumerate(lines, 1):
            if self.piece and not self.has_just_opened and _starts_a_sentence(line, previous):
                yield self._finish(self.piece)  # it never closed
            if not self.piece and line.startswith(_NOTES):
                continue
            at, previous = 0, line[-80:]
            while at < len(line):
                at, record = self._inside(self.piece, line, at) if self.piece else self._between(line, at, number)
                if record:
                    yield record
        if self.piece:
            yield self._finish(self.piece)
        if self.containers > 0:
            raise InputError(codes.BAD_DERIVATION, "the file ends inside a list: it may be cut off", number)

    def _between(self, line: str, at: int, number: int) -> tuple[int, Record | None]:
        found = _BETWEEN_TREES.match(line, at)
        if found is None:
            return len(line), None
        record, mark = None, found["mark"]
        if found["number"]:
            self.number, self.is_list_empty = found["number"], True
            self.containers = 1  # whatever a damaged tree has left open
        elif found["stray"]:
            record = failed("", number, (codes.BAD_DERIVATION, f"expected a tree at {found['stray'][:40]!r}"))
        elif mark == "{":
            self.piece, self.depth, self.deepest, self.has_just_opened = Piece(number), 1, 1, True
            self.piece.add("{")
        elif mark == "null" or (mark == "]" and self.is_list_empty):
            record = failed(self._next_id(), number)
        self.containers += {"[": 1, "]": -1, "}": -1}.get(mark, 0)
        return found.end(), record

    def _inside(self, piece: Piece, line: str, at: int) -> tuple[int, Record | None]:
        if self.has_just_opened and _NUMBER.match(line, at):  # it is no tree, but the object of all sentences
            self.piece = None
            self.containers += 1
            return at, None
        end = at
        while self.depth and (found := _NEXT_BRACKET.match(line, end)):
            end = found.end()
            self.depth += 1 if found[1] in "[{" else -1
            self.deepest = max(self.deepest, self.depth)
        text = line[at:] if self.depth else line[at:end]
        piece.add(text)
        self.has_just_opened &= text.isspace()
        return at + len(text), None if self.depth else self._finish(piece)

    def _next_id(self) -> str:
        self.position += 1
        self.is_list_empty = False
        return f"{self.stem}.{self.number or self.position}"

    def _finish(self, piece: Piece) -> Record:
        id, self.piece = self._next_id(), None
        if self.deepest > 2 * MOST_LEVELS + 1:  # a step is an object and a list
            return failed(id, piece.line, TOO_DEEP)
        try:
            tree = json.loads(piece.text())
        except InputError as error:
            return failed(id, piece.line, (error.code, error.message))
        except RecursionError:
            return failed(id, piece.line, TOO_DEEP)
        except ValueError as error:
            line, problem = piece.line + getattr(error, "lineno", 1) - 1, getattr(error, "msg", error)
            return failed(id, piece.line, (codes.BAD_DERIVATION, f"the JSON is malformed at line {line}: {problem}"))
        id = optional_text(tree, "sent_id") or id
        return transcribed(id, piece.line, partial(self.build, tree), sentence_attributes(tree))


def _starts_a_sentence(line: str, previous: str) -> bool:
    return bool(_NUMBER.match(line)) or (line.startswith('{"') and not previous.rstrip().endswith(("[", ",")))


def split_trees(lines: Iterable[str], stem: str, build: Callable[[Tree], Derivation | None]) -> Iterator[Record]:
    allow_deep_trees()
    return _Cutter(stem, build).records(lines)


def optional_text(tree: Tree, key: str) -> str | None:
    return value if isinstance(value := tree.get(key), str) else None


def text_of(tree: Tree, key: str) -> str:
    """Raises `InputError`."""
    if (text := optional_text(tree, key)) is None:
        raise malformed(f'a node has no text under "{key}"')
    return text


def children_of(tree: Tree) -> list[Tree]:
    """Raises `InputError`."""
    children = tree.get("children") or []
    if not (isinstance(children, list) and all(isinstance(child, dict) for child in children)):
        raise malformed('"children" is not a list of nodes')
    return children


def json_object(fields: dict[str, object], children: list[str] | None = None) -> str:
    """The children are written already: `json` cannot go as deep as a derivation."""
    text = json.dumps(fields, ensure_ascii=False)
    return f'{text[:-1]}, "children": [{", ".join(children)}]}}' if children else text
