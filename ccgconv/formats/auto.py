"""CCGbank's AUTO format: a header line and a derivation line for each sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from ccgconv.core import codes
from ccgconv.core.alignment import attach, source_of_leaves, whole_words
from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_NESTING, MAX_WORDS, allow_deep_trees
from ccgconv.core.notes import WordOffsets
from ccgconv.core.rules.parser_conjuncts import COORDINATORS, is_parser_conjunct, with_conjuncts_marked
from ccgconv.formats.auto_nodes import Opening, read_leaf, read_step, split_nodes
from ccgconv.formats.record import Record

# depccg puts a comma after its number. Elsewhere a comma is part of the ID.
_HEADER = re.compile(r"ID=([^\s,]*(?=,[A-Za-z]+=)|\S*?(?=,?(?:\s|$)))(.*)")
_SCORE = re.compile(r"([a-z _-]{0,20}(score|prob)[a-z _-]{0,20}[=:]? *)?[-+]?([0-9][0-9.e+-]*|inf|nan)", re.IGNORECASE)
_PLACEHOLDER = re.compile(r"\(<L NP (NN NN fail N|\S+ \S+ FAILED NP|FAILED( \S+){4} NP)>\)")
_PROMISES_A_PARSE = re.compile("NUMPARSE=[1-9]")
_BARE_SLASH = re.compile(r"\(<T (\S+) 0 1> \(<L \(\1\)/ (\S+ \S+ \S+) \((\S+)\)/_[0-9]+>\) \)")
# A leaf of the extended form has seven fields. If any leaf is of that form, the first is.
_EXTENDED_LEAF = re.compile(r"\(<L(?: +(?:(?!>\))\S)+){6} ")
_MOST_LEVELS = MAX_WORDS + MAX_NESTING
_PIPE_SEPARATOR = "###"


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Cut a file into sentences, whose lines stay as they are. In a file with no headers, a position is an ID."""
    header: Record | None = None
    latest: Record | None = None
    position = 0
    for number, line in _with_pipe_form_joined(lines):
        content, line = line.strip(), line.removesuffix("\n")
        if found := _HEADER.match(content):
            if header:
                yield header
            position += 1
            header = Record(found[1] or f"{stem}.{position}", number, line.lstrip())
        elif not content or content[0] == "#" or (content[0] != "(" and _SCORE.fullmatch(content)):
            if header and not content and "\n" not in header.text:
                header = header._replace(text=header.text + "\n")
        elif header:
            latest = header._replace(text=header.text.rstrip("\n") + "\n" * max(number - header.line, 1) + line)
            header = None
            yield latest
        elif latest is None and content.startswith("(<"):
            position += 1
            yield Record(f"{stem}.{position}", number, f"ID={stem}.{position}\n{line}", is_transcribed=True)
        else:
            yield _under_latest_header(Record("", number, content), latest)
    if header:
        yield header


def _under_latest_header(record: Record, latest: Record | None) -> Record:
    """Another parse of the same words belongs to an n-best list. Any other line has lost its header, and has no ID."""
    if latest is None or not (words := words_of(record)) or words != words_of(latest):
        return record
    header = latest.text.partition("\n")[0]
    return Record(latest.id, record.line, f"{header}\n{record.text}", is_transcribed=True)


def _with_pipe_form_joined(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Numbered lines. C&C's pipe form has ### before each sentence and a node on each line, and comes out as AUTO."""
    nodes: list[str] | None = None
    start = 0
    for number, line in enumerate(lines, 1):
        is_separator = line[:1] == "#" and line.strip() == _PIPE_SEPARATOR
        if nodes is not None and (is_separator or line.lstrip().startswith("ID=")):
            if nodes or is_separator:
                yield from ((start, "ID="), (start + 1, " ".join(nodes)))
            nodes = None
        if is_separator or (nodes is None and line.startswith(("(<T *** ", "(<L *** "))):
            nodes, start = [], number
        if nodes is None:
            yield number, line
        elif line.lstrip().startswith(("(", ")")):
            nodes.append(line.strip())
    if nodes:
        yield from ((start, "ID="), (start + 1, " ".join(nodes)))


def has_known_defect(record: Record) -> bool:
    """Two leaves of CCGbank 1.1 end in a bare slash, each under a unary step to the category that was meant."""
    return record.text.startswith("ID=") and ")/ " in record.text and bool(_BARE_SLASH.search(record.text))


def is_failed_parse(record: Record) -> bool:
    """Parsers write a placeholder word, a blank line or nothing. A gold header with nothing after it is cut off."""
    if not record.text.startswith("ID=") or "(<T " in record.text:
        return False
    header, line_end, rest = record.text.partition("\n")
    if rest := rest.strip():
        return bool(_PLACEHOLDER.fullmatch(rest))
    return bool(line_end) or not _PROMISES_A_PARSE.search(header)


def words_of(record: Record) -> list[str]:
    """The sentence's words, or none if it is malformed."""
    try:
        return [read_leaf(node, True)[0].word for node in split_nodes(record.text)[1:] if node[0] == "L"]
    except InputError:
        return []


def parse_sentence(record: Record) -> Sentence:
    """Raises `InputError`, with the line of the fault."""
    record.check()
    header = _HEADER.match(record.text)
    if header is None:
        raise InputError(codes.BAD_DERIVATION, "expected a header that starts with ID=", record.line)
    rest = record.text[header.end() :]
    if not rest.strip():
        raise InputError(codes.BAD_DERIVATION, "a header with no derivation after it", record.line)
    line = record.line if record.is_transcribed else record.line + rest.count("\n")
    return Sentence(record.id, parse_derivation(rest.lstrip(), line), header[2])


def parse_with_attributes(record: Record) -> tuple[Sentence, Sequence[tuple[str, str]]]:
    """The sentence with all that it came with, and a warning if the record's attributes are for other words."""
    sentence, warnings = parse_sentence(record), []
    if record.attributes.words:
        difference = attach(sentence, record.attributes)
        if difference is None:
            return sentence, ()
        message = f"the attributes in {record.attributes_place or 'the columns'} are not used: {difference}"
        warnings.append((codes.ATTRIBUTES_DIFFER, message))
    if _EXTENDED_LEAF.match(record.text, record.text.find("(<L ")):
        attach(sentence, source_of_leaves(leaves(sentence.derivation)))
    if (noted := sentence.note(WordOffsets)) and len(words := whole_words(sentence)) == len(noted.offsets):
        for (leaf, _), offsets in zip(words, noted.offsets, strict=True):
            leaf.attributes = leaf.attributes._replace(offsets=offsets)
    return sentence, warnings


def parse_derivation(text: str, line: int = 1) -> Derivation:
    """The derivation on one AUTO line, with CCGbank's known defect repaired. Raises `InputError`."""
    if ")/ " in text:
        text = _BARE_SLASH.sub(r"(<L \1 \2 \3>)", text)
    try:
        return _parse(text.replace("\n", " "))
    except InputError as error:
        error.line = line
        raise


def _parse(text: str) -> Derivation:
    before, *nodes = split_nodes(text)
    if before.strip():
        raise InputError(codes.BAD_DERIVATION, f"expected an AUTO node at {before.split()[0][:40]!r}")
    if len(nodes) > MAX_WORDS:
        _check_size(nodes)
    siblings: list[Derivation] = []
    stack: list[tuple[Opening, list[Derivation]]] = []
    is_alone, has_parser_conjunct = len(nodes) == 1, False
    for node in nodes:
        if node[0] == "T":
            opening, ends = read_step(node)
            stack.append((opening, siblings))
            siblings = []
        else:
            leaf, ends = read_leaf(node, is_alone)
            siblings.append(leaf)
        while ends:
            if not stack:
                raise InputError(codes.BAD_DERIVATION, "a closing bracket too many")
            children, ends = tuple(siblings), ends - 1
            (category, head, declared), siblings = stack.pop()
            if len(children) != declared or not 0 < declared < 3:
                message = f"{category} declares {declared} children and has {len(children)}; a step has 1 or 2"
                raise InputError(codes.BAD_CHILD_COUNT, message)
            if children[0].category in COORDINATORS and declared == 2:
                has_parser_conjunct |= is_parser_conjunct(category, children[0].category, children[1].category)
            siblings.append(Step(category, children, head))
    if stack:
        raise InputError(codes.BAD_DERIVATION, f"the line ends inside {stack[-1][0][0]}: it may be cut off")
    if len(siblings) != 1:
        raise InputError(codes.BAD_DERIVATION, f"expected one derivation on the line, found {len(siblings)}")
    return with_conjuncts_marked(siblings[0]) if has_parser_conjunct else siblings[0]


def _check_size(nodes: list[str]) -> None:
    if sum(node[0] == "L" for node in nodes) > MAX_WORDS:
        raise InputError(codes.TOO_LARGE, f"the derivation has more than {MAX_WORDS} words")
    depth = 0
    for node in nodes:
        depth += 1 - read_step(node)[1] if node[0] == "T" else -read_leaf(node)[1]
        if depth > _MOST_LEVELS:
            raise InputError(codes.TOO_LARGE, f"the derivation is nested more than {_MOST_LEVELS} deep")


def format_sentence(sentence: Sentence) -> str:
    """The sentence's two lines. As in CCGbank, a space follows every node, even the last."""
    parts = [f"ID={sentence.id}{sentence.header}\n"]
    allow_deep_trees()
    _format_nodes([sentence.derivation], parts)
    parts.append("\n")
    return "".join(parts)


def _format_nodes(sisters: Sequence[Derivation], parts: list[str]) -> None:
    for node in sisters:
        if isinstance(node, Leaf):
            parts.append(f"(<L {node.category.text} {node.tag} {node.original_tag} {node.word} {node.indexed}>) ")
        else:
            parts.append(_opening(node.category, node.head, len(node.children)))
            _format_nodes(node.children, parts)
            parts.append(") ")


@cache
def _opening(category: Category, head: int, children: int) -> str:
    return f"(<T {category} {head} {children}> "
