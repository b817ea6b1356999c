"""Reads the notation of the rules' examples, which `ccgconv/converters/penn/rules.py` describes."""

import re
from pathlib import Path

from ccgconv.converters.penn.labels import word_tags
from ccgconv.converters.penn.node import PUNCTUATION, Node

_LINES = Path(__file__).with_name("example_words.txt").read_text(encoding="utf-8").splitlines()
TAG_OF_WORD = {word: tag for tag, *words in (line.split() for line in _LINES if line[:2] != "# ") for word in words}
MARKS = {",", ".", ":", ";", "HYPH", "LRB", "RRB"}

_ROLE = re.compile(r"(.+?)(?::([a-z]+))?")
_LABEL = re.compile(r"([^-=/]+)((?:-[A-Z]+)*)(?:-(\d+))?(?:=(\d+))?(?:/(\d+))?")
_NULL = re.compile(r"(\*T\*|\*RNR\*|0)(?:-(\d+))?")


def read(text):
    tokens = re.findall(r"[()]|[^\s()]+", text)[::-1]
    node = _read(tokens)
    assert not tokens, text
    return node


def _read(tokens):
    if (token := tokens.pop()) != "(":
        word, role = _ROLE.fullmatch(token).groups("")
        return _word(word, TAG_OF_WORD[word], role)
    written, role = _ROLE.fullmatch(tokens.pop()).groups("")
    label, tags, index, correlate, binds = _LABEL.fullmatch(written).groups("")
    if label in word_tags().keys() | MARKS:
        node = _word(tokens.pop(), label, role)
    elif null := _NULL.fullmatch(tokens[-1]):
        tokens.pop()
        node = Node(label, [], role)
        node.null, index = null[1], index or null[2] or ""
    else:
        node = Node(label, [], role)
        while tokens[-1] != ")":
            node.children.append(_read(tokens))
    assert tokens.pop() == ")"
    node.index, node.correlate, node.binds = index, correlate, binds
    return node.tag(*tags.split("-")[1:])


def _word(word, tag, role):
    node = Node(tag, [], role or (PUNCTUATION if tag in MARKS else ""), word=word)
    node.original_tag = tag
    return node


def written(node):
    """The inverse of `read`. The indices that a rule makes up start with a zero, which is left out."""
    role = f":{node.role}" if node.role and (node.role != PUNCTUATION or node.label not in MARKS) else ""
    index, binds = node.index.lstrip("0"), node.binds.lstrip("0")
    label = "-".join([node.label, *sorted(node.tags)])
    if node.word:
        return node.word + role if label == TAG_OF_WORD.get(node.word) else f"({label}{role} {node.word})"
    inside = " ".join(map(written, node.children)) or node.null
    if index and node.null.startswith("*"):
        inside += f"-{index}"
    elif index:
        label += f"-{index}"
    label += (f"={node.correlate}" if node.correlate else "") + (f"/{binds}" if binds else "")
    return f"({label}{role} {inside})"
