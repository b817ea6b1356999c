"""CCGbank's AUTO format: a header line and a derivation line for each sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ccgconv.core.category import Functor
from ccgconv.core.category_parser import parse_category, parse_indexed
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step
from ccgconv.core.errors import CategoryError, InputError
from ccgconv.core.limits import MAX_NESTING, MAX_WORDS
from ccgconv.formats.record import Record

_HEADER = re.compile(r"ID=([^\s,]*)(.*)")
# Categories hold round brackets, so nodes are read by their fields and never by counting brackets.
_ITEM = re.compile(
    r"\(<T +(\S+) +([0-9]{1,9}) +([0-9]{1,9})(?: [^>]*)?>"
    r"|\(<L +(\S+) +(\S+) +(\S+) +([^ ]+) +([^\s>]+)(?: +[{\[][^>]*)?> *\)"
    r"|(\)|[^\s)]+)"
)

_BARE_SLASH = re.compile(r"\(<T (\S+) 0 1> \(<L \(\1\)/ (\S+ \S+ \S+) \((\S+)\)/_[0-9]+>\) \)")
_PROBLEMS = {
    ")": "a closing bracket too many",
    "(<L": "a leaf is not (<L category tag tag word category>), with plain spaces between the fields and none in them",
    "(<T": "a node does not start as (<T category head children>, with plain spaces between the fields",
}


def split_derivations(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Cut a file into sentences, whose lines stay as they are. A line with no header before it has no ID."""
    header: Record | None = None
    position = 0
    for number, line in enumerate(lines, 1):
        content, line = line.strip(), line.removesuffix("\n")
        if found := _HEADER.match(content):
            if header:
                yield header
            position += 1
            header = Record(found[1] or f"{stem}.{position}", number, line.lstrip())
        elif header and content and not content.startswith("#"):
            yield header._replace(text=header.text + "\n" * (number - header.line) + line)
            header = None
        elif content and not content.startswith("#"):
            yield Record("", number, content)
    if header:
        yield header


def with_known_defect_repaired(record: Record) -> Record:
    """Two leaves of CCGbank 1.1 end in a bare slash, each under a unary step to the category that was meant."""
    return record._replace(text=_BARE_SLASH.sub(r"(<L \1 \2 \3>)", record.text)) if ")/ " in record.text else record


def words_of(record: Record) -> list[str]:
    """The sentence's words, as far as they can be found without parsing it."""
    return [item[6] for item in _ITEM.findall(record.text) if item[6]]


def parse_sentence(record: Record) -> Sentence:
    """Raises `InputError`, with the line of the fault."""
    header = _HEADER.match(record.text)
    if header is None:
        raise InputError("bad-derivation", "expected a header that starts with ID=", record.line)
    rest = record.text[header.end() :]
    if not rest:
        raise InputError("bad-derivation", "a header with no derivation after it", record.line)
    return Sentence(record.id, parse_derivation(rest.lstrip(), record.line + rest.count("\n")), header[2])


def parse_derivation(text: str, line: int = 1) -> Derivation:
    """The derivation on one AUTO line. Raises `InputError`."""
    try:
        return _parse(text)
    except InputError as error:
        error.line = line
        raise


def _parse(text: str) -> Derivation:
    top: list[Derivation] = []
    siblings = top
    stack: list[tuple[str, str, str, list[Derivation]]] = []
    for inner, head, arity, lexical, tag, original_tag, word, indexed, other in _ITEM.findall(text):
        if lexical:
            siblings.append(_leaf(lexical, word, tag, original_tag, indexed))
        elif inner:
            if len(stack) == MAX_WORDS + MAX_NESTING:
                raise InputError("too-large", f"the derivation is nested more than {len(stack)} deep")
            stack.append((inner, head, arity, siblings))
            siblings = []
        elif other == ")" and stack:
            children = siblings
            inner, head, arity, siblings = stack.pop()
            if len(children) != int(arity) or arity not in ("1", "2"):
                message = f"{inner} declares {arity} children and has {len(children)}; a step has 1 or 2"
                raise InputError("bad-child-count", message)
            siblings.append(Step(parse_category(inner), tuple(children), int(head)))
        else:
            raise InputError("bad-derivation", _PROBLEMS.get(other[:3], f"expected an AUTO node at {other[:40]!r}"))
    if stack:
        raise InputError("bad-derivation", f"the line ends inside {stack[-1][0]}: it may be cut off")
    if len(top) != 1:
        raise InputError("bad-derivation", f"expected one derivation on the line, found {len(top)}")
    return top[0]


def _leaf(text: str, word: str, tag: str, original_tag: str, indexed: str) -> Leaf:
    category = parse_category(text)
    if indexed != text and isinstance(category, Functor):
        try:
            parse_indexed(indexed)
        except CategoryError:
            if "{" not in indexed:
                raise
            indexed = text  # C&C's own notation for heads, which the rules can do without
    return Leaf(category, word, tag, original_tag, indexed)


def format_sentence(sentence: Sentence) -> str:
    """The sentence's two lines. As in CCGbank, a space follows every node, even the last."""
    parts = [f"ID={sentence.id}{sentence.header}\n"]
    stack: list[Derivation | None] = [sentence.derivation]
    while stack:
        node = stack.pop()
        if node is None:
            parts.append(") ")
        elif isinstance(node, Leaf):
            parts.append(f"(<L {node.category.text} {node.tag} {node.original_tag} {node.word} {node.indexed}>) ")
        else:
            parts.append(f"(<T {node.category.text} {node.head} {len(node.children)}> ")
            stack.append(None)
            stack += node.children[::-1]
    parts.append("\n")
    return "".join(parts)
