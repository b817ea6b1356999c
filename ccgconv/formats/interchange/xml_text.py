"""Cuts XML into sentences, and parses each alone.

So a fault costs one sentence. The parser never sees a document type, so no entity is defined and nothing is fetched.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers.expat import ErrorString

from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.formats.interchange.reading import Piece, malformed

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_NOT_IN_XML = re.compile("[\0-\x1f\ud800-\udfff\ufffe\uffff]")


def pieces(lines: Iterable[str], tag: str, root: str) -> Iterator[Piece]:
    """The text of each element with this tag. Raises `InputError` at the end if `root` is left open."""
    marks = re.compile(rf"<!--|-->|<{tag}(?:\s[^<>]*)?/>|<{tag}(?=[\s>])|</{tag}\s*>|</?{root}(?=[\s>])")
    piece: Piece | None = None
    is_comment = is_root_open = False
    number = 0
    for number, line in enumerate(lines, 1):
        start = 0
        for mark in marks.finditer(line):
            if is_comment or mark[0] in ("<!--", "-->"):
                is_comment = mark[0] != "-->"
            elif mark[0].lstrip("</") == root:
                is_root_open = mark[0][1] != "/"
            else:
                if piece and mark[0][1] != "/":  # it never closed
                    yield piece
                if not piece or mark[0][1] != "/":
                    piece, start = Piece(number), mark.start()
                if mark[0].endswith(">"):
                    piece.add(line[start : mark.end()])
                    yield piece
                    piece = None
        if piece:
            piece.add(line[start:])
    if piece:
        yield piece
    if is_root_open:
        raise InputError(codes.BAD_DERIVATION, f"the file ends before </{root}>: it may be cut off", number)


def parsed(piece: Piece) -> Element:
    """Raises `InputError`."""
    text = piece.text()
    if not text.lstrip("<")[:1].isalpha():
        raise malformed("a closing tag has no opening one")
    try:
        return fromstring(text)
    except ParseError as error:
        line = piece.line + error.position[0] - 1
        raise malformed(f"the XML is malformed at line {line}: {ErrorString(error.code)}") from None


def attribute(element: Element, *names: str) -> str:
    """The first of these that the element has. Raises `InputError`."""
    for name in names:
        if (value := element.get(name)) is not None:
            return value
    raise malformed(f"a <{element.tag}> has no {names[0]}")


def attributes(**values: object) -> str:
    """Raises `AnalysisError` for a character that XML cannot hold, even escaped."""
    for value in values.values():
        if _NOT_IN_XML.search(str(value)):
            raise AnalysisError(codes.NOT_EXPRESSIBLE, f"XML cannot hold the control character in {value!r}", "export")
    return " ".join(f'{name}="{str(value).translate(_ESCAPES)}"' for name, value in values.items())
