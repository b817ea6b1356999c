"""CoNLL-X and CoNLL-U: a line for each word, and a blank line after each sentence."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import starmap

from ccgconv.core import codes
from ccgconv.core.attributes import NO_SENTENCE_ATTRIBUTES, MultiwordToken, SentenceAttributes
from ccgconv.core.dependency_tree import DependencyTree, Token, WrittenFeatures, join_roots, words_of_tokens
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.core.offsets import Extent
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.formats.record import Record

_RANGE_OR_EMPTY_NODE = re.compile(r"([0-9]{1,9})([-.])([0-9]{1,9})")
_FEATURE = re.compile(r"([^|=-]+)[=-]([^|]+)")
_CATEGORY = re.compile(r"(?:^|\|)CCG=([^|]+)")
_ENHANCED_ARC = re.compile(r"(?:^|\|)([0-9]{1,9}):([^|]+)")
# Each line is found by the line end before it, which is several times as quick as `^`.
_SENT_ID = re.compile(r"\n[ \t]*#[ \t]*sent_id(?:[ \t]*[=:]|[ \t])(.*)")
_TEXT = re.compile(r"\n[ \t]*#[ \t]*text[ \t]*=(.*)")
_MULTIWORD = re.compile(r"\n *([0-9]{1,9})-([0-9]{1,9})(?:\t([^\t\n]+)| +(\S+))")
# As Stanza and UDPipe write them.
_OFFSETS = re.compile(r"(?:start_char|TokenRange)=([0-9]{1,18})(?:\|end_char=|:)([0-9]{1,18})")
_UNIVERSAL_FEATURES = frozenset(
    {"VerbForm", "Tense", "Mood", "Voice", "Aspect", "PronType", "Poss", "Reflex", "Case", "Number", "Polarity"}
)
# The Hindi treebank has a `case` and a `number` of its own.
_SPELLINGS = {name.lower(): name for name in _UNIVERSAL_FEATURES - {"Case", "Number"}}
_COLUMNS = 10
# Looking a number up is quicker than checking and converting it.
_USUAL_NUMBERS = {str(number): number for number in range(200)}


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
            yield _record(f"{stem}.{position}", start, "".join(block))
            block, has_words = [], False
        elif block:
            block.append(line)
    if has_words:
        yield _record(f"{stem}.{position + 1}", start, "".join(block))


def _record(id: str, line: int, text: str) -> Record:
    sent_id = _comment(_SENT_ID, text)
    return Record(id, line, text, attributes=SentenceAttributes(sent_id) if sent_id else NO_SENTENCE_ATTRIBUTES)


def _comment(pattern: re.Pattern[str], text: str) -> str | None:
    found = pattern.search("\n" + text)
    return (found[1].strip() or None) if found else None


def attributes_in_comments(text: str) -> SentenceAttributes:
    """The `# sent_id` and the `# text`, which files of bracketed trees can have too."""
    return SentenceAttributes(_comment(_SENT_ID, text), _comment(_TEXT, text))


@lru_cache(maxsize=1)  # a sentence is parsed, and then written again with notes
def _rows(text: str) -> Sequence[tuple[int, str, Sequence[str]]]:
    """Each line that is not blank: its place from 0, its text, and its columns, of which a comment has none."""
    rows: list[tuple[int, str, Sequence[str]]] = []
    for place, content in enumerate(text.split("\n")):
        columns = content.split("\t")
        if len(columns) == _COLUMNS and columns[0].isdigit() and content[-1] not in " \t":  # as nearly every line is
            rows.append((place, content, columns))
        elif content := content.strip(" "):
            is_comment = content.lstrip().startswith("#")
            columns = [] if is_comment else content.rstrip("\t").split("\t" if "\t" in content else None)
            rows.append((place, content, columns))
    return rows


def _word_rows(text: str, line: int) -> Iterator[tuple[int, Sequence[str]]]:
    """The line and the columns of each word. Range IDs and empty nodes are no words. Raises `InputError`."""
    expected = 1
    for place, _, columns in _rows(text):
        if not columns:
            continue
        number = line + place
        if len(columns) != _COLUMNS:
            raise InputError(codes.BAD_COLUMNS, f"the line has {len(columns)} columns, not {_COLUMNS}", number)
        if _USUAL_NUMBERS.get(columns[0]) != expected and columns[0] != str(expected):
            _check_range_or_empty_node(columns[0], expected, number)
        elif not columns[1].strip():
            raise InputError(codes.BAD_COLUMNS, "the word is blank", number)
        else:
            expected += 1
            yield number, columns


def parse_conll(text: str, line: int = 1) -> DependencyTree:
    """The one sentence in `text`. Raises `InputError`."""
    tokens = _tokens(text, line, with_heads=True)
    warnings = join_roots(tokens) or ()
    return DependencyTree(tokens, warnings, _comment(_SENT_ID, text), _comment(_TEXT, text), _multiwords(text, tokens))


def parse_attributes(text: str, line: int = 1) -> SentenceAttributes:
    """What the sentence says of itself and its words, which need have no heads. Raises `InputError`."""
    tokens = _tokens(text, line, with_heads=False)
    return attributes_in_comments(text)._replace(words=words_of_tokens(tokens), multiwords=_multiwords(text, tokens))


def _tokens(text: str, line: int, with_heads: bool) -> list[Token]:
    tokens = []
    has_offsets = "start_char=" in text or "TokenRange=" in text
    for number, (_, word, lemma, coarse_tag, tag, features, head, label, deps, misc) in _word_rows(text, line):
        found, chunk = _features_and_chunk(features, misc if "ChunkId" in misc else "")
        above = (_USUAL_NUMBERS.get(head) or _head(head, word, number)) if with_heads else 0
        offsets = _offsets(misc) if has_offsets else None
        tokens.append(
            Token(word, above, label, tag, coarse_tag, lemma, found, chunk, number, _enhanced_arcs(deps), offsets)
        )
    return tokens


def _offsets(misc: str) -> Extent | None:
    found = _OFFSETS.search(misc)
    return (int(found[1]), int(found[2])) if found and int(found[1]) <= int(found[2]) else None


def _multiwords(text: str, tokens: Sequence[Token]) -> tuple[MultiwordToken, ...]:
    """A range that runs past the last word is left out."""
    rows = _MULTIWORD.findall("\n" + text)
    found = [MultiwordToken(int(first) - 1, int(last), form or plain) for first, last, form, plain in rows]
    return tuple([token for token in found if token.end <= len(tokens)])


def _head(text: str, word: str, line: int) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise InputError(codes.BAD_COLUMNS, f"the head of {word} is {text[:20]!r}, not a number", line)
    return int(text)


def parse_arcs(text: str, line: int = 1) -> list[tuple[int, str]]:
    """Each word's head and label, whether or not they make a tree; or none if every head is `_`."""
    rows = list(_word_rows(text, line))
    is_blank = all(columns[6] == UNKNOWN for _, columns in rows)
    return [] if is_blank else [(_head(columns[6], columns[1], number), columns[7]) for number, columns in rows]


def parse_words(text: str, line: int = 1, with_arcs: bool = False) -> list[Word]:
    """The sentence's words. Heads and labels are read only `with_arcs`, and must then make a tree."""
    words = [
        Word(
            as_token(word), tag, lemma, coarse_tag, features, found[1] if (found := _CATEGORY.search(misc)) else UNKNOWN
        )
        for _, (_, word, lemma, coarse_tag, tag, features, _, _, _, misc) in _word_rows(text, line)
    ]
    if not with_arcs:
        return words
    tokens = parse_conll(text, line).tokens
    return [word._replace(head=token.head, label=token.label) for word, token in zip(words, tokens, strict=True)]


def _check_range_or_empty_node(id: str, expected: int, line: int) -> None:
    found = _RANGE_OR_EMPTY_NODE.fullmatch(id)
    if not found or (found[2] == "-" and not expected == int(found[1]) < int(found[3])):
        raise InputError(codes.BAD_ID, f"expected word {expected}, or a range from it, but found {id[:20]!r}", line)


@lru_cache(maxsize=10_000)
def _features_and_chunk(column: str, misc: str) -> tuple[WrittenFeatures, str]:
    """`key=value` as in CoNLL-U, or `key-value` as in the Hindi treebank. Empty values are left out."""
    features = WrittenFeatures(starmap(_in_usual_case, _FEATURE.findall(f"{column}|{misc}")))
    items = (item if "=" in item else item.replace("-", "=", 1) for item in column.split("|"))
    features.text = "|".join([item for item in items if item not in ("", "_") and item[-1] != "="]) or None
    return features, features.get("chunkId") or features.get("ChunkId", "")


def _in_usual_case(name: str, value: str) -> tuple[str, str]:
    """Older versions of spaCy write `VerbForm=fin`."""
    name = _SPELLINGS.get(name, name)
    if name not in _UNIVERSAL_FEATURES:
        return name, value
    return name, ",".join(part[:1].upper() + part[1:] for part in value.split(","))


@lru_cache(maxsize=10_000)
def _enhanced_arcs(text: str) -> tuple[tuple[int, str], ...]:
    """`2:nsubj|4:nsubj:xsubj`. An arc from an empty node, such as 8.1, is left out."""
    return tuple((int(head), label) for head, label in _ENHANCED_ARC.findall(text))


def format_conll(tree: DependencyTree) -> str:
    """The sentence in CoNLL-X, with features as the Hindi treebank writes them."""
    rows = []
    for number, token in enumerate(tree.tokens, 1):
        features = {**token.features, **({"chunkId": token.chunk} if token.chunk else {})}
        listed = "|".join(f"{key}-{value}" for key, value in features.items()) or "_"
        columns = (number, token.word, token.lemma, token.coarse_tag, token.tag, listed, token.head, token.label)
        rows.append("\t".join(map(str, (*columns, "_", "_"))) + "\n")
    return "".join(rows) + "\n"


def format_words(words: Sequence[Word]) -> str:
    rows = (f"{number}\t{word.text}\t_\t_\t{word.tag}\t_\t_\t_\t_\t_\n" for number, word in enumerate(words, 1))
    return "".join(rows) + "\n"


def _with_columns(text: str, changed: Callable[[Sequence[str]], Sequence[str]]) -> str:
    lines = [
        "\t".join(changed(columns)) if len(columns) == _COLUMNS and columns[0].isdigit() else content
        for _, content, columns in _rows(text)
    ]
    return "\n".join([*lines, "\n"])


def with_notes(text: str, name: str, values: Sequence[Sequence[Hashable]]) -> str:
    """A sentence with each word's values in its last column, as `CCG=best|CCG2=next`, and all else as it was."""
    remaining = iter(values)

    def changed(columns: Sequence[str]) -> Sequence[str]:
        return [*columns[:-1], _noted(columns[-1], name, *next(remaining, ()))]

    return _with_columns(text, changed)


@lru_cache(maxsize=10_000)
def _noted(misc: str, name: str, *values: Hashable) -> str:
    is_ours = re.compile(f"_$|{name}[0-9]*=").match
    items = [item for item in misc.split("|") if not is_ours(item)]
    items += [f"{name}{rank if rank > 1 else ''}={value}" for rank, value in enumerate(values, 1)]
    return "|".join(items) or "_"


def with_arcs(text: str, arcs: Sequence[tuple[int, str]]) -> str:
    """A sentence with these heads and labels. The old enhanced graph goes: the ninth column, and the empty nodes."""
    remaining = iter(arcs)
    text = re.sub(r"(?m)^ *[0-9]+\.[0-9]+[ \t].*", "", text)

    def changed(columns: Sequence[str]) -> Sequence[str]:
        head, label = next(remaining)
        return [*columns[:6], str(head), label, "_", columns[9]]

    return _with_columns(text, changed)
