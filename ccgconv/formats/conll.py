"""CoNLL-X and CoNLL-U: a line for each word, and a blank line after each sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from ccgconv.core.category import Category
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.errors import InputError
from ccgconv.formats.record import Record

_RANGE_OR_EMPTY_NODE = re.compile(r"([0-9]{1,9})([-.])([0-9]{1,9})")
_FEATURE = re.compile(r"([^|=-]+)[=-]([^|]+)")
_COLUMNS = 10


def split_sentences(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Cut a file at its blank lines. Comments go with the sentence that follows them."""
    block: list[str] = []
    start = position = 0
    has_words = False
    for number, line in enumerate(lines, 1):
        if line.strip():
            start = start if block else number
            has_words = has_words or not line.lstrip().startswith("#")
            block.append(line)
        elif has_words:
            position += 1
            yield Record(f"{stem}.{position}", start, "".join(block))
            block, has_words = [], False
        elif block:
            block.append(line)
    if has_words:
        yield Record(f"{stem}.{position + 1}", start, "".join(block))


def _rows(text: str, line: int) -> Iterator[tuple[int, str, list[str]]]:
    """Each line that is not blank: its number, its text, and its columns, of which a comment has none."""
    for number, content in enumerate(text.split("\n"), line):
        if content := content.strip(" "):
            is_comment = content.lstrip().startswith("#")
            yield number, content, [] if is_comment else content.rstrip("\t").split("\t" if "\t" in content else None)


def parse_conll(text: str, line: int = 1) -> DependencyTree:
    """The one sentence in `text`. Range IDs and empty nodes are no part of the tree. Raises `InputError`."""
    tokens: list[Token] = []
    for number, _, columns in _rows(text, line):
        if not columns:
            continue
        if len(columns) != _COLUMNS:
            raise InputError("bad-columns", f"the line has {len(columns)} columns, not {_COLUMNS}", number)
        id, word, lemma, coarse_tag, tag, features, head, label, _, misc = columns
        if id != str(len(tokens) + 1):
            _check_range_or_empty_node(id, len(tokens) + 1, number)
        elif not (head.isascii() and head.isdigit() and len(head) < 10):
            raise InputError("bad-columns", f"the head of {word} is {head[:20]!r}, not a number", number)
        elif not word.strip():
            raise InputError("bad-columns", "the word is blank", number)
        else:
            found = _features(features if "ChunkId" not in misc else f"{features}|{misc}")
            chunk = found.get("chunkId") or found.get("ChunkId", "")
            tokens.append(Token(word, int(head), label, tag, coarse_tag, lemma, found, chunk, number))
    return DependencyTree(tokens)


def _check_range_or_empty_node(id: str, expected: int, line: int) -> None:
    found = _RANGE_OR_EMPTY_NODE.fullmatch(id)
    if not found or (found[2] == "-" and not expected == int(found[1]) < int(found[3])):
        raise InputError("bad-id", f"expected word {expected}, or a range from it, but found {id[:20]!r}", line)


@lru_cache(maxsize=10_000)
def _features(text: str) -> Mapping[str, str]:
    """`key=value` as in CoNLL-U, or `key-value` as in the Hindi treebank. Empty values are left out."""
    return dict(_FEATURE.findall(text))


def format_conll(tree: DependencyTree) -> str:
    """The sentence in CoNLL-X, with features as the Hindi treebank writes them."""
    rows = []
    for number, token in enumerate(tree.tokens, 1):
        features = {**token.features, **({"chunkId": token.chunk} if token.chunk else {})}
        listed = "|".join(f"{key}-{value}" for key, value in features.items()) or "_"
        columns = (number, token.word, token.lemma, token.coarse_tag, token.tag, listed, token.head, token.label)
        rows.append("\t".join(map(str, (*columns, "_", "_"))) + "\n")
    return "".join(rows) + "\n"


def with_categories(text: str, categories: Sequence[Category]) -> str:
    """A CoNLL sentence with `CCG=category` in the last column of each word, and all else as it was."""
    lines, remaining = [], iter(categories)
    for _, content, columns in _rows(text, 1):
        if len(columns) == _COLUMNS and columns[0].isdigit():
            items = [item for item in columns[-1].split("|") if item != "_" and not item.startswith("CCG=")]
            items += [f"CCG={category}"] if (category := next(remaining, None)) else []
            content = "\t".join([*columns[:-1], "|".join(items) or "_"])
        lines.append(content + "\n")
    return "".join(lines) + "\n"
