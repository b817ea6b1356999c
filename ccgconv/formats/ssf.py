"""The Shakti Standard Format of the Indian-language treebanks, with arcs between words or only between chunks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ccgconv.core import codes
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.errors import InputError
from ccgconv.formats.record import Record

_ATTRIBUTE = re.compile(r"""(\w+)=(['"])(.*?)\2(?=\s+\w+=|\s*/?>|\s*$)""")
_SENT_ID = re.compile(r"""\s*<Sentence\b[^>\n]*?\sid *= *['"]?([^'">\n]*)""")
_MORPHOLOGY = ("cat", "gen", "num", "pers", "case", "vib", "tam")
# Where a file has no arcs inside chunks, a word with one of these tags depends on its chunk's head.
_FUNCTION_WORDS = {"PSP": "lwg__psp", "VAUX": "lwg__vaux", "RP": "lwg__rp", "NEG": "lwg__neg", "SYM": "rsym"}
_TRAILING_WORDS = {"NST": "lwg__psp", "RDP": "pof__redup"}


@dataclass(slots=True)
class _Unit:
    """A chunk, or a word outside any: what an arc links."""

    attributes: dict[str, str]
    line: int
    tokens: list[Token] = field(default_factory=list)
    start: int = 0


def split_sentences(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Cut a file into its `<Sentence>` elements. The header and other markup are left out."""
    block: list[str] = []
    start = position = 0
    for number, line in enumerate(lines, 1):
        content = line.strip()
        if block and content.startswith("<Sentence"):
            yield _record(f"{stem}.{position}", start, "".join(block))
            block = []
        if not block and (content.startswith("<Sentence") or "<fs " in content):
            start, position = number, position + 1
        elif not block:
            continue
        block.append(line)
        if content.startswith("</Sentence"):
            yield _record(f"{stem}.{position}", start, "".join(block))
            block = []
    if block:
        yield _record(f"{stem}.{position}", start, "".join(block))


def _record(id: str, line: int, text: str) -> Record:
    return Record(id, line, text, attributes=SentenceAttributes(_sent_id(text)))


def _sent_id(text: str) -> str | None:
    found = _SENT_ID.match(text)
    return (found[1].strip() or None) if found else None


def parse_ssf(text: str, line: int = 1) -> DependencyTree:
    """The one sentence in `text`. Raises `InputError`."""
    if not (text.lstrip().startswith("<Sentence") and text.rstrip().endswith("</Sentence>")):
        raise InputError(codes.BAD_SSF, "the sentence that starts here lacks <Sentence> or </Sentence>", line)
    units = _units(text, line)
    tokens: list[Token] = []
    heads: dict[str, int] = {}
    for unit in units:
        unit.start = len(tokens)
        tokens += unit.tokens
        heads.setdefault(unit.attributes.get("name", ""), _link_inside(unit))
    for unit in units:
        token = next(token for token in unit.tokens if token.head == 0)
        if arc := unit.attributes.get("drel") or unit.attributes.get("dmrel"):
            token.label, _, name = arc.partition(":")
            if name not in heads:
                raise InputError(codes.HEAD_OUT_OF_RANGE, f"no chunk or word is named {name[:40]!r}", unit.line)
            token.head = heads[name]
    return DependencyTree(tokens, sent_id=_sent_id(text))


def _units(text: str, line: int) -> list[_Unit]:
    units: list[_Unit] = []
    depth, chunk = 0, ""
    for number, content in enumerate(text.strip().split("\n")[1:-1], line + 1):
        before, _, rest = content.partition("<fs")
        columns = [column.strip() for column in before.split("\t" if "\t" in before else None) if column.strip()]
        attributes = {key: value for key, _, value in _ATTRIBUTE.findall(rest)}
        if columns == ["))"] and depth:
            depth -= 1
        elif len(columns) == 3 and columns[1] == "((":
            if (depth := depth + 1) == 1:
                units.append(_Unit(attributes, number))
                chunk = f"{columns[2]}{len(units)}"
        elif len(columns) == 3:
            if not depth:
                units.append(_Unit(attributes, number))
                chunk = attributes.get("chunkType", "").partition(":")[2] or attributes.get("chunkId", "")
            units[-1].tokens.append(_token(columns[1], columns[2], attributes, chunk, number))
        elif content.strip():
            raise InputError(codes.BAD_COLUMNS, "expected an address, a word and a tag, or the end of a chunk", number)
    if faulty := next((unit for unit in units if not unit.tokens or (depth and unit is units[-1])), None):
        raise InputError(codes.BAD_SSF, "the chunk that starts here is empty or does not end", faulty.line)
    return units


def _token(word: str, tag: str, attributes: dict[str, str], chunk: str, line: int) -> Token:
    lemma, *values = attributes.get("af", "").rsplit(",", len(_MORPHOLOGY))
    features = {key: value for key, value in zip(_MORPHOLOGY, values, strict=False) if value}
    return Token(word, 0, "main", tag, features.get("cat", "_"), lemma or "_", features, chunk, line)


def _link_inside(unit: _Unit) -> int:
    """Attach the chunk's other words to its head, which is its last content word. Returns the head's number."""
    tags = [token.tag for token in unit.tokens]
    content = [position for position, tag in enumerate(tags) if tag not in _FUNCTION_WORDS]
    preferred = [position for position in content if tags[position] not in _TRAILING_WORDS] or content
    head = preferred[-1] if preferred else 0
    for position, token in enumerate(unit.tokens):
        if position != head:
            modifier = "pof__cn" if token.tag.endswith("C") and len(token.tag) > 2 else "nmod__adj"
            trailing = _TRAILING_WORDS.get(token.tag) if position > head else None
            token.head, token.label = unit.start + head + 1, _FUNCTION_WORDS.get(token.tag) or trailing or modifier
    return unit.start + head + 1
